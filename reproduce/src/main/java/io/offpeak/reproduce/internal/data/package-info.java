/** The instances and the published fronts, checked against the sums that the project keeps. */
@NullMarked
package io.offpeak.reproduce.internal.data;

import org.jspecify.annotations.NullMarked;
