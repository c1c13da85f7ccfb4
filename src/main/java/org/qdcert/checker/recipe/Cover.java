package org.qdcert.checker.recipe;

import java.util.stream.IntStream;

/** The cover recipe and the cover order. */
public final class Cover {
    private static final int UNIT = 232_792_560;

    private final int[][] rows;
    private final int largestDegree;

    /** UNIT / m for each m, and 0 for a check with no free qubit. */
    private final int[] fraction;

    /** For each qubit, its unsatisfied base checks while a node is examined, and otherwise 0. */
    private final int[] touched;

    /** Prepares the recipe for a proof. */
    public Cover(Setting setting) {
        rows = setting.checks().rows();
        largestDegree = setting.largestDegree();
        fraction = IntStream.rangeClosed(0, largestDegree)
                .map(m -> m == 0 ? 0 : UNIT / m)
                .toArray();
        touched = new int[setting.n()];
    }

    /**
     * Step 2 of every order. If it applies, this makes the split with UNIT / D on each unsatisfied
     * check, which closes the node as cover would and is quicker to make.
     */
    public boolean closesByCount(View view, Split split) {
        int share = fraction[largestDegree];
        if ((long) view.u * share <= (long) UNIT * view.room) {
            return false;
        }
        split.start(view, UNIT);
        for (int i = 0; i < view.u; i++) {
            split.give(view.unsatisfied[i], share);
        }
        return true;
    }

    /** Makes the recipe's split and returns whether its base checks close the node; if not, makes the branching. */
    public boolean closes(View view, Split split, Branching branching) {
        touch(view, 1);
        split.start(view, UNIT);
        long bound = 0;
        boolean infinite = false;
        int best = -1;
        long bestKey = Long.MAX_VALUE;
        for (int i = 0; i < view.u; i++) {
            int check = view.unsatisfied[i];
            int free = 0;
            int most = 0;
            int sum = 0;
            for (int q : rows[check]) {
                int isFree = ~(int) (view.notFree[q >> 6] >>> q) & 1;
                free += isFree;
                most = Math.max(most, isFree * touched[q]);
                sum += isFree * touched[q];
            }
            infinite |= free == 0;
            split.give(check, fraction[most]);
            bound += fraction[most];
            long key = ((long) free << Integer.SIZE) - sum;
            best = key < bestKey ? check : best;
            bestKey = Math.min(key, bestKey);
        }
        boolean closes = infinite || bound > (long) UNIT * view.room;
        if (!closes && best >= 0) {
            branching.start(best);
            for (int q : rows[best]) {
                if (view.isFree(q)) {
                    branching.add(q, -touched[q]);
                }
            }
        }
        touch(view, -1);
        return closes;
    }

    private void touch(View view, int step) {
        for (int i = 0; i < view.u; i++) {
            for (int q : rows[view.unsatisfied[i]]) {
                touched[q] += step;
            }
        }
    }
}
