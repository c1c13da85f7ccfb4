package org.qdcert.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qdcert.gf2.SparseMatrix;

/**
 * MacKay's alist format: the numbers of columns and rows, the largest weights, every weight, the
 * rows of each column and the columns of each row. Lists may be padded with zeros.
 */
final class Alist {
    private Alist() {}

    static PlacedMatrix read(TextInput input) {
        Lines lines = new Lines(input);
        do {
            lines.require("the numbers of columns and rows");
        } while (!lines.words().stream().allMatch(Numbers::isNumber));
        if (lines.words().size() == 3) {
            throw lines.error("a third number marks an alist over a larger field, but qdcert works over GF(2) only");
        }
        int[] shape = pair(lines, "the numbers of columns and rows");
        int columns = shape[0];
        int rows = shape[1];
        MatrixBuilder.checkShape(rows, columns, lines.place());
        lines.require("the largest weights");
        int[] largest = pair(lines, "the largest weights of a column and of a row");
        int[] columnWeights = weights(lines, columns, largest[0], "column");
        int[] rowWeights = weights(lines, rows, largest[1], "row");
        PlacedMatrix byColumn = lists(lines, columnWeights, rows, "column");
        PlacedMatrix byRow = lists(lines, rowWeights, columns, "row");
        if (nextList(lines, Integer.MAX_VALUE).length > 0) {
            throw lines.error("the count does not match: more lists follow the " + rows + " declared rows");
        }
        requireAgreement(byColumn.matrix().transpose(), byRow);
        return byRow;
    }

    static void write(SparseMatrix matrix, Writer out) throws IOException {
        List<SparseMatrix> halves = List.of(matrix.transpose(), matrix);
        writeLine(IntStream.of(matrix.columns(), matrix.rows()), out);
        writeLine(halves.stream().mapToInt(SparseMatrix::maxRowWeight), out);
        for (SparseMatrix half : halves) {
            writeLine(IntStream.range(0, half.rows()).map(half::rowWeight), out);
        }
        for (SparseMatrix half : halves) {
            int width = half.maxRowWeight();
            for (int i = 0; i < half.rows(); i++) {
                int[] list = half.row(i);
                writeLine(IntStream.range(0, width).map(j -> j < list.length ? list[j] + 1 : 0), out);
            }
        }
    }

    private static void writeLine(IntStream numbers, Writer out) throws IOException {
        out.write(numbers.mapToObj(Integer::toString).collect(Collectors.joining(" ", "", "\n")));
    }

    private static int[] numbers(Lines lines, int most, String what) {
        Place place = lines.place();
        return lines.words().stream()
                .mapToInt(word -> Numbers.inRange(word, 0, most, what, place))
                .toArray();
    }

    private static int[] pair(Lines lines, String what) {
        if (lines.words().size() != 2) {
            throw lines.error("expected two numbers: " + what);
        }
        return numbers(lines, Integer.MAX_VALUE, "each of " + what);
    }

    /** The weights may be wrapped over several lines. */
    private static int[] weights(Lines lines, int count, int largest, String kind) {
        int[] weights = new int[count];
        int filled = 0;
        while (filled < count) {
            lines.require("the last " + kind + " weight");
            int[] more = numbers(lines, largest, "a " + kind + " weight");
            if (filled + more.length > count) {
                throw lines.error("the count does not match: %d %ss are declared, but the weights up to here number %d"
                        .formatted(count, kind, filled + more.length));
            }
            System.arraycopy(more, 0, weights, filled, more.length);
            filled += more.length;
        }
        return weights;
    }

    private static PlacedMatrix lists(Lines lines, int[] weights, int width, String kind) {
        MatrixBuilder ones = new MatrixBuilder(lines.place().source());
        for (int i = 0; i < weights.length; i++) {
            // A list of weight 0 is a blank line or all padding, and nextList passes over both.
            int[] list = weights[i] == 0 ? new int[0] : nextList(lines, width);
            if (list.length != weights[i]) {
                throw lines.error("the count does not match: %s %d has the declared weight %d, but %d indices follow"
                        .formatted(kind, i + 1, weights[i], list.length));
            }
            if (Arrays.stream(list).distinct().count() < list.length) {
                throw lines.error(kind + " " + (i + 1) + " lists an index twice");
            }
            for (int index : list) {
                ones.add(i, index - 1, lines.place().line());
            }
        }
        return ones.build(weights.length, width);
    }

    private static int[] nextList(Lines lines, int most) {
        while (lines.next()) {
            int[] list = Arrays.stream(numbers(lines, most, "an index"))
                    .filter(i -> i > 0)
                    .toArray();
            if (list.length > 0) {
                return list;
            }
        }
        return new int[0];
    }

    private static void requireAgreement(SparseMatrix fromColumns, PlacedMatrix byRow) {
        for (int row = 0; row < fromColumns.rows(); row++) {
            if (!Arrays.equals(fromColumns.row(row), byRow.matrix().row(row))) {
                throw byRow.placeOf(row).error("row " + (row + 1) + " disagrees with the lists of the columns");
            }
        }
    }
}
