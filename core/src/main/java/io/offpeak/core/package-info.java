/** Instances, schedules, fronts, the verifier, the indicators and the solver contract. */
@NullMarked
package io.offpeak.core;

import org.jspecify.annotations.NullMarked;
