package io.offpeak.io.internal.result;

import io.offpeak.core.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's own plan, with what it costs and what it breaks.
 *
 * @param makespan may lie past the horizon
 * @param faults one sentence for each broken constraint
 * @param usage what it draws within the horizon
 * @param schedule the verified schedule, or null if there are faults
 */
public record PricedPlan(
    int makespan, long cost, List<String> faults, Usage usage, @Nullable Schedule schedule) {}
