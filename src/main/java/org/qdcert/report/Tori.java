package org.qdcert.report;

import j2html.tags.ContainerTag;
import java.util.Arrays;
import org.qdcert.algebra.Torus;
import org.qdcert.report.Drawing.Anchor;
import org.qdcert.report.Mark.Shape;

/** Draws a set of qubits of a BB code on its two tori. A long torus is cut into bands, like lines of text. */
final class Tori {
    /** The most qubits that are drawn. */
    static final int LIMIT = 2_400;

    private static final int WIDEST = 32;
    private static final int BAND = 20;
    private static final int WIDEST_IN_A_PAIR = 12;
    private static final double LEFT = 34;
    private static final double TOP = 30;
    private static final double BOTTOM = 24;
    private static final Mark[] MARKS = {
        Mark.solid(Shape.CIRCLE, Drawing.BLUE), Mark.solid(Shape.SQUARE, Drawing.ORANGE)
    };

    private final Torus torus;
    private final boolean turned;
    private final int length;
    private final int rows;
    private final int columns;
    private final int bands;
    private final boolean paired;
    private final double cell;

    Tori(Torus torus) {
        this(torus, false);
    }

    /** With {@code stacked}, one block stands above the other even if there is room for both side by side. */
    Tori(Torus torus, boolean stacked) {
        this.torus = torus;
        turned = torus.m() > torus.l() && (torus.m() > WIDEST || torus.l() == 1);
        length = turned ? torus.m() : torus.l();
        rows = turned ? torus.l() : torus.m();
        columns = length > WIDEST ? BAND : length;
        bands = (length + columns - 1) / columns;
        paired = !stacked && columns <= WIDEST_IN_A_PAIR;
        cell = Math.min(stacked ? Drawing.WIDTH : 36, (Drawing.WIDTH / (paired ? 2 : 1) - LEFT - 10) / columns);
    }

    Drawing draw(int[] qubits, String description) {
        return draw(qubits, description, false);
    }

    /** Also holds a hidden mark on every other qubit, for the page's script to show. */
    Drawing drawChangeable(int[] qubits, String description) {
        return draw(qubits, description, true);
    }

    private Drawing draw(int[] qubits, String description, boolean changeable) {
        double height = TOP + bands * bandHeight() - gap() + BOTTOM;
        Drawing drawing = new Drawing(Drawing.WIDTH, paired ? height : 2 * height, description);
        for (int block = 0; block < 2; block++) {
            double left = LEFT + (paired ? block * Drawing.WIDTH / 2 : 0);
            double top = TOP + (paired ? 0 : block * height);
            frame(drawing, left, top, block == 0 ? "left block" : "right block");
            StringBuilder dots = new StringBuilder();
            ContainerTag<?> sites =
                    drawing.add("path", "stroke", "#a7b0c0", "stroke-width", 2.6, "stroke-linecap", "round");
            for (int monomial = 0; monomial < torus.size(); monomial++) {
                int along = turned ? torus.yExponent(monomial) : torus.xExponent(monomial);
                int up = turned ? torus.xExponent(monomial) : torus.yExponent(monomial);
                double x = left + (along % columns + 0.5) * cell;
                double y = top + along / columns * bandHeight() + (rows - up - 0.5) * cell;
                dots.append('M')
                        .append(Text.decimal(x))
                        .append(' ')
                        .append(Text.decimal(y))
                        .append("h.01");
                int qubit = block * torus.size() + monomial;
                boolean chosen = Arrays.binarySearch(qubits, qubit) >= 0;
                if (chosen || changeable) {
                    ContainerTag<?> mark = drawing.mark(MARKS[block], x, y, 0.34 * cell);
                    mark.attr("data-qubit", qubit);
                    if (!chosen) {
                        drawing.hide(mark);
                    }
                    Drawing.tooltip(mark, "qubit " + qubit + ": " + torus.format(monomial));
                }
            }
            sites.attr("d", dots.toString());
        }
        return drawing;
    }

    private void frame(Drawing drawing, double left, double top, String title) {
        drawing.label(left, top - 10, Anchor.START, Drawing.INK, title).attr("font-weight", "bold");
        if (columns * cell > 150) {
            drawing.label(left + columns * cell, top - 10, Anchor.END, Drawing.MUTED, directions());
        }
        int step = cell >= 22 ? 1 : cell >= 16 ? 2 : 5;
        for (int band = 0; band < bands; band++) {
            double y = top + band * bandHeight();
            double width = Math.min(columns, length - band * columns) * cell;
            drawing.box(left, y, width, rows * cell, Drawing.PANEL)
                    .attr("stroke", Drawing.RULE)
                    .attr("rx", 3);
            if (bands > 1) {
                tick(drawing, left - 5, y + rows * cell / 2 + 4, Anchor.END, band * columns);
            }
        }
        for (int row = 0; bands == 1 && rows > 1 && row < rows; row += step) {
            tick(drawing, left - 5, top + (rows - row - 0.5) * cell + 4, Anchor.END, row);
        }
        for (int column = 0; column < columns; column += step) {
            tick(drawing, left + (column + 0.5) * cell, top + bands * bandHeight() - gap() + 15, Anchor.MIDDLE, column);
        }
    }

    private static void tick(Drawing drawing, double x, double y, Anchor anchor, int value) {
        drawing.label(x, y, anchor, Drawing.MUTED, Integer.toString(value)).attr("font-size", 11);
    }

    private String directions() {
        return (turned ? "y →" : "x →") + (rows == 1 ? "" : turned ? ", x ↑" : ", y ↑");
    }

    /** How to read the picture. */
    String key() {
        String across = turned ? "y" : "x";
        String folded = bands == 1 ? "" : ", in bands of " + columns + " that start at the number on the left";
        String up = rows == 1 ? "" : ", and that of " + (turned ? "x" : "y") + " upwards";
        return "The power of " + across + " runs across" + folded + up + ". Opposite edges meet.";
    }

    private double gap() {
        return rows == 1 ? cell / 6 : cell / 2;
    }

    private double bandHeight() {
        return rows * cell + gap();
    }
}
