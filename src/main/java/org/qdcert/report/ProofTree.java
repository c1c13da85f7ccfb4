package org.qdcert.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qdcert.certificate.Trace;
import org.qdcert.certificate.TraceSummary;
import org.qdcert.certificate.TraceSummary.Reason;

/** Draws every node of a small trace: the empty set at the centre, and one more qubit on each ring. */
final class ProofTree {
    /** The most nodes that are drawn. */
    static final int LIMIT = 4_000;

    private static final double CENTRE = Drawing.WIDTH / 2;
    private static final double OUTERMOST = CENTRE - 14;

    private record Node(int parent, int depth, Reason reason) {}

    private final List<Node> nodes = new ArrayList<>(List.of(new Node(0, 0, Reason.BRANCH)));

    private ProofTree() {}

    static Drawing draw(Trace trace) throws IOException {
        ProofTree tree = new ProofTree();
        TraceSummary.of(trace, tree::add);
        return tree.draw();
    }

    private Drawing draw() {
        int deepest = nodes.stream().mapToInt(Node::depth).max().orElse(0);
        double ring = OUTERMOST / Math.max(3, deepest);
        double[] angles = angles();
        Drawing drawing = new Drawing(Drawing.WIDTH, Drawing.WIDTH, "The tree of the proof");
        for (int depth = 1; depth <= deepest; depth++) {
            drawing.add("circle", "cx", CENTRE, "cy", CENTRE, "r", depth * ring, "fill", "none", "stroke", "#e6eaf1");
        }
        StringBuilder edges = new StringBuilder();
        for (int i = 1; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            double from = node.parent == 0 ? angles[i] : angles[node.parent];
            double inner = (node.depth - 1) * ring;
            // Along the parent's ring, then outwards, so that no two edges cross.
            edges.append("M" + point(from, inner) + "A" + Text.decimal(inner) + " " + Text.decimal(inner) + " 0 0 "
                    + (angles[i] > from ? "1 " : "0 ") + point(angles[i], inner) + "L"
                    + point(angles[i], inner + ring));
        }
        double radius = Math.max(1.1, Math.min(5, 42 / Math.sqrt(nodes.size())));
        drawing.add(
                "path", "d", edges, "fill", "none", "stroke", Drawing.MUTED, "stroke-width", Math.min(1, radius / 2.6));
        for (int i = 1; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            double size = node.reason == Reason.BRANCH ? 0.6 * radius : radius;
            drawing.mark(
                    Rule.of(node.reason).mark(),
                    x(angles[i], node.depth * ring),
                    y(angles[i], node.depth * ring),
                    size);
        }
        List<Legend.Entry> key = nodes.stream()
                .skip(1)
                .map(Node::reason)
                .distinct()
                .sorted()
                .map(Rule::of)
                .map(rule -> new Legend.Entry(rule.mark(), rule.name()))
                .toList();
        return Legend.below(drawing, key);
    }

    /** Each leaf has a wedge, wider near the centre where there is less room. A node lies amid its leaves. */
    private double[] angles() {
        double[] start = new double[nodes.size()];
        double[] end = new double[nodes.size()];
        double total = 0;
        for (int i = 1; i < nodes.size(); i++) {
            start[i] = total;
            if (i + 1 == nodes.size() || nodes.get(i + 1).parent != i) {
                total += 1.0 / nodes.get(i).depth;
                for (int above = i; above != 0; above = nodes.get(above).parent) {
                    end[above] = total;
                }
            }
        }
        double scale = Math.PI / total;
        double[] angles = new double[nodes.size()];
        Arrays.setAll(angles, i -> (start[i] + end[i]) * scale);
        return angles;
    }

    private static String point(double angle, double radius) {
        return Text.decimal(x(angle, radius)) + " " + Text.decimal(y(angle, radius));
    }

    private static double x(double angle, double radius) {
        return CENTRE + radius * StrictMath.sin(angle);
    }

    private static double y(double angle, double radius) {
        return CENTRE - radius * StrictMath.cos(angle);
    }

    private void add(Reason reason, int depth) {
        int parent = nodes.size() - 1;
        while (nodes.get(parent).depth >= depth) {
            parent = nodes.get(parent).parent;
        }
        nodes.add(new Node(parent, depth, reason));
    }
}
