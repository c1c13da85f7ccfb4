package org.qdcert.report;

import java.util.List;
import org.qdcert.analysis.ExactSequence;
import org.qdcert.code.BbCode;
import org.qdcert.report.Drawing.Anchor;
import org.qdcert.report.Table.Cell;

/** The exact sequence of Rowshan and Devitt, with the dimension of each term. */
final class SequenceSection {
    private static final double MIDDLE = 66;

    /** One quotient, with the dimensions of the space and of the subspace. */
    private record Term(String role, String quotient, String latex, int space, int subspace) {
        int dimension() {
            return space - subspace;
        }

        List<Cell> row() {
            Cell name = new Cell(Cell.text(quotient).html(), latex, null);
            return List.of(name, Cell.number(space), Cell.number(subspace), Cell.number(dimension()));
        }
    }

    private SequenceSection() {}

    static Section of(BbCode code) {
        ExactSequence sequence = ExactSequence.of(code);
        List<Term> terms = List.of(
                new Term(
                        "annihilator",
                        "ann(a) / b·ann(a)",
                        "$\\mathrm{ann}(a)/b\\,\\mathrm{ann}(a)$",
                        sequence.annihilator().dimension(),
                        sequence.trivialAnnihilator().dimension()),
                new Term(
                        "logical classes",
                        "K / S",
                        "$K/S$",
                        code.n() - code.hx().rank(),
                        code.hz().rank()),
                new Term(
                        "colon",
                        "(a : b) / (a)",
                        "$(a:b)/(a)$",
                        sequence.colon().dimension(),
                        sequence.principal().dimension()));
        return new Section(
                "sequence",
                "Exact sequence",
                Block.paragraph(
                        "K holds the Z operators (u, v) with au + bv = 0, and S the stabilizers. The map π keeps v"
                                + " modulo (a). A logical class is in the annihilator component if π sends it to 0, and in the"
                                + " colon component otherwise (Rowshan and Devitt)."),
                Block.columns(
                        new Figure("sequence", draw(terms), "The two outer dimensions add up to k."),
                        new Table(
                                "sequence",
                                Table.header("dimension of", "space", "subspace", "quotient"),
                                terms.stream().map(Term::row).toList(),
                                false)));
    }

    private static Drawing draw(List<Term> terms) {
        Drawing drawing = new Drawing(Drawing.WIDTH, 126, "The exact sequence and its dimensions");
        double[] edges = {44, 168, 202, 298, 332, 436};
        drawing.label(12, MIDDLE + 5, Anchor.MIDDLE, Drawing.INK, "0");
        drawing.label(Drawing.WIDTH - 12, MIDDLE + 5, Anchor.MIDDLE, Drawing.INK, "0");
        arrow(drawing, 18, edges[0], "");
        arrow(drawing, edges[1], edges[2], "ι");
        arrow(drawing, edges[3], edges[4], "π");
        arrow(drawing, edges[5], Drawing.WIDTH - 18, "");
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            double centre = (edges[2 * i] + edges[2 * i + 1]) / 2;
            drawing.box(edges[2 * i], MIDDLE - 34, edges[2 * i + 1] - edges[2 * i], 68, Drawing.PANEL)
                    .attr("stroke", i == 1 ? Drawing.INK : Drawing.RULE)
                    .attr("rx", 7);
            drawing.label(centre, MIDDLE - 43, Anchor.MIDDLE, Drawing.MUTED, term.role);
            drawing.label(centre, MIDDLE - 11, Anchor.MIDDLE, Drawing.INK, term.quotient);
            drawing.label(centre, MIDDLE + 21, Anchor.MIDDLE, Drawing.BLUE, Text.count(term.dimension()))
                    .attr("font-size", 25)
                    .attr("font-weight", "bold");
            drawing.label(centre, MIDDLE + 51, Anchor.MIDDLE, Drawing.MUTED, term.space + " − " + term.subspace);
        }
        return drawing;
    }

    private static void arrow(Drawing drawing, double from, double to, String name) {
        String path = "M" + (from + 4) + " " + MIDDLE + "H" + (to - 4) + "m-5 -4l5 4l-5 4";
        drawing.add("path", "d", path, "fill", "none", "stroke", Drawing.INK, "stroke-width", 1.2);
        if (!name.isEmpty()) {
            drawing.label((from + to) / 2, MIDDLE - 8, Anchor.MIDDLE, Drawing.INK, name)
                    .attr("font-size", 15);
        }
    }
}
