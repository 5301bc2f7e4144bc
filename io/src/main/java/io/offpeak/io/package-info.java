/** Every file that Offpeak reads or writes. */
@NullMarked
package io.offpeak.io;

import org.jspecify.annotations.NullMarked;
