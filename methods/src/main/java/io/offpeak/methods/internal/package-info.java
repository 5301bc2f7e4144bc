/** The one list of methods: Offpeak's own, and those on the class path. */
@NullMarked
package io.offpeak.methods.internal;

import org.jspecify.annotations.NullMarked;
