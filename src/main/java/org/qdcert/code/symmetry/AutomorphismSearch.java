package org.qdcert.code.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Individualization and refinement. One path gives qubits colours of their own until all differ.
 * Any other path with the same digests ends in a colouring that matches it qubit for qubit, and
 * that match is a candidate permutation.
 */
final class AutomorphismSearch {
    /** What a certificate may hold. */
    static final int MAX_GENERATORS = 64;

    private static final int MAX_DEPTH = 500;
    private static final long MAX_STORED_COLOURS = 8_000_000;
    private static final int ROUNDS_PER_TEST = 20;

    /** A refined colouring on the first path, its digest after each round, and the qubit to fix. */
    private record Level(long[] colours, long[] digests, int base) {}

    private final TannerGraph graph;
    private final Budget budget;
    private final Predicate<int[]> accepts;
    private final int[] visitOrder;
    private final List<Level> path;

    /** Prepares to find permutations that keep the qubits' labels and that pass a final test. */
    AutomorphismSearch(TannerGraph graph, int[] labels, Predicate<int[]> accepts, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        this.accepts = accepts;
        // Random images give elements of high order, so that a few generate the group.
        visitOrder = Permutations.random(graph.qubits(), new SplittableRandom(1));
        path = firstPath(graph, graph.colours(labels, false), budget);
    }

    /** Returns the levels down to one where all qubits differ, or none if that is out of reach. */
    private static List<Level> firstPath(TannerGraph graph, long[] start, Budget budget) {
        List<Level> path = new ArrayList<>();
        long[] colours = start;
        while (path.size() < Math.min(MAX_DEPTH, MAX_STORED_COLOURS / start.length)) {
            long[] digests = new long[0];
            ColourClasses classes = new ColourClasses(colours, graph.qubits());
            int before = 0;
            while (classes.count() > before) {
                if (budget.isSpent()) {
                    return List.of();
                }
                budget.spend(2 * graph.size());
                before = classes.count();
                digests = Arrays.copyOf(digests, digests.length + 1);
                digests[digests.length - 1] = graph.refine(colours);
                classes = new ColourClasses(colours, graph.qubits());
            }
            path.add(new Level(colours, digests, classes.largest()));
            if (classes.count() == graph.qubits()) {
                return path;
            }
            colours = individualized(colours, classes.largest());
        }
        return List.of();
    }

    private static long[] individualized(long[] colours, int qubit) {
        long[] copy = colours.clone();
        copy[qubit] = TannerGraph.mix(~copy[qubit]);
        return copy;
    }

    /**
     * Returns the group. It works down the chain of stabilizers, so the generators that merge the
     * most qubits are found before the work runs out.
     */
    Group group() {
        List<int[]> generators = new ArrayList<>();
        double order = 1;
        for (int depth = 0; depth + 1 < path.size() && !budget.isSpent(); depth++) {
            order *= moveBase(depth, generators);
        }
        return new Group(generators, order);
    }

    /** Adds generators that move one level's base and fix those above; returns its orbit's size. */
    private int moveBase(int depth, List<int[]> generators) {
        Level level = path.get(depth);
        long[] colours = level.colours();
        Orbits orbits = new Orbits(graph.qubits());
        BitSet failed = new BitSet();
        for (int qubit : visitOrder) {
            if (colours[qubit] != colours[level.base()]
                    || orbits.least(qubit) == orbits.least(level.base())
                    || failed.get(orbits.least(qubit))
                    || generators.size() == MAX_GENERATORS
                    || budget.isSpent()) {
                continue;
            }
            int[] found = match(depth + 1, individualized(colours, qubit));
            if (found == null) {
                failed.set(orbits.least(qubit));
            } else {
                generators.add(found);
                orbits = orbits.with(found);
            }
        }
        return orbits.sizeOf(level.base());
    }

    /** Returns a permutation that takes the rows of each matrix to those of the other. */
    Optional<int[]> swap() {
        if (path.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(match(0, graph.colours(new int[graph.qubits()], true)));
    }

    private int @Nullable [] match(int depth, long[] colours) {
        Level level = path.get(depth);
        for (long digest : level.digests()) {
            budget.spend(graph.size());
            if (graph.refine(colours) != digest) {
                return null;
            }
        }
        if (depth + 1 == path.size()) {
            return permutation(level.colours(), colours);
        }
        long cell = level.colours()[level.base()];
        for (int qubit : visitOrder) {
            if (colours[qubit] == cell && !budget.isSpent()) {
                int[] found = match(depth + 1, individualized(colours, qubit));
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private int @Nullable [] permutation(long[] from, long[] to) {
        ColourClasses classes = new ColourClasses(to, graph.qubits());
        int[] images = new int[graph.qubits()];
        for (int qubit = 0; qubit < images.length; qubit++) {
            images[qubit] = classes.firstOf(from[qubit]);
            if (images[qubit] < 0) {
                return null;
            }
        }
        budget.spend(ROUNDS_PER_TEST * graph.size());
        return accepts.test(images) ? images : null;
    }
}
