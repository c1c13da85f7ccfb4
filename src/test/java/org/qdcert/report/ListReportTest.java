package org.qdcert.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qdcert.report.Row.Distance;
import org.qdcert.report.Row.Standing;
import org.w3c.dom.Element;

class ListReportTest {
    private static final Row GROSS = new Row("gross", Standing.PROVED, "confirmed", new Distance(144, 12, 12, 12), "");

    @Test
    void usersTextStaysText() throws Exception {
        String name = "</title></svg><script>\"'&lt;\u0000\uD800 ]]> \\input{x} $&#%_^~";
        Row row = new Row(name, Standing.PROVED, "proved", GROSS.distance(), "[1ex] a--b\n<b>");
        Page page = ListReport.of(name, name, List.of(row));
        assertEquals(2, page.html().split("<script>").length);
        assertFalse(page.html().contains("<b>"));
        String tooltip =
                Svg.elements(page.figures().get("merit.svg"), "title").get(0).getTextContent();
        assertEquals(name.replace("\u0000\uD800", "\uFFFD\uFFFD") + ": n = 144, k = 12, d = 12", tooltip);
        String latex = page.tables().get("codes.tex");
        assertTrue(latex.contains(
                "\\textbackslash{}input\\{x\\} \\$\\&\\#\\%\\_\\textasciicircum{}\\textasciitilde{} & proved"));
        assertTrue(latex.contains("& {[}1ex] a-{}-b \\textless{}b\\textgreater{} \\\\\n"), latex);
    }

    @Test
    void theKindsOfPointDifferInShapeAndNotOnlyInColour() throws Exception {
        Page page = ListReport.of(
                "",
                "",
                List.of(
                        GROSS,
                        new Row("open", Standing.OPEN, "open", new Distance(360, 12, 20, 24), ""),
                        new Row("no witness", Standing.OPEN, "open", new Distance(756, 16, 20, null), ""),
                        new Row("wrong", Standing.REFUTED, "refuted", new Distance(72, 12, 6, 6), ""),
                        new Row("unread", Standing.SKIPPED, "error", null, "")));
        List<Element> points = Svg.elements(page.figures().get("merit.svg"), "path").stream()
                .filter(Element::hasChildNodes)
                .toList();
        assertEquals(
                4,
                points.stream().map(point -> point.getAttribute("d")).distinct().count());
        assertTrue(page.tables().get("codes.tex").contains("""
                gross & confirmed & 144 & 12 & 12 & 12 \\\\
                open & open & 360 & 12 & 20--24 & 13.33--19.2 \\\\
                no witness & open & 756 & 16 & $\\ge$ 20 & $\\ge$ 8.47 \\\\
                """));
    }

    @Test
    void aLongListKeepsItsRefutedClaimsAndSaysWhatItLeftOut() {
        List<Row> rows = new ArrayList<>(Collections.nCopies(ListReport.LIMIT + 2, GROSS));
        rows.add(new Row("last", Standing.REFUTED, "refuted", null, ""));
        Page page = ListReport.of("", "", rows);
        assertTrue(page.html().contains("Left out: </strong>3 rows"));
        assertTrue(page.tables().get("codes.tex").contains("last & refuted"));
    }

    @Test
    void oneHugeUpperBoundDoesNotFlattenThePlot() throws Exception {
        Row small = new Row("bb72", Standing.PROVED, "proved", new Distance(72, 12, 6, 6), "");
        Row huge = new Row("huge", Standing.OPEN, "open", new Distance(674, 86, 1, 89), "");
        String svg =
                ListReport.of("", "", List.of(GROSS, small, huge)).figures().get("merit.svg");
        List<Element> points = Svg.elements(svg, "path").stream()
                .filter(Element::hasChildNodes)
                .toList();
        assertTrue(Svg.place(points.get(2))[1] - Svg.place(points.get(1))[1] > 10);
    }

    @Test
    void anEmptyListSaysSo() {
        assertTrue(ListReport.of("", "", List.of()).html().contains("There is no code to list."));
    }
}
