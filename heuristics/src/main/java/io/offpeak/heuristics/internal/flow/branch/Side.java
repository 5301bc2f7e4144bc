package io.offpeak.heuristics.internal.flow.branch;

/** One side of a split: the schedules whose count is at most the limit, or else at least. */
record Side(Count count, boolean isAtMost, int limit) {}
