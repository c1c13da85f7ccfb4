package org.qdcert.checker.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A subspace of GF(2)^n. It never changes once it is built. */
final class Space {
    /** A basis by pivot: {@code reduced[p]} holds p, and no other vector of the array does. */
    private final @Nullable BitSet[] reduced;

    /** A basis taken from the vectors given, which are sparser and so quicker to test. */
    private final List<BitSet> basis = new ArrayList<>();

    private Space(int n) {
        reduced = new BitSet[n];
    }

    static BitSet vector(int[] support) {
        BitSet vector = new BitSet();
        Arrays.stream(support).forEach(vector::set);
        return vector;
    }

    static Space ofRows(int n, int[][] rows) {
        return span(n, Arrays.stream(rows).map(Space::vector));
    }

    static Space span(int n, Stream<BitSet> vectors) {
        Space space = new Space(n);
        vectors.forEachOrdered(space::add);
        return space;
    }

    private void add(BitSet vector) {
        BitSet rest = remainder(vector);
        if (!rest.isEmpty()) {
            int pivot = rest.nextSetBit(0);
            for (BitSet other : reduced) {
                if (other != null && other.get(pivot)) {
                    other.xor(rest);
                }
            }
            reduced[pivot] = rest;
            basis.add(vector);
        }
    }

    private BitSet remainder(BitSet vector) {
        BitSet rest = (BitSet) vector.clone();
        for (int p : vector.stream().toArray()) {
            BitSet row = reduced[p];
            if (row != null) {
                rest.xor(row);
            }
        }
        return rest;
    }

    int dimension() {
        return basis.size();
    }

    Stream<BitSet> basis() {
        return basis.stream();
    }

    boolean contains(BitSet vector) {
        return remainder(vector).isEmpty();
    }

    Space plus(Stream<BitSet> vectors) {
        return span(reduced.length, Stream.concat(basis(), vectors));
    }

    /** Returns the vectors orthogonal to this space: the kernel of any matrix whose rows span it. */
    Space orthogonal() {
        int n = reduced.length;
        Space kernel = new Space(n);
        for (int column = 0; column < n; column++) {
            if (reduced[column] == null) {
                BitSet solution = pivotsOfRowsHolding(column);
                solution.set(column);
                kernel.reduced[column] = solution;
                kernel.basis.add(solution);
            }
        }
        return kernel;
    }

    private BitSet pivotsOfRowsHolding(int column) {
        BitSet pivots = new BitSet();
        for (int p = 0; p < reduced.length; p++) {
            BitSet row = reduced[p];
            if (row != null && row.get(column)) {
                pivots.set(p);
            }
        }
        return pivots;
    }

    /** Returns whether the map takes this space into the other; rejects if it is no permutation. */
    boolean mapsInto(int[] permutation, Space other) {
        int[] sorted = Arrays.stream(permutation).sorted().toArray();
        Reason.NOT_A_PERMUTATION.unless(
                Arrays.equals(sorted, IntStream.range(0, reduced.length).toArray()));
        return basis().allMatch(v ->
                other.contains(vector(v.stream().map(q -> permutation[q]).toArray())));
    }
}
