package org.qdcert.report;

import java.util.ArrayList;
import java.util.List;
import org.qdcert.analysis.Bounds;
import org.qdcert.analysis.PairSpace;
import org.qdcert.analysis.Screening;
import org.qdcert.analysis.SweepResult;
import org.qdcert.analysis.SweepRow;
import org.qdcert.report.Row.Distance;
import org.qdcert.report.Row.Standing;

/** The page about a sweep: one row for each pair with k > 0, the best of each k first. */
public final class SweepReport {
    private SweepReport() {}

    public static Page of(PairSpace space, SweepResult result) {
        int n = 2 * space.torus().size();
        List<Row> rows = new ArrayList<>();
        List<Integer> winners = new ArrayList<>();
        for (SweepResult.Best best : result.best()) {
            Bounds bounds = best.distance();
            winners.add(best.row().index());
            rows.add(row(best.row(), new Distance(n, best.row().k(), bounds.lower(), bounds.upper()), true));
        }
        for (SweepRow pair : result.rows()) {
            SweepRow.Weights weights = pair.weights();
            if (weights != null && !winners.contains(pair.index())) {
                rows.add(row(pair, new Distance(n, pair.k(), weights.lower(), weights.upper()), false));
            }
        }
        String torus = "ℓ = " + space.torus().l() + ", m = " + space.torus().m();
        String planned =
                result.rows().size() < result.planned() ? " of the " + Text.count(result.planned()) + " planned" : "";
        String about = "Pairs of polynomials with " + space.weightA() + " and " + space.weightB() + " terms: "
                + Text.count(result.rows().size()) + planned + " were tried, and the " + Text.count(rows.size())
                + " with k > 0 are listed. Only the best code of each k has a saved certificate.";
        return ListReport.of("Sweep of " + torus, about, rows);
    }

    private static Row row(SweepRow pair, Distance distance, boolean best) {
        List<String> notes = new ArrayList<>();
        if (best) {
            notes.add("the best for its k");
        }
        if (pair.verdict() == Screening.Verdict.REJECTED) {
            notes.add("below the target");
        }
        if (pair.copies() > 1) {
            notes.add(pair.copies() + " disconnected copies");
        }
        // Plain exponents, which can be pasted into a command and which pdfLaTeX can set.
        String name = "a = " + pair.pair().a() + ", b = " + pair.pair().b();
        boolean exact = distance.isExact();
        return new Row(
                name,
                exact ? Standing.PROVED : Standing.OPEN,
                exact ? "proved" : "open",
                distance,
                String.join("; ", notes));
    }
}
