/** Reads other solvers' fronts, scores fronts against each other, and writes the comparison. */
@NullMarked
package io.offpeak.io.internal.compare;

import org.jspecify.annotations.NullMarked;
