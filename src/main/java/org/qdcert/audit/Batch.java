package org.qdcert.audit;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qdcert.BadInputException;
import org.qdcert.Csv;
import org.qdcert.code.BbCode;
import org.qdcert.code.Code;
import org.qdcert.code.NamedCodes;
import org.qdcert.code.Quantity;
import org.qdcert.io.CodeFiles;
import org.qdcert.io.CsvTable;
import org.qdcert.io.CsvTable.Row;
import org.qdcert.io.Numbers;

/** A spreadsheet of codes: its rows as jobs, and the same rows with their results. */
public final class Batch {
    private static final List<String> INPUTS = List.of(
            "name", "code", "file", "l", "m", "a", "b", "hx", "hz", "checks", "observables", "quantity", "n", "k", "d");
    private static final List<String> RESULTS =
            List.of("n", "k", "lower", "upper", "status", "certificate", "nodes", "side", "witness", "note");
    private static final String PREFIX = "qdcert_";

    private final Path file;
    private final CsvTable table;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Quantity defaultQuantity;
    private final Consumer<String> warnings;

    /** Reads the table. Files that it names are read when their rows run, from the table's own folder. */
    public Batch(Path file, Quantity defaultQuantity, Consumer<String> warnings) {
        this.file = file;
        this.table = CsvTable.read(file, INPUTS);
        this.defaultQuantity = defaultQuantity;
        this.warnings = warnings;
        for (String name : INPUTS) {
            OptionalInt column = "l".equals(name) ? table.column(name, "ell", "\u2113") : table.column(name);
            if (column.isPresent()) {
                columns.put(name, column.getAsInt());
            }
        }
        if (Stream.of("name", "code", "file", "a", "hx", "checks").noneMatch(columns::containsKey)) {
            throw table.header().place().error("no column gives a code: use code; or l, m, a, b; or hx, hz; or checks");
        }
        if (table.rows().isEmpty()) {
            throw table.header().place().error("there are no rows below the header");
        }
    }

    public List<Job> jobs() {
        return table.rows().stream()
                .map(row -> Job.ofClaim(name(row), () -> claim(row)))
                .toList();
    }

    /** The table with the results of its first rows. A result whose name is a column already gets a prefix. */
    public String csv(List<Finding> findings) throws IOException {
        int width = Stream.concat(Stream.of(table.header()), table.rows().stream())
                .mapToInt(row -> row.cells().size())
                .max()
                .orElseThrow();
        List<String> header = cells(table.header(), width);
        for (String result : RESULTS) {
            String name = result;
            while (header.stream().anyMatch(name::equalsIgnoreCase)) {
                name = PREFIX + name;
            }
            header.add(name);
        }
        StringBuilder text = new StringBuilder();
        try (Csv csv = new Csv(text)) {
            csv.row(header);
            for (int i = 0; i < table.rows().size(); i++) {
                List<String> cells = cells(table.rows().get(i), width);
                cells.addAll(
                        i < findings.size()
                                ? FindingFormats.cells(findings.get(i), RESULTS)
                                : Collections.nCopies(RESULTS.size(), ""));
                csv.row(cells);
            }
        }
        return text.toString();
    }

    private static List<String> cells(Row row, int width) {
        return new ArrayList<>(IntStream.range(0, width).mapToObj(row::get).toList());
    }

    private String name(Row row) {
        return first(row, "name", "code", "file").orElse("line " + row.place().line());
    }

    private Claim claim(Row row) {
        try {
            if (row.cells().size() > table.header().cells().size()) {
                throw new BadInputException("the row has more cells than the header; quote any cell with a delimiter");
            }
            Quantity quantity = first(row, "quantity").map(Quantity::parse).orElse(defaultQuantity);
            // Not named after its line, so that a saved result is still found when rows move.
            return new Claim(
                    first(row, "name", "code", "file").orElse(""),
                    code(row),
                    quantity,
                    claimed(row, "n"),
                    claimed(row, "k"),
                    quantity == Quantity.D ? claimed(row, "d") : OptionalInt.empty(),
                    List.of());
        } catch (BadInputException | InvalidPathException unusable) {
            throw row.place().error(String.valueOf(unusable.getMessage()));
        }
    }

    /** Polynomials and matrices come first: beside them, a cell such as "gross" is only a label. */
    private Code code(Row row) {
        boolean polynomials = first(row, "l", "m", "a", "b").isPresent();
        boolean css = first(row, "hx", "hz").isPresent();
        boolean checks = first(row, "checks", "observables").isPresent();
        boolean whole = first(row, "file").isPresent();
        if (Stream.of(polynomials, css, checks, whole).filter(given -> given).count() > 1) {
            throw new BadInputException("the row gives its code in more than one way");
        }
        if (polynomials) {
            List<String> doubts = new ArrayList<>();
            int m = first(row, "m").isPresent() ? period(row, "m") : 1;
            BbCode code = BbCode.parse(period(row, "l"), m, required(row, "a"), required(row, "b"), doubts);
            doubts.forEach(doubt -> warnings.accept(row.place() + ": " + doubt));
            return code;
        }
        if (css) {
            return CodeFiles.readCss(path(row, "hx"), path(row, "hz"));
        }
        if (checks) {
            return CodeFiles.readChecks(
                    path(row, "checks"), first(row, "observables").isPresent() ? path(row, "observables") : null);
        }
        String word = first(row, "file", "code", "name").orElseThrow(() -> new BadInputException("no code is given"));
        return whole || word.contains(".") || word.contains("/")
                ? CodeFiles.read(file.resolveSibling(word))
                : NamedCodes.get(word);
    }

    private int period(Row row, String column) {
        return number(required(row, column))
                .orElseThrow(() -> new BadInputException("'" + column + "' must be a whole number"));
    }

    /** A cell such as "≤ 24" or "?" claims nothing that can be confirmed. */
    private OptionalInt claimed(Row row, String column) {
        Optional<String> cell = first(row, column);
        OptionalInt value = cell.map(Batch::number).orElse(OptionalInt.empty());
        if (cell.isPresent() && value.isEmpty()) {
            warnings.accept(row.place() + ": '" + column + "' is not a whole number, so it is not tested");
        }
        return value;
    }

    private static OptionalInt number(String cell) {
        // East Asian keyboards type full-width digits.
        StringBuilder ascii = new StringBuilder();
        cell.codePoints().forEach(c -> ascii.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        return Numbers.whole(ascii.toString()).stream()
                .filter(value -> value == (int) value)
                .mapToInt(value -> (int) value)
                .findAny();
    }

    private Path path(Row row, String column) {
        return file.resolveSibling(required(row, column));
    }

    private String required(Row row, String column) {
        return first(row, column).orElseThrow(() -> new BadInputException("'" + column + "' is missing"));
    }

    /** The first of these cells that is there and not empty. */
    private Optional<String> first(Row row, String... names) {
        for (String name : names) {
            Integer column = columns.get(name);
            if (column != null && !row.get(column).isEmpty()) {
                return Optional.of(row.get(column));
            }
        }
        return Optional.empty();
    }
}
