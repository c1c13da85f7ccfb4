package org.qdcert.io;

import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A matrix of zeros and ones, one row on each line, perhaps with a title, a header and labels. */
final class DenseText {
    private static final int NOT_A_BIT = -1;
    private static final Pattern CORNER = Pattern.compile("(?i)check|row|index|id|name|label|stabili[sz]er");

    private final MatrixBuilder ones;
    private int rows;
    private int width;
    // The cells before the first entry of a row: empty columns, and a label.
    private int margin;
    private boolean labelled;
    private boolean wordLabels;
    private int headerIndent = -1;
    private int headerEnd;
    private long declaredRows = -1;
    private long declaredColumns = -1;
    private Place declaration;
    // The last line that was taken for a title, if it holds a 0 or a 1 and so could be a faulty row.
    private List<String> doubtful = List.of();
    private Place doubtfulPlace;

    private DenseText(TextInput input) {
        ones = new MatrixBuilder(input.source());
        declaration = input.place();
        doubtfulPlace = input.place();
    }

    static PlacedMatrix read(TextInput input) {
        DenseText text = new DenseText(input);
        DenseRows.forEach(input, text::accept);
        if (text.rows == 0) {
            throw input.place().error("holds no matrix or code in a format that qdcert reads");
        }
        if ((text.declaredRows >= 0 && text.declaredRows != text.rows)
                || (text.declaredColumns >= 0 && text.declaredColumns != text.width)) {
            throw text.declaration.error("the count does not match: the matrix below has " + text.rows + " rows and "
                    + text.width + " columns");
        }
        return text.ones.build(text.rows, text.width);
    }

    /** Whether a line is meant as a row, even with a slip in it, and not as a title or a header. */
    static boolean resembles(List<String> cells) {
        long bits = 0;
        long others = 0;
        long binaryDigits = 0;
        long signs = 0;
        for (String cell : cells) {
            long digits = cell.chars().filter(c -> c == '0' || c == '1').count();
            binaryDigits += digits;
            signs += cell.chars().filter(Character::isLetterOrDigit).count();
            if (bit(cell) != NOT_A_BIT) {
                bits++;
            } else if (cell.length() > 3 && 4 * digits >= 3L * cell.length()) {
                bits += digits;
            } else if (!cell.isEmpty()) {
                others++;
            }
        }
        boolean wordless = cells.stream().allMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell));
        boolean names = cells.size() > 1 && cells.stream().allMatch(cell -> cell.isEmpty() || isWord(cell));
        return wordless || (!names && (bits >= (others == 0 ? 1 : Math.max(2, others)) || 2 * binaryDigits > signs));
    }

    private void accept(List<String> cells, Place place) {
        if (rows == 0) {
            if (precedesMatrix(cells, place)) {
                return;
            }
            if (doubtful.size() == cells.size()) {
                throw doubtfulPlace.error(
                        "this line is as wide as the rows below it, but has entries that are not in GF(2)");
            }
            margin = indent(cells);
            // A label is a word, or whatever stands under the empty corner of a header.
            labelled = cells.size() > margin + 1
                    && (isWord(cells.get(margin)) || (headerIndent == margin + 1 && headerEnd == cells.size()));
            wordLabels = labelled && isWord(cells.get(margin));
        }
        requireClearLabel(cells, place);
        if (indent(cells) != margin) {
            throw place.error("a cell is empty; write 0 for zero");
        }
        List<String> entries = cells.subList(margin + (labelled ? 1 : 0), cells.size());
        row(entries.size() == 1 ? unpacked(entries.get(0)) : entries, place);
    }

    /** A word in the first cell could be a mistyped entry, unless every row starts with a name. */
    private void requireClearLabel(List<String> cells, Place place) {
        String label = cells.get(indent(cells));
        if (wordLabels && label.matches("[OoIl]")) {
            throw place.error(Place.quote(label) + " is neither 0 nor 1");
        }
        if (wordLabels && !isWord(label)) {
            throw place.error("the first row starts with a label, but this row does not");
        }
    }

    private boolean precedesMatrix(List<String> cells, Place place) {
        int indent = indent(cells);
        List<String> filled = cells.subList(indent, cells.size());
        if (indent == 0 && declaredColumns < 0 && isSize(filled)) {
            declaredRows = Numbers.whole(filled.get(0)).orElse(0);
            declaredColumns = Numbers.whole(filled.get(1)).orElse(0);
            declaration = place;
            return true;
        }
        boolean corner = filled.size() > 1 && isWord(filled.get(0)) && isNumbering(filled.subList(1, filled.size()));
        boolean numbering = isNumbering(filled) && declaredColumns < 0;
        if (!corner && !numbering && resembles(cells)) {
            return false;
        }
        boolean namedCorner = filled.size() > 1 && CORNER.matcher(filled.get(0)).matches();
        headerIndent = indent + (corner || namedCorner ? 1 : 0);
        headerEnd = cells.size();
        doubtful = !corner && !numbering && cells.stream().anyMatch(cell -> bit(cell) != NOT_A_BIT) ? cells : List.of();
        doubtfulPlace = place;
        if (corner || numbering || (namedCorner && filled.get(1).matches("\\D+\\d+"))) {
            declaredColumns = headerEnd - headerIndent;
            declaration = place;
        }
        return true;
    }

    private void row(List<String> entries, Place place) {
        if (rows > 0 && entries.size() != width) {
            throw place.error(
                    entries.stream().allMatch(entry -> bit(entry) != NOT_A_BIT)
                            ? "the widths differ: this row has " + entries.size() + " entries, and the first has "
                                    + width
                            : "expected a row of " + width + " zeros and ones, not "
                                    + Place.quote(String.join(" ", entries)));
        }
        width = entries.size();
        MatrixBuilder.checkShape(rows + 1L, width, place);
        for (int column = 0; column < width; column++) {
            String entry = entries.get(column);
            int bit = bit(entry);
            if (bit == NOT_A_BIT) {
                throw place.error("entry " + (column + 1) + " of the row is "
                        + (entry.isEmpty()
                                ? "empty; write 0 for zero"
                                : Place.quote(entry) + ", which is not in GF(2)"));
            }
            if (bit == 1) {
                ones.add(rows, column, place.line());
            }
        }
        rows++;
    }

    private static int indent(List<String> cells) {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    private static boolean isWord(String cell) {
        return bit(cell) == NOT_A_BIT && !cell.isEmpty() && Character.isLetter(cell.charAt(0));
    }

    /** The line "ROWS COLUMNS", which some programs put first. */
    private static boolean isSize(List<String> cells) {
        return cells.size() == 2
                && Numbers.whole(cells.get(0)).orElse(-1) >= 0
                && Numbers.whole(cells.get(1)).orElse(0) > 2;
    }

    /** A header 0, 1, 2, ... or 1, 2, 3, ..., as pandas and R write it. */
    private static boolean isNumbering(List<String> cells) {
        long first = cells.size() < 3 ? -1 : Numbers.whole(cells.get(0)).orElse(-1);
        return (first == 0 || first == 1)
                && IntStream.range(0, cells.size())
                        .allMatch(i -> Numbers.whole(cells.get(i)).orElse(-1) == first + i);
    }

    private static List<String> unpacked(String cell) {
        return cell.chars().allMatch(c -> c >= '0' && c <= '9')
                ? cell.chars().mapToObj(Character::toString).toList()
                : List.of(cell);
    }

    private static int bit(String cell) {
        if ("0".equals(cell) || ".".equals(cell) || "false".equalsIgnoreCase(cell)) {
            return 0;
        }
        if ("1".equals(cell) || "true".equalsIgnoreCase(cell)) {
            return 1;
        }
        // Digits alone, such as 01, are a packed row and not a number.
        OptionalLong value = cell.chars().allMatch(Character::isDigit)
                ? OptionalLong.empty()
                : Numbers.whole(cell.replace(',', '.'));
        return value.orElse(-1) == 0 || value.orElse(-1) == 1 ? (int) value.getAsLong() : NOT_A_BIT;
    }
}
