/** The first stage: solves, each stored in a file of its own. */
@NullMarked
package io.offpeak.reproduce.internal.run;

import org.jspecify.annotations.NullMarked;
