package org.qdcert.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.qdcert.code.Limits;

/** Cuts the text of a dense matrix into rows of cells: by lines, or by brackets where it has them. */
final class DenseRows {
    private static final Pattern BRACKETED = Pattern.compile(
            "\\s*+(\\w++\\s*+:?=\\s*+)?+([\\w.]++\\()?+\\[[\\s\\d.,;eE+\\[\\]-]*+(dtype=\\w++)?+\\)?+\\s*+");

    private DenseRows() {}

    /** Hands over each row, without the empty cells at its end. */
    static void forEach(TextInput input, BiConsumer<List<String>, Place> consumer) {
        Lines lines = new Lines(input);
        while (lines.next()) {
            if (BRACKETED.matcher(lines.text()).matches()) {
                bracketed(lines, consumer);
            } else {
                List<String> cells = cells(lines.text());
                if (!cells.isEmpty()) {
                    consumer.accept(cells, lines.place());
                }
            }
        }
    }

    static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        String text = line.replace("\"", "");
        char delimiter = delimiter(text);
        if (delimiter == ' ') {
            return Lines.split(text, " \t,;");
        }
        int start = 0;
        while (start <= text.length()) {
            int end = text.indexOf(delimiter, start);
            end = end < 0 ? text.length() : end;
            cells.add(text.substring(start, end).strip());
            start = end + 1;
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        // Tabs that only indent, or a semicolon that only ends a row, are not the delimiter.
        return cells.stream().filter(cell -> !cell.isEmpty()).count() == 1 ? Lines.split(text, " \t,;") : cells;
    }

    /** A comma comes after a semicolon and a tab, since beside them it is a decimal mark. */
    private static char delimiter(String line) {
        for (char candidate : ";\t,|".toCharArray()) {
            if (line.indexOf(candidate) >= 0 && (candidate != '\t' || hasTabbedCells(line))) {
                return candidate;
            }
        }
        return ' ';
    }

    private static boolean hasTabbedCells(String line) {
        return line.strip().indexOf('\t') >= 0 && !line.contains(",\t");
    }

    /**
     * Reads up to the bracket that closes the first. In nested lists a row ends at its bracket, since
     * NumPy wraps long rows; in MATLAB's single pair it ends at a semicolon or with the line.
     */
    private static void bracketed(Lines lines, BiConsumer<List<String>, Place> consumer) {
        List<String> row = new ArrayList<>();
        int depth = 0;
        String text = lines.text().substring(lines.text().indexOf('['));
        while (true) {
            for (String word :
                    Lines.split(text.replace("[", " [ ").replace("]", " ] ").replace(";", " ; "), " \t,")) {
                if ("[".equals(word)) {
                    depth++;
                } else if ("]".equals(word) || ";".equals(word)) {
                    depth -= "]".equals(word) ? 1 : 0;
                    flush(row, lines, consumer);
                } else if (depth > 0 || !word.endsWith(")")) {
                    row.add(word);
                }
            }
            if (row.size() > Limits.MAX_QUBITS || depth <= 1) {
                flush(row, lines, consumer);
            }
            if (depth <= 0) {
                return;
            }
            lines.require("the closing bracket");
            text = lines.text();
        }
    }

    private static void flush(List<String> row, Lines lines, BiConsumer<List<String>, Place> consumer) {
        if (!row.isEmpty()) {
            consumer.accept(List.copyOf(row), lines.place());
            row.clear();
        }
    }
}
