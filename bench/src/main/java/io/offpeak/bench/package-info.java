/** JMH benchmarks. */
@NullMarked
package io.offpeak.bench;

import org.jspecify.annotations.NullMarked;
