package org.qdcert.analysis;

import java.util.List;
import org.qdcert.certificate.Certificate;
import org.qdcert.code.Quantity;

/**
 * The paper's profile of a code: its decomposition and the least weights that go with it.
 *
 * @param certificates one each for wK, wAnn, dC and dA
 */
public record Profile(Decomposition algebra, List<Certificate> certificates) {
    /** The quantities of a profile, in the order of the paper's table. */
    public static final List<Quantity> QUANTITIES =
            List.of(Quantity.W_ANN, Quantity.W_K, Quantity.DA, Quantity.DC, Quantity.D);

    public Profile {
        certificates = List.copyOf(certificates);
    }

    /** The bounds on one of {@link #QUANTITIES}. Those on d follow from d = min(d_A, d_C). */
    public Bounds bounds(Quantity quantity) {
        if (quantity == Quantity.D) {
            return bounds(Quantity.DA).min(bounds(Quantity.DC));
        }
        for (Certificate certificate : certificates) {
            if (certificate.statement().quantity() == quantity) {
                return Bounds.of(algebra.code().torus(), certificate.statement());
            }
        }
        throw new IllegalArgumentException("a profile has no " + quantity.label());
    }

    public boolean isExact() {
        return QUANTITIES.stream().allMatch(quantity -> bounds(quantity).isExact());
    }
}
