package io.offpeak.io.internal.shop;

import io.offpeak.io.internal.time.SlotClock;

/** How all of a shop's tables count time, durations and power. */
record Rules(SlotClock clock, Lengths lengths, Powers powers) {}
