package org.qdcert.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qdcert.gf2.SparseMatrix;

/**
 * The Matrix Market format, with QDistRnd's two extensions: a comment that names the field, and a
 * complex matrix A + iB for the stabilizers X^A Z^B.
 */
final class MatrixMarket {
    static final Pattern BANNER = Pattern.compile("(?i)\\s*%%?\\s*MatrixMarket\\b");

    private static final Pattern FIELD = Pattern.compile("(?i)\\s*%+\\s*Field\\s*:\\s*(\\w+\\s*\\([^)]*\\)|\\S+)");
    private static final Set<String> BINARY_FIELD = Set.of("GF(2)", "GF(2^1)", "GF2", "F2", "F_2", "Z(2)");
    private static final Set<String> TYPES =
            Set.of("integer", "unsigned-integer", "real", "double", "pattern", "complex");
    private static final Set<String> SYMMETRIES = Set.of("general", "symmetric", "skew-symmetric", "hermitian");

    private final Lines lines;
    private final Header header;
    private final List<MatrixBuilder> parts;
    private boolean declaredBinary;

    /** {@code values} is the count of numbers in one entry, apart from its indices. */
    private record Header(boolean coordinate, int values, String symmetry) {
        boolean mirrored() {
            return !"general".equals(symmetry);
        }

        /** The first row of a column that the array form lists. */
        int firstRow(int column) {
            return mirrored() ? column + ("skew-symmetric".equals(symmetry) ? 1 : 0) : 0;
        }
    }

    private MatrixMarket(Lines lines, Header header, String source) {
        this.lines = lines;
        this.header = header;
        parts = List.of(new MatrixBuilder(source), new MatrixBuilder(source));
    }

    static Contents read(TextInput input) {
        Lines lines = new Lines(input, line -> Lines.before(line, "#"));
        do {
            if (!lines.next()) {
                throw new Place(input.source(), 1).error("the '%%MatrixMarket' line is missing");
            }
        } while (!BANNER.matcher(lines.text()).lookingAt());
        return new MatrixMarket(lines, header(lines), input.source()).body();
    }

    static void write(SparseMatrix matrix, Writer out) throws IOException {
        out.write("%%MatrixMarket matrix coordinate integer general\n% Field: GF(2)\n");
        out.write(matrix.rows() + " " + matrix.columns() + " " + matrix.entries() + "\n");
        for (int row = 0; row < matrix.rows(); row++) {
            for (int column : matrix.row(row)) {
                out.write((row + 1) + " " + (column + 1) + " 1\n");
            }
        }
    }

    private static Header header(Lines lines) {
        String rest = BANNER.matcher(lines.text()).replaceFirst("").toLowerCase(Locale.ROOT);
        List<String> words = Lines.split(rest, " \t,;");
        if (words.size() < 4
                || !"matrix".equals(words.get(0))
                || !Set.of("coordinate", "array").contains(words.get(1))
                || !TYPES.contains(words.get(2))
                || !SYMMETRIES.contains(words.get(3))
                || words.containsAll(List.of("array", "pattern"))) {
            throw lines.error("expected a header like '%%MatrixMarket matrix coordinate integer general', not "
                    + Place.quote(rest.strip()));
        }
        int values = "pattern".equals(words.get(2)) ? 0 : "complex".equals(words.get(2)) ? 2 : 1;
        return new Header("coordinate".equals(words.get(1)), values, words.get(3));
    }

    private Contents body() {
        List<String> size = nextWords();
        Place sizePlace = lines.place();
        if (size.size() != (header.coordinate() ? 3 : 2)) {
            throw lines.error(
                    "expected the numbers of rows" + (header.coordinate() ? ", columns and entries" : " and columns"));
        }
        int rows = Numbers.inRange(size.get(0), 0, Integer.MAX_VALUE, "the number of rows", sizePlace);
        int columns = Numbers.inRange(size.get(1), 0, Integer.MAX_VALUE, "the number of columns", sizePlace);
        MatrixBuilder.checkShape(rows, columns, sizePlace);
        if (header.mirrored() && rows != columns) {
            throw lines.error("a " + header.symmetry() + " matrix must be square");
        }
        long declared = header.coordinate()
                ? Numbers.inRange(size.get(2), 0, Integer.MAX_VALUE, "the number of entries", sizePlace)
                : IntStream.range(0, columns)
                        .mapToLong(column -> rows - header.firstRow(column))
                        .sum();
        long found = entries(rows, columns, declared);
        if (found != declared) {
            throw sizePlace.error(
                    "the count does not match: " + declared + " entries are declared, but " + found + " follow");
        }
        PlacedMatrix real = parts.get(0).build(rows, columns);
        return header.values() < 2
                ? real
                : new Contents.Whole(Assembly.stabilizers(real, parts.get(1).build(rows, columns)));
    }

    /** Reads the declared entries, and counts those beyond them too. */
    private long entries(int rows, int columns, long declared) {
        int indices = header.coordinate() ? 2 : 0;
        int column = 0;
        int row = header.firstRow(0) - 1;
        long found = 0;
        for (List<String> words = nextWords(); !words.isEmpty(); words = nextWords()) {
            if (found++ >= declared) {
                continue;
            }
            if (words.size() != indices + header.values()) {
                throw lines.error(
                        "an entry must have " + (indices + header.values()) + " numbers, not " + words.size());
            }
            if (header.coordinate()) {
                row = Numbers.inRange(words.get(0), 1, rows, "the row index", lines.place()) - 1;
                column = Numbers.inRange(words.get(1), 1, columns, "the column index", lines.place()) - 1;
            } else if (++row == rows) {
                row = header.firstRow(++column);
            }
            entry(row, column, words.subList(indices, words.size()));
        }
        return found;
    }

    private void entry(int row, int column, List<String> values) {
        for (int part = 0; part < Math.max(1, values.size()); part++) {
            if (values.isEmpty() || isOdd(values.get(part))) {
                parts.get(part).add(row, column, lines.place().line());
                if (header.mirrored() && row != column) {
                    parts.get(part).add(column, row, lines.place().line());
                }
            }
        }
    }

    /** Signed matrices serve every field; any other value needs the field to be named. */
    private boolean isOdd(String word) {
        long value = Numbers.whole(word)
                .orElseThrow(() -> lines.error("the value " + Place.quote(word) + " is not in GF(2)"));
        if (!declaredBinary && (value < -1 || value > 1)) {
            throw lines.error("the value "
                    + value
                    + " is not in GF(2); if values are meant modulo 2, add the line '% Field: GF(2)'"
                    + " below the header");
        }
        return (value & 1) == 1;
    }

    /** The words of the next line that is not a comment; none at the end of the file. */
    private List<String> nextWords() {
        while (lines.next()) {
            String text = lines.text();
            if (text.indexOf('%') >= 0) {
                noteField(text);
            }
            List<String> words = Lines.split(Lines.before(text, "%"), " \t,;");
            if (!words.isEmpty()) {
                return words;
            }
        }
        return List.of();
    }

    private void noteField(String comment) {
        Matcher field = FIELD.matcher(comment);
        if (field.lookingAt()) {
            String name = String.valueOf(field.group(1)).replace(" ", "");
            if (!BINARY_FIELD.contains(name.toUpperCase(Locale.ROOT))) {
                throw lines.error("the field is " + Place.quote(name) + ", but qdcert works over GF(2) only");
            }
            declaredBinary = true;
        }
    }
}
