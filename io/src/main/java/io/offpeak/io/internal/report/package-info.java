/** report.html. Its markup, style and scripts are resources of this package. */
@NullMarked
package io.offpeak.io.internal.report;

import org.jspecify.annotations.NullMarked;
