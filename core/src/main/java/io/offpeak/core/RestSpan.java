package io.offpeak.core;

/**
 * One visit of a machine to a {@link Rest}: it stops, rests and starts again. The first of a
 * horizon has no stop, and the last has no start.
 *
 * @param rest which of the machine's rests, counted from 0
 * @param from when the machine stops being ready
 * @param to when it is ready again
 */
public record RestSpan(int rest, int from, int to) {}
