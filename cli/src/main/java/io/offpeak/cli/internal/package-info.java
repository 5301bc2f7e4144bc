/** Classes that are public only because a library loads them by name. Not API. */
@NullMarked
package io.offpeak.cli.internal;

import org.jspecify.annotations.NullMarked;
