package org.qdcert.crosscheck;

import java.util.ArrayList;
import java.util.List;
import org.qdcert.code.Problem;
import org.qdcert.gf2.SparseMatrix;

/** The matrices of a problem as the lists of rows that the encodings walk. */
final class Rows {
    private Rows() {}

    static List<int[]> of(SparseMatrix... matrices) {
        List<int[]> rows = new ArrayList<>();
        for (SparseMatrix matrix : matrices) {
            for (int i = 0; i < matrix.rows(); i++) {
                rows.add(matrix.row(i));
            }
        }
        return rows;
    }

    /** The number of ones in H and L together. */
    static long entries(Problem problem) {
        return problem.allChecks().entries() + problem.logicals().entries();
    }

    /** The greatest weight up to {@code radius} that a target can have. */
    static int weightBound(Problem problem, int radius) {
        int bound = Math.min(radius, problem.n());
        return problem.evenWeights() ? bound - bound % 2 : bound;
    }

    /**
     * Half the greatest number of times that so many qubits can meet the base checks. A satisfied
     * check is met an even number of times, so this also bounds the checks that a target touches.
     */
    static int halfIncidences(Problem problem, int weight) {
        int degree = problem.checks().transpose().maxRowWeight();
        return (int) ((long) degree * weight / 2);
    }
}
