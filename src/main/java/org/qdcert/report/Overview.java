package org.qdcert.report;

import java.io.IOException;
import java.util.Optional;
import org.qdcert.certificate.Certificate;
import org.qdcert.certificate.Proof;
import org.qdcert.certificate.Statement;
import org.qdcert.code.Witness;
import org.qdcert.report.Drawing.Anchor;

/** A whole certificate in one picture: the witness beside the tree. */
final class Overview {
    private static final double MARGIN = 30;
    private static final double TOP = 176;
    private static final int LONGEST_NAME = 24;

    private Overview() {}

    /** Nothing unless the bounds meet, and one small tree proves the lower. */
    static Optional<Figure> of(String name, Certificate certificate) throws IOException {
        Statement statement = certificate.statement();
        Witness witness = statement.witness();
        long nodes = certificate.nodes();
        if (witness == null
                || !statement.isExact()
                || certificate.proofs().size() != 1
                || nodes == 0
                || nodes > ProofTree.LIMIT) {
            return Optional.empty();
        }
        Optional<Drawing> picture = OperatorSections.figure(statement, witness).map(Figure::drawing);
        if (picture.isEmpty()) {
            return Optional.empty();
        }
        Proof proof = certificate.proofs().get(0);
        Drawing tree = ProofTree.draw(proof.trace());
        double treeScale = 0.78;
        double right = Drawing.WIDTH + 2 * MARGIN;
        double height = Math.max(TOP + picture.get().height(), 74 + treeScale * tree.height()) + 14;
        String title = name.length() > LONGEST_NAME
                ? Wording.parameters(statement)
                : name + " " + Wording.parameters(statement);
        Drawing drawing =
                new Drawing(right + treeScale * tree.width() + MARGIN, height, title + ": a witness and a proof");
        drawing.label(MARGIN, 56, Anchor.START, Drawing.INK, title)
                .attr("font-size", 28)
                .attr("font-weight", "bold");
        String symbol = statement.quantity().label();
        heading(
                drawing,
                MARGIN,
                TOP - 32,
                symbol + " ≤ " + witness.weight(),
                "one " + Wording.target(statement, witness.side()) + " of weight " + witness.weight());
        drawing.place(picture.get(), MARGIN - 20, TOP, 1);
        heading(
                drawing,
                right,
                42,
                symbol + " ≥ " + statement.lower(),
                "a search of " + Text.count(nodes, "node", "nodes") + " rules out anything lighter");
        drawing.place(tree, right, 74, treeScale);
        return Optional.of(new Figure("overview", drawing, "The two halves of the certificate."));
    }

    private static void heading(Drawing drawing, double x, double y, String bound, String reason) {
        drawing.label(x, y, Anchor.START, Drawing.BLUE, bound)
                .attr("font-size", 20)
                .attr("font-weight", "bold");
        drawing.label(x, y + 21, Anchor.START, Drawing.MUTED, reason).attr("font-size", 15);
    }
}
