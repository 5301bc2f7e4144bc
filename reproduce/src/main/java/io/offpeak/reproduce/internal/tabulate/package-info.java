/** The third stage: from scores to tables, verdicts, plots and the page. */
@NullMarked
package io.offpeak.reproduce.internal.tabulate;

import org.jspecify.annotations.NullMarked;
