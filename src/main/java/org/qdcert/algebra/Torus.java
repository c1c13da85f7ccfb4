package org.qdcert.algebra;

import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.BadInputException;

/** The group Z_l x Z_m. Its element (i, j), the monomial x^i y^j, has the number {@code i * m + j}. */
public record Torus(int l, int m) {
    /** Half of the most qubits that a code may have. */
    public static final int MAX_SIZE = 10_000;

    public Torus {
        if (l < 1 || m < 1) {
            throw new BadInputException((l < 1 ? "l is " + l : "m is " + m) + ", but a period must be at least 1");
        }
        if ((long) l * m > MAX_SIZE) {
            throw new BadInputException("l = " + l + " and m = " + m + " give more than the limit of " + 2 * MAX_SIZE
                    + " qubits: n = 2*l*m = " + 2L * l * m);
        }
    }

    public int size() {
        return l * m;
    }

    /** The number of x^i y^j, for any integers i and j. */
    public int monomial(int i, int j) {
        return Math.floorMod(i, l) * m + Math.floorMod(j, m);
    }

    public int xExponent(int monomial) {
        return monomial / m;
    }

    public int yExponent(int monomial) {
        return monomial % m;
    }

    /** The number of the product of two monomials. */
    public int add(int first, int second) {
        int sum = first + second;
        if (first % m + second % m >= m) {
            sum -= m;
        }
        return sum >= size() ? sum - size() : sum;
    }

    /** The number of a monomial's inverse. */
    public int negate(int monomial) {
        return monomial(-xExponent(monomial), -yExponent(monomial));
    }

    /** The permutation that multiplies by a monomial, on each of several consecutive copies of the torus. */
    public int[] translation(int monomial, int blocks) {
        int size = size();
        int[] images = new int[blocks * size];
        for (int i = 0; i < images.length; i++) {
            images[i] = i < size ? add(i, monomial) : images[i - size] + size;
        }
        return images;
    }

    /** A monomial as people write it, such as {@code x^2*y}. */
    public String format(int monomial) {
        String x = power("x", xExponent(monomial));
        String y = power("y", yExponent(monomial));
        return monomial == 0 ? "1" : x.isEmpty() || y.isEmpty() ? x + y : x + "*" + y;
    }

    private static String power(String variable, int exponent) {
        return exponent == 0 ? "" : exponent == 1 ? variable : variable + "^" + exponent;
    }

    // Written out because a record's own equals and hashCode are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Torus that && l == that.l && m == that.m;
    }

    @Override
    public int hashCode() {
        return l * MAX_SIZE + m;
    }
}
