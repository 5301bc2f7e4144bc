/**
 * The data structures under the dissertation's heuristics: location queues for the split greedy,
 * and the index of exchangeable period sequences (EPS) for the exchange search. Each allocates in
 * its constructor only. Apart from {@code WindowPrices}, none is thread-safe.
 */
@NullMarked
package io.offpeak.core.internal.search;

import org.jspecify.annotations.NullMarked;
