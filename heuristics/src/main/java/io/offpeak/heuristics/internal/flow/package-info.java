/** The flow solver's parts; {@code docs/flow.md} explains the method. Not API. */
@NullMarked
package io.offpeak.heuristics.internal.flow;

import org.jspecify.annotations.NullMarked;
