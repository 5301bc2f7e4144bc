/** Reads instances, tables and price downloads. {@code ProblemReader} is the way in. */
@NullMarked
package io.offpeak.io.internal.input;

import org.jspecify.annotations.NullMarked;
