/** Tables to a value for each slot. */
@NullMarked
package io.offpeak.io.internal.series;

import org.jspecify.annotations.NullMarked;
