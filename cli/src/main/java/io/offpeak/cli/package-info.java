/** The offpeak command and its distribution archive. */
@NullMarked
package io.offpeak.cli;

import org.jspecify.annotations.NullMarked;
