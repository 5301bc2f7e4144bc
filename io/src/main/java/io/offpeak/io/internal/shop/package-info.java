/** Tables to jobs and machines, with their shifts and routings. */
@NullMarked
package io.offpeak.io.internal.shop;

import org.jspecify.annotations.NullMarked;
