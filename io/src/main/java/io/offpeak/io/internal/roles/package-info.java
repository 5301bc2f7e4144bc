/** The description of each table: its roles, with their headings, kinds and units. */
@NullMarked
package io.offpeak.io.internal.roles;

import org.jspecify.annotations.NullMarked;
