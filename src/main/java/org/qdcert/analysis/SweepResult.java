package org.qdcert.analysis;

import java.util.List;
import org.qdcert.certificate.Certificate;
import org.qdcert.code.BbCode;

/**
 * The outcome of a sweep.
 *
 * @param planned the number of pairs; a sweep that was interrupted has fewer rows
 * @param rows in the order of the pairs
 * @param best by rising k
 */
public record SweepResult(int planned, List<SweepRow> rows, List<Best> best) {

    /** The code with the greatest proved distance for its k, and the proof. */
    public record Best(SweepRow row, BbCode code, Certificate certificate) {
        public Bounds distance() {
            return Bounds.of(code.torus(), certificate.statement());
        }
    }

    public SweepRates rates() {
        return new SweepRates(rows);
    }

    /** Whether every pair has its answer. */
    public boolean isSettled() {
        return rows.size() == planned
                && rates().count(Screening.Verdict.UNDECIDED) == 0
                && best.stream().allMatch(winner -> winner.distance().isExact());
    }
}
