/** Solves an integer program with SCIP. */
@NullMarked
package io.offpeak.exact.internal.ortools;

import org.jspecify.annotations.NullMarked;
