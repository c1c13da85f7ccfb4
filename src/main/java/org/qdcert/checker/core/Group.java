package org.qdcert.checker.core;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The group that some permutations of the qubits generate. */
public record Group(int[][] generators) {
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
        long pairs = Arrays.stream(partners).mapToLong(list -> list.length).sum() / 2;
        Map<Integer, BitSet> added = new HashMap<>();
        Deque<int[]> waiting = new ArrayDeque<>();
        add(r, c, added, waiting);
        while (!waiting.isEmpty()) {
            int[] pair = waiting.pop();
            Reason.TOO_MANY_PAIRS.unless(++pairs <= MAX_PAIRS);
            for (int[] g : generators) {
                add(g[pair[0]], g[pair[1]], added, waiting);
            }
        }
        int[][] result = partners.clone();
        added.forEach((p, more) -> result[p] =
                IntStream.concat(IntStream.of(partners[p]), more.stream()).toArray());
        return result;
    }

    private static void add(int p, int q, Map<Integer, BitSet> added, Deque<int[]> waiting) {
        BitSet partnersOfP = added.computeIfAbsent(p, key -> new BitSet());
        if (!partnersOfP.get(q)) {
            partnersOfP.set(q);
            added.computeIfAbsent(q, key -> new BitSet()).set(p);
            waiting.add(new int[] {p, q});
        }
    }
}
