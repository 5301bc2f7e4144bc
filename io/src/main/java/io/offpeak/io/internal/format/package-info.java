/** A file of any format to rows and columns. */
@NullMarked
package io.offpeak.io.internal.format;

import org.jspecify.annotations.NullMarked;
