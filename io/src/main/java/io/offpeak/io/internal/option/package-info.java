/** The user's options, and the notes and questions that go back. */
@NullMarked
package io.offpeak.io.internal.option;

import org.jspecify.annotations.NullMarked;
