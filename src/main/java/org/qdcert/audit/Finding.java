package org.qdcert.audit;

import java.util.List;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * One row of an audit.
 *
 * @param name the file or the row that was audited
 * @param n the code's true length, if it could be read
 * @param k its true number of logical qubits
 * @param claimed the value that the input claims
 * @param proofs what was proved: the claim's quantity first, then any side that needed a proof of its own
 * @param note the reasons for the status
 */
public record Finding(
        String name,
        Status status,
        @Nullable Integer n,
        @Nullable Integer k,
        @Nullable Integer claimed,
        List<Bounds> proofs,
        String note) {

    public Finding {
        proofs = List.copyOf(proofs);
    }

    /** A row that establishes nothing about its code. */
    static Finding without(String name, Status status, String note) {
        return new Finding(name, status, null, null, null, List.of(), note);
    }

    /** The bounds on the claim's own quantity. */
    public Optional<Bounds> bounds() {
        return proofs.stream().findFirst();
    }

    public long nodes() {
        return proofs.stream().mapToLong(Bounds::nodes).sum();
    }

    public double searchSeconds() {
        return proofs.stream().mapToDouble(Bounds::searchSeconds).sum();
    }

    public double checkSeconds() {
        return proofs.stream().mapToDouble(Bounds::checkSeconds).sum();
    }

    Finding with(String otherName, List<Bounds> otherProofs) {
        return new Finding(otherName, status, n, k, claimed, otherProofs, note);
    }
}
