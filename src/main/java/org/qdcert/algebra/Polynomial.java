package org.qdcert.algebra;

import java.util.StringJoiner;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.gf2.BitVector;
import org.qdcert.gf2.SparseMatrix;

/** An element of the group algebra of a torus over GF(2), with one coefficient for each monomial number. */
public record Polynomial(Torus torus, BitVector coefficients) {
    public Polynomial {
        if (coefficients.length() != torus.size()) {
            throw new IllegalArgumentException(coefficients.length() + " coefficients on " + torus);
        }
    }

    /** The sum of these monomials: one listed twice cancels, and none gives 0. */
    public static Polynomial of(Torus torus, int... monomials) {
        return new Polynomial(torus, BitVector.of(torus.size(), monomials));
    }

    /** The numbers of its monomials, ascending. */
    public int[] support() {
        return coefficients.support();
    }

    public int weight() {
        return coefficients.weight();
    }

    public boolean isZero() {
        return coefficients.isZero();
    }

    public Polynomial plus(Polynomial other) {
        requireSameTorus(other);
        return new Polynomial(torus, coefficients.xor(other.coefficients));
    }

    public Polynomial times(Polynomial other) {
        requireSameTorus(other);
        long[] product = BitVector.zero(torus.size()).words();
        int[] others = other.support();
        for (int first : support()) {
            for (int second : others) {
                int monomial = torus.add(first, second);
                product[monomial >>> 6] ^= 1L << monomial;
            }
        }
        return new Polynomial(torus, BitVector.ofWords(torus.size(), product));
    }

    /** The product with a monomial. */
    public Polynomial shift(int monomial) {
        return of(torus, shifted(support(), monomial));
    }

    /** p(1/x, 1/y). */
    public Polynomial reciprocal() {
        int[] terms = support();
        for (int i = 0; i < terms.length; i++) {
            terms[i] = torus.negate(terms[i]);
        }
        return of(torus, terms);
    }

    /** The matrix of multiplication by this polynomial: column j has a 1 in row j + t for each term t. */
    public SparseMatrix matrix() {
        int[] inverses = reciprocal().support();
        int[][] rows = new int[torus.size()][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = shifted(inverses, row);
        }
        return SparseMatrix.of(torus.size(), rows);
    }

    private int[] shifted(int[] terms, int monomial) {
        int[] moved = new int[terms.length];
        for (int i = 0; i < terms.length; i++) {
            moved[i] = torus.add(terms[i], monomial);
        }
        return moved;
    }

    private void requireSameTorus(Polynomial other) {
        if (!torus.equals(other.torus)) {
            throw new IllegalArgumentException("polynomials on " + torus + " and " + other.torus);
        }
    }

    // Written out because a record's own equals and hashCode are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && torus.equals(that.torus) && coefficients.equals(that.coefficients);
    }

    @Override
    public int hashCode() {
        return coefficients.hashCode();
    }

    /** Text that {@link PolynomialParser} reads back, such as {@code y+y^2+x^3}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("+").setEmptyValue("0");
        for (int monomial : support()) {
            text.add(torus.format(monomial));
        }
        return text.toString();
    }
}
