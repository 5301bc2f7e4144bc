/** Prices a plan that the user has already, finds its faults, and compares it with a front. */
@NullMarked
package io.offpeak.io.internal.baseline;

import org.jspecify.annotations.NullMarked;
