/** What an experiment consists of: its instances, methods and seeds. */
@NullMarked
package io.offpeak.reproduce.internal.plan;

import org.jspecify.annotations.NullMarked;
