/** The flow solver and the dissertation's Approaches 1 to 5, in pure Java. */
@NullMarked
package io.offpeak.heuristics;

import org.jspecify.annotations.NullMarked;
