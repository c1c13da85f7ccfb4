package org.qdcert.report;

import java.util.List;
import org.qdcert.report.Drawing.Anchor;

/** The key of a figure: marks with their meanings, in as many lines as the width needs. */
final class Legend {
    private static final double LINE = 20;
    private static final double MARGIN = 12;

    record Entry(Mark mark, String meaning) {
        private double width() {
            return 28 + meaning.length() * Drawing.CHARACTER * 0.9;
        }
    }

    private Legend() {}

    /** The picture with its key below it. */
    static Drawing below(Drawing picture, List<Entry> entries) {
        double[] x = new double[entries.size()];
        double[] y = new double[entries.size()];
        double across = MARGIN;
        double down = picture.height() + LINE / 2;
        for (int i = 0; i < x.length; i++) {
            if (across > MARGIN && across + entries.get(i).width() > picture.width()) {
                across = MARGIN;
                down += LINE;
            }
            x[i] = across;
            y[i] = down;
            across += entries.get(i).width();
        }
        Drawing whole = new Drawing(picture.width(), down + LINE * 0.75, picture.description());
        whole.place(picture, 0, 0, 1);
        for (int i = 0; i < x.length; i++) {
            whole.mark(entries.get(i).mark, x[i] + 5, y[i], 4.5);
            whole.label(x[i] + 16, y[i] + 4.5, Anchor.START, Drawing.MUTED, entries.get(i).meaning);
        }
        return whole;
    }
}
