package org.qdcert.search;

import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.code.Witness;
import org.qdcert.search.tree.TreeSample;

/**
 * All that is settled before a proof starts. The certificate follows from it alone.
 *
 * @param swap the permutation that makes one side enough, if there is one
 * @param sides none if the witness already answers the question
 */
record Plan(Witness witness, int @Nullable [] swap, List<Side> sides) {
    /** How to search one side, with a sample of the tree that would answer the question. */
    record Side(Strategy strategy, TreeSample sample) {}

    double work() {
        double work = 0;
        for (Side side : sides) {
            work += side.sample().work();
        }
        return work;
    }

    /** The lower bound that answers the question, or 1 if the witness has answered it. */
    static int goal(Witness witness, Options options) {
        Integer radius = options.radius();
        if (radius == null) {
            return witness.weight();
        }
        return witness.weight() <= radius ? 1 : radius + 1;
    }
}
