package org.qdcert.analysis;

import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.algebra.Torus;
import org.qdcert.certificate.Statement;
import org.qdcert.code.Quantity;
import org.qdcert.code.Witness;

/** What is proved of a least weight: a lower bound, and the lightest operator found, which gives the upper bound. */
public record Bounds(int lower, @Nullable Operator witness) {

    /** The bounds of a statement about a code on this torus, whose witness is a Z operator. */
    public static Bounds of(Torus torus, Statement statement) {
        Witness witness = statement.witness();
        return new Bounds(statement.lower(), witness == null ? null : Operator.of(torus, witness.qubits()));
    }

    public @Nullable Integer upper() {
        return witness == null ? null : witness.weight();
    }

    public boolean isExact() {
        return witness != null && witness.weight() == lower;
    }

    /** The least weight itself, or null while the bounds differ. */
    public @Nullable Integer value() {
        return isExact() ? lower : null;
    }

    boolean admits(int value) {
        return lower <= value && (witness == null || value <= witness.weight());
    }

    /** The bounds on the smaller of two quantities. */
    Bounds min(Bounds other) {
        Operator theirs = other.witness;
        boolean keep = theirs == null || witness != null && witness.weight() <= theirs.weight();
        return new Bounds(Math.min(lower, other.lower), keep ? witness : theirs);
    }

    /** Such as {@code d = 12}, {@code 10 <= d <= 12} or {@code d >= 10}. */
    public String describe(Quantity quantity) {
        return quantity.between(lower, upper());
    }
}
