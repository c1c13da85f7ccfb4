package org.qdcert.certificate;

import java.util.List;
import org.qdcert.gf2.SparseMatrix;

/** What the rules of one proof use, named as in the format. The arrays are shared and must not be changed. */
public record Hints(
        boolean even,
        boolean pairs,
        List<int[]> generators,
        int[] ties,
        SparseMatrix half,
        SparseMatrix extra,
        int[] sweep,
        int[] tuning) {
    public Hints {
        generators = List.copyOf(generators);
    }
}
