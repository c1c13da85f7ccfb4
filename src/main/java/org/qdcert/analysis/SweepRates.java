package org.qdcert.analysis;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.qdcert.analysis.SweepRow.Weights;

/** How often the paper's screens fire, alone and together, among the pairs with k > 0. */
public record SweepRates(List<SweepRow> rows) {
    /** The paper's two thresholds for the one-sided screen. */
    private static final int LIGHT = 6;

    private static final int MODERATE = 12;

    /** A screen or an intersection of screens. The first three are the columns of the paper's table. */
    public enum Screen {
        ONE_SIDED_6("oneSided6", "one-sided logical of weight <= 6", found -> found.oneSided() <= LIGHT),
        ONE_SIDED_12("oneSided12", "one-sided logical of weight <= 12", found -> found.oneSided() <= MODERATE),
        SHORTCUT("colonShortcut", "colon shortcut", Weights::colonShortcut),
        BOTH_6(
                "oneSided6AndShortcut",
                "one-sided <= 6 and a shortcut",
                found -> found.oneSided() <= LIGHT && found.colonShortcut()),
        BOTH_12(
                "oneSided12AndShortcut",
                "one-sided <= 12 and a shortcut",
                found -> found.oneSided() <= MODERATE && found.colonShortcut()),
        NEITHER_6(
                "neither6",
                "neither one-sided <= 6 nor a shortcut",
                found -> found.oneSided() > LIGHT && !found.colonShortcut()),
        NEITHER_12(
                "neither12",
                "neither one-sided <= 12 nor a shortcut",
                found -> found.oneSided() > MODERATE && !found.colonShortcut());

        private final String key;
        private final String description;
        private final Predicate<Weights> fires;

        Screen(String key, String description, Predicate<Weights> fires) {
            this.key = key;
            this.description = description;
            this.fires = fires;
        }

        public String key() {
            return key;
        }

        public String description() {
            return description;
        }
    }

    /** The number of pairs with k > 0. */
    public long encoding() {
        return rows.stream().filter(row -> row.k() > 0).count();
    }

    public long count(Screen screen) {
        long count = 0;
        for (SweepRow row : rows) {
            Weights weights = row.weights();
            count += weights != null && screen.fires.test(weights) ? 1 : 0;
        }
        return count;
    }

    public long count(Screening.Verdict verdict) {
        return rows.stream().filter(row -> row.verdict() == verdict).count();
    }

    public long rejectedBy(Screening.Step step) {
        return rows.stream().filter(row -> row.rejectedBy() == step).count();
    }

    /** The number of pairs for each k > 0. */
    public SortedMap<Integer, Integer> pairsByK() {
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        rows.stream().filter(row -> row.k() > 0).forEach(row -> counts.merge(row.k(), 1, Integer::sum));
        return counts;
    }
}
