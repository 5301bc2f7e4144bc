/**
 * The front chart and the page frame that the report, the comparison and the reproduction share.
 */
@NullMarked
package io.offpeak.io.internal.chart;

import org.jspecify.annotations.NullMarked;
