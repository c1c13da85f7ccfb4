package org.qdcert.report;

import org.qdcert.certificate.TraceSummary.Reason;
import org.qdcert.report.Mark.Shape;

/** How the page names and draws a reason for closing a node. */
record Rule(String name, String meaning, Mark mark) {
    static Rule of(Reason reason) {
        return switch (reason) {
            case BRANCH ->
                new Rule(
                        "branch",
                        "each free qubit of a failing check is refuted",
                        Mark.solid(Shape.CIRCLE, Drawing.INK));
            case TRIVIAL ->
                new Rule("connectivity", "the set is a trivial operator", Mark.solid(Shape.TRIANGLE, Drawing.ORANGE));
            case COVER ->
                new Rule(
                        "cover bound",
                        "mending its failing checks would take too many qubits",
                        Mark.hollow(Shape.CIRCLE, Drawing.BLUE));
            case DIFFUSION ->
                new Rule(
                        "diffusion bound",
                        "a linear program's dual bounds the weight",
                        Mark.solid(Shape.DIAMOND, Drawing.GREEN));
            case SPLIT ->
                new Rule(
                        "listed bound",
                        "shares in the certificate bound the weight",
                        Mark.hollow(Shape.SQUARE, Drawing.RED));
            case REGROWN ->
                new Rule(
                        "regrown",
                        "in a subtree that the checker grows by itself",
                        Mark.hollow(Shape.TRIANGLE, Drawing.MUTED));
        };
    }
}
