package org.qdcert.certificate;

import java.util.Locale;

/** A fixed way to grow a subtree, as docs/recipes.md specifies it. */
public enum Order {
    COVER,
    DIFFUSION,
    PAPER;

    /** Its name in a certificate. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
