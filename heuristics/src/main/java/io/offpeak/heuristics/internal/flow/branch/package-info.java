/** The branching bound: a tree that splits the schedules on counts, with an LP at each leaf. */
@NullMarked
package io.offpeak.heuristics.internal.flow.branch;

import org.jspecify.annotations.NullMarked;
