package org.qdcert.gf2;

import java.util.Arrays;

/**
 * Gauss-Jordan elimination by the Method of Four Russians: the pivots of eight columns are found together, and each
 * other row is then cleared by one addition from a table of their sums.
 */
final class Elimination {
    private static final int STRIP = 8;

    private final long[][] rows;
    private final long[][] sums = new long[1 << STRIP][];
    private final boolean[] known = new boolean[1 << STRIP];
    private final long[][] pivotRows = new long[STRIP][];
    private int firstColumn;
    private int pivotBits;
    private int rank;

    private Elimination(long[][] rows) {
        this.rows = rows;
    }

    /** Overwrites the rows, and returns the nonzero rows of their reduced echelon form. */
    static long[][] reduce(long[][] rows, int columns) {
        Elimination elimination = new Elimination(rows);
        for (int column = 0; column < columns && elimination.rank < rows.length; column += STRIP) {
            elimination.clearStrip(column);
        }
        long[][] basis = new long[elimination.rank][];
        System.arraycopy(rows, 0, basis, 0, basis.length);
        return basis;
    }

    private void clearStrip(int column) {
        firstColumn = column;
        pivotBits = 0;
        int end = rank;
        for (int i = rank; i < rows.length && end - rank < STRIP; i++) {
            if (becomesPivot(rows[i])) {
                rows[i] = rows[end++];
            }
        }
        Arrays.fill(known, false);
        for (int i = 0; i < rows.length; i++) {
            int bits = i < rank || i >= end ? strip(rows[i]) & pivotBits : 0;
            if (bits != 0) {
                Words.add(rows[i], sum(bits), column >>> 6);
            }
        }
        for (int bits = pivotBits; bits != 0; bits &= bits - 1) {
            rows[rank++] = lowestPivotRow(bits);
        }
    }

    /** Takes the row as a pivot if, within the strip, it is independent of the pivots so far. */
    private boolean becomesPivot(long[] row) {
        int used = strip(row) & pivotBits;
        int rest = strip(row);
        for (int bits = used; bits != 0; bits &= bits - 1) {
            rest ^= strip(lowestPivotRow(bits));
        }
        if (rest == 0) {
            return false;
        }
        for (int bits = used; bits != 0; bits &= bits - 1) {
            Words.add(row, lowestPivotRow(bits), firstColumn >>> 6);
        }
        int pivot = Integer.lowestOneBit(rest);
        for (int bits = pivotBits; bits != 0; bits &= bits - 1) {
            if ((strip(lowestPivotRow(bits)) & pivot) != 0) {
                Words.add(lowestPivotRow(bits), row, firstColumn >>> 6);
            }
        }
        pivotRows[Integer.numberOfTrailingZeros(pivot)] = row;
        pivotBits |= pivot;
        return true;
    }

    /** The sum of these pivot rows, from the strip's word on. The table fills on demand, as sparse rows need little. */
    private long[] sum(int bits) {
        long[] lowest = lowestPivotRow(bits);
        int others = bits & bits - 1;
        if (others == 0) {
            return lowest;
        }
        if (!known[bits]) {
            if (sums[bits] == null) {
                sums[bits] = new long[lowest.length];
            }
            int word = firstColumn >>> 6;
            System.arraycopy(lowest, word, sums[bits], word, lowest.length - word);
            Words.add(sums[bits], sum(others), word);
            known[bits] = true;
        }
        return sums[bits];
    }

    private long[] lowestPivotRow(int bits) {
        return pivotRows[Integer.numberOfTrailingZeros(bits)];
    }

    private int strip(long[] row) {
        return (int) (row[firstColumn >>> 6] >>> firstColumn) & (1 << STRIP) - 1;
    }
}
