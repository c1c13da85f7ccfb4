package org.qdcert.checker.core;

import java.io.Serializable;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * What a certificate claims: the code has these n and k, and lower ≤ quantity ≤ upper.
 *
 * @param code the code
 * @param quantity one of d, dZ, dX, dA, dC, wAnn and wK
 * @param n the number of qubits
 * @param k the number of logical qubits
 * @param lower the lower bound
 * @param witness the upper bound with its evidence, if there is one
 */
public record Statement(
        Code code,
        String quantity,
        int n,
        int k,
        int lower,
        @Nullable Witness witness) implements Serializable {
    /** A target of one side that is said to have {@code weight} qubits. */
    public record Witness(int weight, Side side, int[] qubits) implements Serializable {}

    /** Returns the upper bound, or null if none is claimed. */
    public @Nullable Integer upper() {
        return witness == null ? null : witness.weight();
    }
}
