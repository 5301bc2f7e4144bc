/** Brute force, seeded instances and the checks that every solver's tests share. */
@NullMarked
package io.offpeak.testkit;

import org.jspecify.annotations.NullMarked;
