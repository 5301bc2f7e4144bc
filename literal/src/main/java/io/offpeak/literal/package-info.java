/** The dissertation's pseudocode, line by line: the tests' oracle and the benchmarks' baseline. */
@NullMarked
package io.offpeak.literal;

import org.jspecify.annotations.NullMarked;
