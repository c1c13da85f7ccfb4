package org.qdcert.checker.recipe;

import java.util.Arrays;
import org.qdcert.checker.core.Incidence;

/**
 * What the recipes know of a proof.
 *
 * @param checks the base checks, then the extra ones
 * @param base the base checks alone; their edges have the same numbers in both
 * @param radius W
 * @param sweep the order in which diffusion visits the qubits
 * @param tuning the numbers of the {@code tuning} line
 * @param nodes about how many nodes this run tests, which tells whether a costly start will pay
 */
public record Setting(Incidence checks, Incidence base, int radius, int[] sweep, int[] tuning, long nodes) {
    /** Returns the number of qubits. */
    public int n() {
        return checks.columns().length;
    }

    /** Returns D, the most base checks that hold one qubit, and at least 1. */
    public int largestDegree() {
        return Arrays.stream(base.columns()).mapToInt(column -> column.length).reduce(1, Math::max);
    }
}
