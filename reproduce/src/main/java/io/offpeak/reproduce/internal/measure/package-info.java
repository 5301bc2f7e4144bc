/** The second stage: from stored runs to one file of scores. */
@NullMarked
package io.offpeak.reproduce.internal.measure;

import org.jspecify.annotations.NullMarked;
