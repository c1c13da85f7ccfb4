package org.qdcert.certificate;

import org.qdcert.code.Side;

/** A proof that no target of one side weighs {@code radius} or less. */
public record Proof(Side side, int radius, Hints hints, Trace trace) {
    /** The weight that it proves every target to reach. */
    public int lower() {
        return radius + (hints.even() && radius % 2 == 0 ? 2 : 1);
    }
}
