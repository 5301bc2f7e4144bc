package io.offpeak.io.internal.compare;

import io.offpeak.core.Front;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A front as it is scored.
 *
 * @param status how its solve ended, or "unverified" if it came without schedules
 * @param leftOut how many of its file's points are impossible
 */
record Entry(String name, Front front, String status, @Nullable Duration time, int leftOut) {}
