package org.qdcert.gf2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** An immutable subspace of GF(2)^length, held as its reduced echelon basis. Equal subspaces are {@code equals}. */
public final class Subspace {
    private final int length;
    private final long[][] rows;
    private final int[] pivots;
    private final int[] rowOfColumn;

    /** The span of the generators, which it takes over. */
    Subspace(int length, long[][] generators) {
        this.length = length;
        rows = Elimination.reduce(generators, length);
        pivots = new int[rows.length];
        rowOfColumn = new int[length];
        Arrays.fill(rowOfColumn, -1);
        for (int i = 0; i < rows.length; i++) {
            pivots[i] = Words.next(rows[i], 0);
            rowOfColumn[pivots[i]] = i;
        }
    }

    public static Subspace zero(int length) {
        return new Subspace(length, new long[0][]);
    }

    public static Subspace span(int length, List<BitVector> generators) {
        long[][] rows = new long[generators.size()][];
        int size = 0;
        for (BitVector generator : generators) {
            generator.requireLength(length);
            rows[size++] = generator.words();
        }
        return new Subspace(length, rows);
    }

    /** The length of its vectors. */
    public int length() {
        return length;
    }

    public int dimension() {
        return rows.length;
    }

    /** The reduced echelon basis: vector i starts at {@code pivots()[i]}, where every other is 0. */
    public List<BitVector> basis() {
        List<BitVector> basis = new ArrayList<>(rows.length);
        for (long[] row : rows) {
            basis.add(new BitVector(length, row));
        }
        return basis;
    }

    public int[] pivots() {
        return pivots.clone();
    }

    public boolean contains(BitVector vector) {
        return reduce(vector).isZero();
    }

    public boolean contains(Subspace other) {
        for (BitVector vector : other.basis()) {
            if (!contains(vector)) {
                return false;
            }
        }
        return true;
    }

    /** The one vector of {@code vector + this} that is 0 at every pivot. The map is linear. */
    public BitVector reduce(BitVector vector) {
        vector.requireLength(length);
        long[] rest = vector.words();
        for (int i = vector.nextSetBit(0); i >= 0; i = vector.nextSetBit(i + 1)) {
            if (rowOfColumn[i] >= 0) {
                Words.add(rest, rows[rowOfColumn[i]], i >>> 6);
            }
        }
        return new BitVector(length, rest);
    }

    public Subspace sum(Subspace other) {
        List<BitVector> generators = basis();
        generators.addAll(other.basis());
        return span(length, generators);
    }

    public Subspace intersection(Subspace other) {
        return orthogonal().sum(other.orthogonal()).orthogonal();
    }

    /** The vectors whose dot product with every vector of this subspace is 0. */
    public Subspace orthogonal() {
        return span(length, orthogonalBasis());
    }

    /** A basis of {@link #orthogonal()}, without the cost of bringing it to echelon form. */
    public List<BitVector> orthogonalBasis() {
        return nullVectors(Words.zeros(length));
    }

    /**
     * A basis of (vectors orthogonal to the generators) modulo this subspace, which must itself be orthogonal to them.
     * Each coset has one vector that is 0 at every pivot, so only the other columns need an elimination.
     */
    public List<BitVector> cosetsOrthogonalTo(SparseMatrix generators) {
        long[] pivotMask = BitVector.of(length, pivots).words;
        long[][] restricted = generators.packedRows();
        for (long[] row : restricted) {
            for (int i = 0; i < row.length; i++) {
                row[i] &= ~pivotMask[i];
            }
        }
        return new Subspace(length, restricted).nullVectors(pivotMask);
    }

    /** One orthogonal vector for each column that is neither a pivot nor skipped. */
    private List<BitVector> nullVectors(long[] skipped) {
        List<BitVector> vectors = new ArrayList<>();
        for (int column = 0; column < length; column++) {
            if (rowOfColumn[column] < 0 && !Words.get(skipped, column)) {
                long[] words = Words.zeros(length);
                Words.flip(words, column);
                for (int i = 0; i < rows.length && pivots[i] < column; i++) {
                    words[pivots[i] >>> 6] |= (rows[i][column >>> 6] >>> column & 1) << pivots[i];
                }
                vectors.add(new BitVector(length, words));
            }
        }
        return vectors;
    }

    /** Vectors of this subspace that form a basis of (this + other) / other. */
    public List<BitVector> basisModulo(Subspace other) {
        return other.independentModulo(basis());
    }

    /** Those candidates, in order, that are independent of this subspace and the candidates before them. */
    public List<BitVector> independentModulo(List<BitVector> candidates) {
        List<BitVector> chosen = new ArrayList<>();
        List<long[]> echelon = new ArrayList<>();
        int[] leading = new int[candidates.size()];
        for (BitVector candidate : candidates) {
            long[] rest = reduce(candidate).words;
            for (int i = 0; i < echelon.size(); i++) {
                if (Words.get(rest, leading[i])) {
                    Words.add(rest, echelon.get(i), leading[i] >>> 6);
                }
            }
            leading[echelon.size()] = Words.next(rest, 0);
            if (leading[echelon.size()] >= 0) {
                echelon.add(rest);
                chosen.add(candidate);
            }
        }
        return chosen;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subspace that && length == that.length && Arrays.deepEquals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return 31 * length + Arrays.deepHashCode(rows);
    }

    @Override
    public String toString() {
        return "span" + basis();
    }
}
