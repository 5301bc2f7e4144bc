package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.heuristics.internal.flow.branch.Tree;
import io.offpeak.heuristics.internal.flow.residue.ResidueBound;
import org.jspecify.annotations.Nullable;

/**
 * How far the proofs of one deadline have come, so that its next attempt can go on with them.
 *
 * @param residues the residue bound's search, if it has begun
 * @param tree the branching bound's tree, if it has begun
 * @param treeWork the work that its trees have had
 */
record Progress(ResidueBound.@Nullable Progress residues, @Nullable Tree tree, long treeWork) {}
