package org.qdcert.api;

import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The checker's answer on one certificate. */
public final class Verdict {
    private final @Nullable Claim proved;
    private final String message;

    Verdict(@Nullable Claim proved, String message) {
        this.proved = proved;
        this.message = message;
    }

    /** Returns whether the whole certificate was checked and its claim is true. */
    public boolean isValid() {
        return proved != null;
    }

    /** Returns what a valid certificate proves, and nothing for any other. */
    public Optional<Claim> claim() {
        return Optional.ofNullable(proved);
    }

    /** Returns the verdict in words, with the reason and the line if the certificate was rejected. */
    @Override
    public String toString() {
        return message;
    }
}
