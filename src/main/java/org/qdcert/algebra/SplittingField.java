package org.qdcert.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * The smallest field of characteristic two with a root of unity w of a given odd order. An element is a polynomial in w
 * modulo the minimal polynomial of w, held as the bits of a number.
 */
public final class SplittingField {
    private final BigInteger modulus;
    private final List<BigInteger> powers = new ArrayList<>();

    public SplittingField(int order) {
        if (order < 1 || order % 2 == 0) {
            throw new IllegalArgumentException("no root of unity of order " + order + " in characteristic two");
        }
        modulus = irreducibleFactor(cyclotomic(order), order);
        BigInteger power = BigInteger.ONE;
        for (int exponent = 0; exponent < order; exponent++) {
            powers.add(power);
            power = remainder(power.shiftLeft(1), modulus);
        }
    }

    /** The multiplicative order of w. */
    public int order() {
        return powers.size();
    }

    /** The field has 2^degree elements. */
    public int degree() {
        return modulus.bitLength() - 1;
    }

    /** The minimal polynomial of w, such as {@code 1+w+w^2}. */
    public String minimalPolynomial() {
        StringJoiner terms = new StringJoiner("+");
        for (int exponent = 0; exponent <= degree(); exponent++) {
            if (modulus.testBit(exponent)) {
                terms.add(nameOfPower(exponent));
            }
        }
        return terms.toString();
    }

    static String nameOfPower(int exponent) {
        return exponent == 0 ? "1" : exponent == 1 ? "w" : "w^" + exponent;
    }

    /** Whether the powers of w with these exponents sum to zero. */
    boolean sumsToZero(int[] exponents) {
        BigInteger sum = BigInteger.ZERO;
        for (int exponent : exponents) {
            sum = sum.xor(powers.get(exponent % order()));
        }
        return sum.signum() == 0;
    }

    /** The polynomial whose roots are the elements of exactly this order. */
    private static BigInteger cyclotomic(int order) {
        BigInteger result = BigInteger.ONE.setBit(order);
        for (int divisor = 1; divisor < order; divisor++) {
            if (order % divisor == 0) {
                result = quotient(result, gcd(result, BigInteger.ONE.setBit(divisor)));
            }
        }
        return result;
    }

    /**
     * Berlekamp's splitting. The sums over the cyclotomic cosets span the idempotents modulo x^order + 1, so any two
     * irreducible factors are told apart by one of them.
     */
    private static BigInteger irreducibleFactor(BigInteger polynomial, int order) {
        BigInteger factor = polynomial;
        boolean[] seen = new boolean[order];
        for (int first = 1; first < order; first++) {
            BigInteger idempotent = BigInteger.ZERO;
            for (int exponent = first; !seen[exponent]; exponent = 2 * exponent % order) {
                seen[exponent] = true;
                idempotent = idempotent.setBit(exponent);
            }
            BigInteger common = gcd(factor, idempotent);
            if (common.bitLength() > 1) {
                factor = common;
            }
        }
        return factor;
    }

    private static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger larger = first;
        BigInteger smaller = second;
        while (smaller.signum() != 0) {
            BigInteger rest = remainder(larger, smaller);
            larger = smaller;
            smaller = rest;
        }
        return larger;
    }

    private static BigInteger remainder(BigInteger dividend, BigInteger divisor) {
        BigInteger rest = dividend;
        while (rest.bitLength() >= divisor.bitLength()) {
            rest = rest.xor(divisor.shiftLeft(rest.bitLength() - divisor.bitLength()));
        }
        return rest;
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
        BigInteger rest = dividend;
        BigInteger quotient = BigInteger.ZERO;
        while (rest.bitLength() >= divisor.bitLength()) {
            int shift = rest.bitLength() - divisor.bitLength();
            quotient = quotient.setBit(shift);
            rest = rest.xor(divisor.shiftLeft(shift));
        }
        return quotient;
    }
}
