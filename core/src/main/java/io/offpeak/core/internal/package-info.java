/** Parts that Offpeak's own modules share. They are not API and may change in any release. */
@NullMarked
package io.offpeak.core.internal;

import org.jspecify.annotations.NullMarked;
