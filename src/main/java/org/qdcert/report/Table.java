package org.qdcert.report;

import static j2html.TagCreator.button;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.pre;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;
import static java.util.stream.Collectors.joining;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A table, as HTML and as LaTeX. The name is that of its LaTeX file. */
record Table(String name, List<Cell> header, List<List<Cell>> rows, boolean sortable) implements Block {
    /** One entry. A cell with a value is set as a number and sorted by that value. */
    record Cell(DomContent html, String latex, @Nullable Double value) {
        static Cell text(String words) {
            return new Cell(j2html.TagCreator.text(Text.printable(words)), Text.latex(words), null);
        }

        static Cell number(long value) {
            return number(Text.count(value), value);
        }

        static Cell number(String words, double value) {
            Cell cell = text(words);
            return new Cell(cell.html, cell.latex, value);
        }

        Cell shownAs(DomContent other) {
            return new Cell(other, latex, value);
        }
    }

    static List<Cell> header(String... titles) {
        return List.of(titles).stream().map(Cell::text).toList();
    }

    @Override
    public DomContent html() {
        DomContent grid = table(thead(tr(each(columns().mapToObj(this::heading)))), tbody(each(rows, this::row)))
                .withCondClass(sortable, "sortable");
        DomContent save = button("Save LaTeX").withType("button").withData("save-latex", name + ".tex");
        return div(div(grid).withClass("scroll").withTabindex(0), details(summary("LaTeX"), pre(latex()), save))
                .withClass("table")
                .withId("table-" + name);
    }

    /** A {@code tabular} that needs no package. */
    String latex() {
        String alignment = columns().mapToObj(c -> isNumeric(c) ? "r" : "l").collect(joining());
        return "\\begin{tabular}{" + alignment + "}\n\\hline\n" + latex(header) + "\\hline\n"
                + rows.stream().map(Table::latex).collect(joining()) + "\\hline\n\\end{tabular}\n";
    }

    private static String latex(List<Cell> row) {
        return row.stream().map(Cell::latex).collect(joining(" & ", "", " \\\\\n"));
    }

    private DomContent heading(int column) {
        DomContent title = header.get(column).html;
        return th(sortable ? button(title).withType("button") : title)
                .attr("scope", "col")
                .withCondClass(isNumeric(column), "number");
    }

    private DomContent row(List<Cell> cells) {
        return tr(each(
                cells,
                cell -> cell.value == null
                        ? td(cell.html)
                        : td(cell.html).withClass("number").withData("value", cell.value.toString())));
    }

    private IntStream columns() {
        return IntStream.range(0, header.size());
    }

    private boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).value != null);
    }
}
