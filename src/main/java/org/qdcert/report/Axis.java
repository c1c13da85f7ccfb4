package org.qdcert.report;

import java.util.ArrayList;
import java.util.List;

/** Maps values from 0 (or, on a log scale, from the first tick) to the last tick onto a stretch of a drawing. */
record Axis(List<Double> ticks, boolean logarithmic, double from, double to) {
    private static final int[] ROUND = {1, 2, 5};

    /** The index of 0.01, the least that a label can show. */
    private static final int LOWEST = -6;

    private static final int MOST_TICKS = 10;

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

    /** Over the round numbers, such as 0.5, 1, 2, 5 and 10, that enclose {@code min} and {@code max}. */
    static Axis logarithmic(double min, double max, double from, double to) {
        int index = LOWEST;
        while (round(index + 1) <= min) {
            index++;
        }
        List<Double> ticks = new ArrayList<>(List.of(round(index)));
        do {
            ticks.add(round(++index));
        } while (round(index) < max);
        if (ticks.size() > MOST_TICKS) {
            List<Double> ends = List.of(ticks.get(0), round(index));
            ticks.removeIf(tick -> !ends.contains(tick) && !label(tick).contains("1"));
        }
        return new Axis(ticks, true, from, to);
    }

    /** A value below the first tick is put on it. */
    double position(double value) {
        double low = scale(ticks.get(0));
        return from + (to - from) * Math.max(0, scale(value) - low) / (scale(ticks.get(ticks.size() - 1)) - low);
    }

    /** Draws this as the vertical axis, with a line across the plot at each tick. */
    void drawVertical(Drawing drawing, double left, double right, String title) {
        for (double tick : ticks) {
            double y = position(tick);
            drawing.line(left, y, right, y, tick == ticks.get(0) ? Drawing.MUTED : Drawing.RULE)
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
        return ROUND[Math.floorMod(index, 3)] * Math.pow(10, Math.floorDiv(index, 3));
    }
}
