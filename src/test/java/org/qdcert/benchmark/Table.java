package org.qdcert.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A Markdown table, printed row by row so that a long run shows its progress. */
final class Table {
    Table(String title, String method, String... columns) {
        System.out.println("### " + title + "\n\n" + method + "\n");
        row(columns);
        System.out.println("|" + "---|".repeat(columns.length));
    }

    void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    /** Rounds to three significant digits. */
    static String figure(double value) {
        return String.format(Locale.ROOT, "%,." + decimals(value) + "f", new BigDecimal(value, new MathContext(3)));
    }

    private static int decimals(double value) {
        return value >= 100 ? 0 : value >= 10 ? 1 : 2;
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
