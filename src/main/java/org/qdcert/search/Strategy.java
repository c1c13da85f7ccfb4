package org.qdcert.search;

import java.util.Arrays;
import java.util.List;
import org.qdcert.certificate.Hints;
import org.qdcert.certificate.Order;
import org.qdcert.code.Problem;
import org.qdcert.gf2.SparseMatrix;
import org.qdcert.search.tree.Job;

/**
 * One way to search a problem, at any radius.
 *
 * @param orbits the orbits of the hints' generators in the order in which they are closed, each with its root first
 */
record Strategy(Problem problem, Hints hints, int[][] orbits, Order order) {
    Job job(int radius) {
        return new Job(
                problem.n(),
                problem.checks().toArrays(),
                hints.extra().toArrays(),
                problem.logicals().toArrays(),
                hints.half().toArrays(),
                hints.generators().toArray(new int[0][]),
                orbits,
                hints.ties(),
                order != Order.PAPER,
                hints.pairs(),
                order,
                hints.sweep(),
                hints.tuning(),
                radius);
    }

    /** The least radius that proves a lower bound. */
    int radiusFor(int lower) {
        int radius = Math.min(lower - 1, problem.n());
        return hints.even() ? radius & ~1 : radius;
    }

    /** The strategy as lists of integers, for a checkpoint. */
    int[][] encode() {
        int generators = hints.generators().size();
        int[][] lists = new int[4 + generators + orbits.length][];
        lists[0] = new int[] {
            order.ordinal(),
            hints.even() ? 1 : 0,
            hints.pairs() ? 1 : 0,
            hints.half().rows(),
            generators
        };
        lists[1] = hints.ties();
        lists[2] = hints.sweep();
        lists[3] = hints.tuning();
        for (int i = 0; i < generators; i++) {
            lists[4 + i] = hints.generators().get(i);
        }
        System.arraycopy(orbits, 0, lists, 4 + generators, orbits.length);
        return lists;
    }

    static Strategy decode(Problem problem, int[][] lists) {
        int[] head = lists[0];
        List<int[]> all = Arrays.asList(lists);
        SparseMatrix half = head[3] == 0 ? SparseMatrix.empty(problem.n()) : problem.halfVectors();
        Hints hints = new Hints(
                head[1] != 0,
                head[2] != 0,
                all.subList(4, 4 + head[4]),
                lists[1],
                half,
                problem.extraChecks(),
                lists[2],
                lists[3]);
        int[][] orbits = all.subList(4 + head[4], lists.length).toArray(new int[0][]);
        return new Strategy(problem, hints, orbits, Order.values()[head[0]]);
    }
}
