package org.qdcert;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Writes CSV in which text stays text: a cell that a spreadsheet would run as a formula gets a leading apostrophe. */
public final class Csv implements Closeable, Flushable {
    private static final String FORMULA_STARTS = "=+-@";

    private final CSVPrinter printer;

    public Csv(Appendable out) throws IOException {
        printer = new CSVPrinter(
                out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    }

    /** Writes one row. A null is an empty cell, and a {@link Number} is written as it is. */
    public void row(@Nullable Object... cells) throws IOException {
        row(Arrays.asList(cells));
    }

    public void row(Iterable<? extends @Nullable Object> cells) throws IOException {
        for (Object cell : cells) {
            printer.print(cell == null ? "" : cell instanceof Number ? cell : defuse(cell.toString()));
        }
        printer.println();
    }

    private static String defuse(String text) {
        String visible = text.stripLeading();
        return !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
    }

    @Override
    public void flush() throws IOException {
        printer.flush();
    }

    /** Flushes, and closes the destination if it can be closed. */
    @Override
    public void close() throws IOException {
        printer.close(true);
    }
}
