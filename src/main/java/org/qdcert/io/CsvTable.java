package org.qdcert.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table with a header, as a spreadsheet saves it: separated by commas, semicolons, tabs or bars,
 * perhaps with a title above the header, empty rows and {@code #} comments.
 *
 * @param header the column names as they were written
 * @param rows the rows below it, without empty ones and comments
 */
public record CsvTable(Row header, List<Row> rows) {
    /** The most rows that a table may have. */
    public static final int MAX_ROWS = 100_000;

    private static final int CHARACTERS_PER_ROW = 200;
    private static final String DELIMITERS = ",;\t|";
    private static final int HEADER_WITHIN = 50;
    private static final Pattern IGNORED_IN_NAMES = Pattern.compile("[\\s_-]");

    /**
     * One row. It may have more or fewer cells than the header.
     *
     * @param place where the row starts
     * @param cells trimmed, without the empty ones at the end
     */
    public record Row(Place place, List<String> cells) {
        /** The cell in a column, or "" if the row ends before it. */
        public String get(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Reads a table. Its header is the early row that holds the most of {@code knownColumns}. */
    public static CsvTable read(Path file, Collection<String> knownColumns) {
        return read(TextInput.read(file), knownColumns);
    }

    /** As {@link #read(Path, Collection)}, from text that is already decoded. */
    public static CsvTable read(TextInput input, Collection<String> knownColumns) {
        return read(input, knownColumns, MAX_ROWS);
    }

    /** As {@link #read(TextInput, Collection)}, with another limit on the rows. */
    public static CsvTable read(TextInput input, Collection<String> knownColumns, int maxRows) {
        long maxCharacters = (long) CHARACTERS_PER_ROW * Math.max(maxRows, MAX_ROWS);
        if (input.text().length() > maxCharacters) {
            throw input.place().error("a table is limited to " + maxCharacters + " characters");
        }
        input.requireUnicode();
        Set<String> known = knownColumns.stream().map(CsvTable::key).collect(Collectors.toSet());
        long mostKnown = 0;
        char delimiter = ',';
        int headerIndex = 0;
        for (char candidate : DELIMITERS.toCharArray()) {
            List<Row> head = parse(input, candidate, HEADER_WITHIN, false);
            for (int i = 0; i < head.size(); i++) {
                long count = head.get(i).cells().stream()
                        .map(CsvTable::key)
                        .distinct()
                        .filter(known::contains)
                        .count();
                if (count > mostKnown) {
                    mostKnown = count;
                    delimiter = candidate;
                    headerIndex = i;
                }
            }
        }
        if (mostKnown == 0) {
            String names = knownColumns.stream().sorted().collect(Collectors.joining(", "));
            throw input.place().error("has no header row with any of the columns " + names);
        }
        List<Row> all = parse(input, delimiter, HEADER_WITHIN + maxRows + 1, true);
        if (all.size() - headerIndex - 1 > maxRows) {
            throw input.place().error("has more than the limit of " + maxRows + " rows");
        }
        return new CsvTable(all.get(headerIndex), List.copyOf(all.subList(headerIndex + 1, all.size())));
    }

    /** The column that has one of these names, whatever its case, spaces, hyphens and underscores. */
    public OptionalInt column(String... names) {
        Set<String> keys = Stream.of(names).map(CsvTable::key).collect(Collectors.toSet());
        OptionalInt found = OptionalInt.empty();
        for (int i = 0; i < header.cells().size(); i++) {
            if (keys.contains(key(header.get(i)))) {
                if (found.isPresent()) {
                    throw header.place()
                            .error("columns %d and %d both give '%s'; rename one"
                                    .formatted(found.getAsInt() + 1, i + 1, names[0]));
                }
                found = OptionalInt.of(i);
            }
        }
        return found;
    }

    private static String key(String name) {
        return IGNORED_IN_NAMES.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static List<Row> parse(TextInput input, char delimiter, int most, boolean strict) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        Place place = new Place(input.source(), 1);
        try (CSVParser parser = CSVParser.parse(input.text(), format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (rows.size() < most && records.hasNext()) {
                List<String> cells = trimmed(records.next());
                if (!cells.isEmpty() && !isComment(cells)) {
                    rows.add(new Row(place, cells));
                }
                place = new Place(input.source(), (int) parser.getCurrentLineNumber() + 1);
            }
        } catch (IOException | UncheckedIOException e) {
            if (strict) {
                throw place.error("a quotation mark is not closed");
            }
        }
        return rows;
    }

    private static List<String> trimmed(CSVRecord record) {
        List<String> cells = record.stream().map(String::strip).toList();
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }

    /** A row named "#1", or a column named "#", is not a comment. */
    private static boolean isComment(List<String> cells) {
        String first = cells.get(0);
        return first.startsWith("# ") || (first.startsWith("#") && cells.size() == 1);
    }
}
