package org.qdcert.search;

import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.certificate.Certificate;
import org.qdcert.code.Witness;

/**
 * What a run proved.
 *
 * @param decided whether the question was answered: the bounds meet, or the radius asked about is on one side of them
 * @param compact whether some trace holds subtrees for the checker to regrow
 * @param remaining the proof that would decide the question, if it is undecided and the run got as far as a sample
 */
public record Outcome(
        Certificate certificate,
        boolean decided,
        boolean compact,
        @Nullable Estimate remaining) {
    public int lower() {
        return certificate.statement().lower();
    }

    public @Nullable Integer upper() {
        return certificate.statement().upper();
    }

    public @Nullable Witness witness() {
        return certificate.statement().witness();
    }

    public long nodes() {
        return certificate.nodes();
    }
}
