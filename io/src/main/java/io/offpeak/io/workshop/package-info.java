/**
 * Builds a shop by names, in kW, money and clock times, and gives its plans back in those terms.
 * Start at {@link io.offpeak.io.workshop.Workshop}.
 */
@NullMarked
package io.offpeak.io.workshop;

import org.jspecify.annotations.NullMarked;
