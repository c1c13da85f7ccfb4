package org.qdcert.report;

import java.util.ArrayList;
import java.util.List;

/** Maps values from 0 (or, on a log scale, from the first tick) to the last tick onto a stretch of a drawing. */
record Axis(List<Double> ticks, boolean logarithmic, double from, double to) {
    private static final int[] ROUND = {1, 2, 5};

    /** From 0 to at least {@code max}, in at most five whole, round steps. */
    static Axis linear(double max, double from, double to) {
        int index = 0;
        while (round(index) * 5 < max) {
            index++;
        }
        List<Double> ticks = new ArrayList<>(List.of(0.0));
        do {
            ticks.add(ticks.size() * round(index));
        } while (ticks.get(ticks.size() - 1) < max);
        return new Axis(ticks, false, from, to);
    }

    /** Over the numbers 1, 2, 5, 10, 20 and so on that enclose {@code min} and {@code max}. */
    static Axis logarithmic(double min, double max, double from, double to) {
        int index = 0;
        while (round(index + 1) <= min) {
            index++;
        }
        List<Double> ticks = new ArrayList<>(List.of(round(index)));
        do {
            ticks.add(round(++index));
        } while (round(index) < max);
        return new Axis(ticks, true, from, to);
    }

    double position(double value) {
        double low = scale(ticks.get(0));
        return from + (to - from) * (scale(value) - low) / (scale(ticks.get(ticks.size() - 1)) - low);
    }

    /** Draws this as the vertical axis, with a line across the plot at each tick. */
    void drawVertical(Drawing drawing, double left, double right, String title) {
        for (double tick : ticks) {
            double y = position(tick);
            drawing.line(left, y, right, y, tick == 0 ? Drawing.MUTED : Drawing.RULE)
                    .attr("stroke-width", 0.7);
            drawing.label(left - 7, y + 4.5, Drawing.Anchor.END, Drawing.MUTED, label(tick));
        }
        drawing.label(10, to - 14, Drawing.Anchor.START, Drawing.INK, title);
    }

    static String label(double tick) {
        String[] units = {"", "k", "M", "G", "T", "P", "E"};
        int unit = tick < 1000 ? 0 : (int) Math.log10(tick) / 3;
        return Text.decimal(tick / Math.pow(1000, unit)) + units[unit];
    }

    private double scale(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    private static double round(int index) {
        return ROUND[index % 3] * Math.pow(10, index / 3);
    }
}
