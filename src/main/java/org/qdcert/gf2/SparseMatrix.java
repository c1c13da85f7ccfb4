package org.qdcert.gf2;

import java.util.Arrays;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** An immutable matrix over GF(2), held as the ascending columns of each row's ones. */
public final class SparseMatrix {
    private final int columns;
    private final int[][] rows;
    private volatile @Nullable Subspace rowSpace;

    private SparseMatrix(int columns, int[][] rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** Copies and sorts the rows. No row may list a column twice. */
    public static SparseMatrix of(int columns, int[][] rows) {
        int[][] sorted = new int[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            int[] row = rows[i].clone();
            Arrays.sort(row);
            for (int j = 0; j < row.length; j++) {
                if (row[j] < 0 || row[j] >= columns) {
                    throw new IllegalArgumentException(
                            "row " + i + " lists column " + row[j] + ", but the columns are 0 to " + (columns - 1));
                }
                if (j > 0 && row[j] == row[j - 1]) {
                    throw new IllegalArgumentException("row " + i + " lists column " + row[j] + " twice");
                }
            }
            sorted[i] = row;
        }
        return new SparseMatrix(columns, sorted);
    }

    public static SparseMatrix of(int columns, List<BitVector> rows) {
        int[][] supports = new int[rows.size()][];
        int size = 0;
        for (BitVector row : rows) {
            row.requireLength(columns);
            supports[size++] = row.support();
        }
        return new SparseMatrix(columns, supports);
    }

    /** The matrix with no rows. */
    public static SparseMatrix empty(int columns) {
        return new SparseMatrix(columns, new int[0][]);
    }

    public int rows() {
        return rows.length;
    }

    public int columns() {
        return columns;
    }

    /** A copy of the row's columns, ascending. */
    public int[] row(int index) {
        return rows[index].clone();
    }

    /** A copy of all rows. */
    public int[][] toArrays() {
        int[][] copy = new int[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            copy[i] = rows[i].clone();
        }
        return copy;
    }

    public BitVector rowVector(int index) {
        return BitVector.of(columns, rows[index]);
    }

    public int rowWeight(int index) {
        return rows[index].length;
    }

    public int maxRowWeight() {
        int max = 0;
        for (int[] row : rows) {
            max = Math.max(max, row.length);
        }
        return max;
    }

    /** The number of ones. */
    public long entries() {
        long entries = 0;
        for (int[] row : rows) {
            entries += row.length;
        }
        return entries;
    }

    public SparseMatrix transpose() {
        int[] sizes = new int[columns];
        for (int[] row : rows) {
            for (int column : row) {
                sizes[column]++;
            }
        }
        int[][] transposed = new int[columns][];
        for (int column = 0; column < columns; column++) {
            transposed[column] = new int[sizes[column]];
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            for (int column : rows[i]) {
                transposed[column][--sizes[column]] = i;
            }
        }
        return new SparseMatrix(rows.length, transposed);
    }

    /** The rows of this matrix, then those of the other. */
    public SparseMatrix stack(SparseMatrix below) {
        if (below.columns != columns) {
            throw new IllegalArgumentException("cannot stack " + columns + " columns on " + below.columns);
        }
        if (below.rows.length == 0) {
            return this;
        }
        int[][] both = new int[rows.length + below.rows.length][];
        System.arraycopy(rows, 0, both, 0, rows.length);
        System.arraycopy(below.rows, 0, both, rows.length, below.rows.length);
        return new SparseMatrix(columns, both);
    }

    /** The syndrome of a vector. */
    public BitVector times(BitVector x) {
        x.requireLength(columns);
        long[] product = Words.zeros(rows.length);
        for (int i = 0; i < rows.length; i++) {
            long parity = 0;
            for (int column : rows[i]) {
                parity ^= x.words[column >>> 6] >>> column;
            }
            product[i >>> 6] |= (parity & 1) << i;
        }
        return new BitVector(rows.length, product);
    }

    /** Computed on the first call and kept. */
    public Subspace rowSpace() {
        Subspace space = rowSpace;
        if (space == null) {
            space = new Subspace(columns, packedRows());
            rowSpace = space;
        }
        return space;
    }

    public int rank() {
        return rowSpace().dimension();
    }

    public Subspace kernel() {
        return rowSpace().orthogonal();
    }

    public Matrix dense() {
        return Matrix.ofWords(columns, packedRows());
    }

    long[][] packedRows() {
        long[][] words = new long[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            words[i] = rowVector(i).words;
        }
        return words;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix that && columns == that.columns && Arrays.deepEquals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return 31 * columns + Arrays.deepHashCode(rows);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(rows);
    }
}
