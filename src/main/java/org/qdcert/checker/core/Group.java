package org.qdcert.checker.core;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The group that some permutations generate.
 *
 * @param n the number of qubits, small enough that the number of a pair fits in an int
 * @param generators the permutations
 */
public record Group(int n, int[][] generators) {
    private static final int MAX_PAIRS = 2_000_000;

    /** Visits each image of a qubit once. */
    public void forEachImage(int qubit, IntConsumer action) {
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(qubit));
        while (!waiting.isEmpty()) {
            int q = waiting.remove();
            if (!seen.get(q)) {
                seen.set(q);
                action.accept(q);
                Arrays.stream(generators).forEach(g -> waiting.add(g[q]));
            }
        }
    }

    /**
     * Adds the images of {r, c} to a set of pairs that the group preserves.
     *
     * @param partners for each qubit, those that it is paired with; left as it is
     * @return the larger set in the same form
     */
    int[][] withImages(int[][] partners, int r, int c) {
        if (Arrays.stream(partners[r]).anyMatch(q -> q == c)) {
            return partners;
        }
        int[][] result = partners.clone();
        long pairs = Arrays.stream(partners).mapToLong(list -> list.length).sum() / 2;
        BitSet seen = new BitSet();
        seen.set(number(r, c));
        Deque<int[]> waiting = new ArrayDeque<>(List.of(new int[] {r, c}));
        while (!waiting.isEmpty()) {
            int[] pair = waiting.remove();
            Reason.TOO_MANY_PAIRS.unless(++pairs <= MAX_PAIRS);
            append(result, pair[0], pair[1]);
            append(result, pair[1], pair[0]);
            for (int[] g : generators) {
                int image = number(g[pair[0]], g[pair[1]]);
                if (!seen.get(image)) {
                    seen.set(image);
                    waiting.add(new int[] {g[pair[0]], g[pair[1]]});
                }
            }
        }
        return result;
    }

    private int number(int p, int q) {
        return Math.max(p, q) * n + Math.min(p, q);
    }

    private static void append(int[][] lists, int p, int q) {
        lists[p] = Arrays.copyOf(lists[p], lists[p].length + 1);
        lists[p][lists[p].length - 1] = q;
    }
}
