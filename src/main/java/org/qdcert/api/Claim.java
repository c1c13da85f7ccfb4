package org.qdcert.api;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.certificate.Statement;
import org.qdcert.code.Side;
import org.qdcert.code.Witness;

/** Bounds on one quantity of one code. */
public final class Claim {
    private final Statement statement;

    Claim(Statement statement) {
        this.statement = statement;
    }

    /** Returns the code that the bounds are about. */
    public Code code() {
        return new Code(statement.code());
    }

    /** Returns the quantity that is bounded. */
    public Quantity quantity() {
        return Quantity.of(statement.quantity());
    }

    /** Returns the lower bound. */
    public int lower() {
        return statement.lower();
    }

    /** Returns the upper bound, which is the weight of the witness, if there is one. */
    public OptionalInt upper() {
        Integer upper = statement.upper();
        return upper == null ? OptionalInt.empty() : OptionalInt.of(upper);
    }

    /** Returns whether the bounds meet. */
    public boolean isExact() {
        return statement.isExact();
    }

    /** Returns the ascending qubits of an operator that attains the upper bound, or an empty list. */
    public List<Integer> witness() {
        Witness witness = statement.witness();
        return witness == null
                ? List.of()
                : IntStream.of(witness.qubits()).boxed().toList();
    }

    /** Returns whether the witness is an X operator. Any other is a Z operator, or a word of a classical code. */
    public boolean witnessIsX() {
        Witness witness = statement.witness();
        return witness != null && witness.side() == Side.X;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Claim that && statement.equals(that.statement);
    }

    @Override
    public int hashCode() {
        return statement.hashCode();
    }

    /** Returns text such as {@code [[144,12,12]]} or {@code [[144,12]], 8 <= d <= 12}. */
    @Override
    public String toString() {
        return statement.toString();
    }
}
