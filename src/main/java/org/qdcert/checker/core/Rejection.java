package org.qdcert.checker.core;

/** Thrown when a certificate breaks a rule. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    /** Makes a rejection; the detail may be empty. */
    public Rejection(Reason reason, String detail) {
        super(detail.isEmpty() ? reason.text() : reason.text() + " (" + detail + ")");
        this.reason = reason;
    }

    /** Returns the rule that was broken. */
    public Reason reason() {
        return reason;
    }
}
