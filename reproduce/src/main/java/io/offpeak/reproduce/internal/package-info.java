/** The dissertation's experiment, behind {@code offpeak reproduce}. None of it is API. */
@NullMarked
package io.offpeak.reproduce.internal;

import org.jspecify.annotations.NullMarked;
