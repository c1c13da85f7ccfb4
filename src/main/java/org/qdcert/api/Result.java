package org.qdcert.api;

import java.io.IOException;
import java.nio.file.Path;
import org.qdcert.BadInputException;
import org.qdcert.certificate.CertificateWriter;
import org.qdcert.search.Outcome;

/** What a search proved. */
public final class Result {
    private final Outcome outcome;

    Result(Outcome outcome) {
        this.outcome = outcome;
    }

    /** Returns the proved bounds. */
    public Claim claim() {
        return new Claim(outcome.certificate().statement());
    }

    /** Returns whether the question was answered, and not cut short by the time limit or a cancellation. */
    public boolean isDecided() {
        return outcome.decided();
    }

    /** Returns the number of nodes in the certificate's traces. */
    public long nodes() {
        return outcome.nodes();
    }

    /** Writes the certificate for the bounds, whole or not at all. */
    public void writeCertificate(Path file) throws IOException {
        try {
            CertificateWriter.write(outcome.certificate(), file);
        } catch (BadInputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return claim() + (isDecided() ? ", proved" : ", undecided");
    }
}
