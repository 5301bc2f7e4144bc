/** The dissertation's experiment: its data, runs, tables and statistics. */
@NullMarked
package io.offpeak.reproduce;

import org.jspecify.annotations.NullMarked;
