package io.offpeak.io.internal.obstacle;

import java.util.List;

/** A reason why no schedule exists, with the parts of the API's obstacle. */
public record Finding(List<Integer> jobs, String cause, String remedy) {}
