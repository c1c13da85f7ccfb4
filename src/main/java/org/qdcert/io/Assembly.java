package org.qdcert.io;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qdcert.BadInputException;
import org.qdcert.code.CssCode;
import org.qdcert.code.ObservableCode;
import org.qdcert.gf2.SparseMatrix;

/** Puts matrices together into codes, and says where in the files they do not fit. */
final class Assembly {
    private Assembly() {}

    static CssCode css(PlacedMatrix hx, PlacedMatrix hz) {
        requireSameWidth(hx, "H_X", hz, "H_Z");
        try {
            return new CssCode(hx.matrix(), hz.matrix());
        } catch (BadInputException e) {
            int[] pair = oddPair(hx.matrix(), hz.matrix()).orElseThrow(() -> e);
            throw new BadInputException(
                    "X check %d (%s) and Z check %d (%s) do not commute: they share an odd number of qubits"
                                    .formatted(pair[0], hx.placeOf(pair[0]), pair[1], hz.placeOf(pair[1]))
                            + " (checks count from 0)");
        }
    }

    static ObservableCode observables(PlacedMatrix checks, PlacedMatrix observables) {
        requireSameWidth(checks, "the checks", observables, "the observables");
        return new ObservableCode(checks.matrix(), observables.matrix());
    }

    /** The code of stabilizer generators X^x Z^z, which must generate a CSS group. */
    static CssCode stabilizers(PlacedMatrix x, PlacedMatrix z) {
        SparseMatrix xz = beside(x.matrix(), z.matrix());
        Optional<int[]> pair = oddPair(xz, beside(z.matrix(), x.matrix()));
        if (pair.isPresent()) {
            int first = pair.get()[0];
            int second = pair.get()[1];
            throw new BadInputException("checks %d (%s) and %d (%s) do not commute (checks count from 0)"
                    .formatted(first, placeOf(x, z, first), second, placeOf(x, z, second)));
        }
        int mixed = IntStream.range(0, xz.rows())
                .filter(row -> x.matrix().rowWeight(row) > 0 && z.matrix().rowWeight(row) > 0)
                .findFirst()
                .orElse(-1);
        // The group holds the X part and the Z part of each generator exactly when the ranks add up.
        if (mixed >= 0 && xz.rank() != x.matrix().rank() + z.matrix().rank()) {
            throw placeOf(x, z, mixed)
                    .error("the code is not CSS: this check mixes X and Z, and no products of the checks"
                            + " separate them all");
        }
        return new CssCode(withoutEmptyRows(x.matrix()), withoutEmptyRows(z.matrix()));
    }

    /** Runs a step that knows no file, and puts the place into its error. */
    static <T> T at(Place place, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw place.error(String.valueOf(e.getMessage()));
        }
    }

    static SparseMatrix withoutEmptyRows(SparseMatrix matrix) {
        return SparseMatrix.of(
                matrix.columns(),
                IntStream.range(0, matrix.rows())
                        .mapToObj(matrix::row)
                        .filter(row -> row.length > 0)
                        .toArray(int[][]::new));
    }

    private static void requireSameWidth(PlacedMatrix first, String firstRole, PlacedMatrix second, String secondRole) {
        if (first.matrix().columns() != second.matrix().columns()) {
            throw new BadInputException("the widths differ: %d columns in %s (%s), but %d in %s (%s)%s"
                    .formatted(
                            first.matrix().columns(),
                            firstRole,
                            first.source(),
                            second.matrix().columns(),
                            secondRole,
                            second.source(),
                            first.matrix().columns() == second.matrix().rows()
                                            || first.matrix().rows()
                                                    == second.matrix().columns()
                                    ? "; is one of them transposed?"
                                    : ""));
        }
    }

    private static Place placeOf(PlacedMatrix x, PlacedMatrix z, int row) {
        return (x.matrix().rowWeight(row) > 0 ? x : z).placeOf(row);
    }

    private static SparseMatrix beside(SparseMatrix left, SparseMatrix right) {
        return left.transpose().stack(right.transpose()).transpose();
    }

    /** The first row of each matrix such that the two share an odd number of columns. */
    private static Optional<int[]> oddPair(SparseMatrix first, SparseMatrix second) {
        SparseMatrix byColumn = second.transpose();
        BitSet odd = new BitSet();
        for (int row = 0; row < first.rows(); row++) {
            for (int column : first.row(row)) {
                for (int other : byColumn.row(column)) {
                    odd.flip(other);
                }
            }
            if (!odd.isEmpty()) {
                return Optional.of(new int[] {row, odd.nextSetBit(0)});
            }
        }
        return Optional.empty();
    }
}
