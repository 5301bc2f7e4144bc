package io.offpeak.heuristics.internal.flow.branch;

import io.offpeak.heuristics.internal.flow.model.Path;

/** A path through the sieve, with its reduced cost under the sieve's multipliers. */
record Route(Path path, long reduced) {}
