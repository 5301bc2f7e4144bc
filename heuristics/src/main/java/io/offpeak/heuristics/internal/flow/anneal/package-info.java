/** Finds schedules under ties, where no machine can be planned alone. */
@NullMarked
package io.offpeak.heuristics.internal.flow.anneal;

import org.jspecify.annotations.NullMarked;
