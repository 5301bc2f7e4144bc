/** Words and numbers, and the limits on them. */
@NullMarked
package io.offpeak.io.internal.text;

import org.jspecify.annotations.NullMarked;
