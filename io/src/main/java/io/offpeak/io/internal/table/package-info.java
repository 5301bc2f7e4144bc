/** Tables, and the one mechanism that hands their columns to roles. */
@NullMarked
package io.offpeak.io.internal.table;

import org.jspecify.annotations.NullMarked;
