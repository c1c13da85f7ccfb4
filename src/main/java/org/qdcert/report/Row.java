package org.qdcert.report;

import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * One line of a page about many codes.
 *
 * @param verdict the word that the command prints for this code
 * @param distance null if nothing is known of the distance, as for a file that could not be read
 */
public record Row(
        String name,
        Standing standing,
        String verdict,
        @Nullable Distance distance,
        String note) {

    /** How a row is marked. */
    public enum Standing {
        PROVED("●"),
        OPEN("◇"),
        REFUTED("✕"),
        SKIPPED("–");

        private final String symbol;

        Standing(String symbol) {
            this.symbol = symbol;
        }

        String symbol() {
            return symbol;
        }
    }

    /** Proved bounds on the distance of an [[n, k]] code. */
    public record Distance(
            int n, int k, int lower, @Nullable Integer upper) {
        boolean isExact() {
            return upper != null && upper == lower;
        }

        /** The figure of merit k·d²/n, were the distance d. */
        double merit(int d) {
            return (double) k * d * d / n;
        }

        /** The upper bound if there is one, else the lower. */
        int highest() {
            return upper == null ? lower : upper;
        }
    }

    /** The figure of merit that is proved, or -1. */
    double merit() {
        return distance == null ? -1 : distance.merit(distance.lower);
    }
}
