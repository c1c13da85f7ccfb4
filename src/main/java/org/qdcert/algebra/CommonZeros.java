package org.qdcert.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The characters of the torus at which two polynomials both vanish, grouped into orbits of the Frobenius map, which
 * squares both coordinates.
 */
public record CommonZeros(SplittingField field, List<List<Zero>> orbits) {

    /** The character x = w^xExponent, y = w^yExponent, where w is the field's root of unity. */
    public record Zero(int xExponent, int yExponent) {
        @Override
        public String toString() {
            return "(" + SplittingField.nameOfPower(xExponent) + ", " + SplittingField.nameOfPower(yExponent) + ")";
        }
    }

    /** Empty when a period is even: the ring then has repeated roots and is not a product of fields. */
    public static Optional<CommonZeros> of(Polynomial a, Polynomial b) {
        int l = a.torus().l();
        int m = a.torus().m();
        if (l % 2 == 0 || m % 2 == 0) {
            return Optional.empty();
        }
        int order = l / BigInteger.valueOf(l).gcd(BigInteger.valueOf(m)).intValue() * m;
        SplittingField field = new SplittingField(order);
        List<List<Zero>> orbits = new ArrayList<>();
        boolean[] seen = new boolean[l * m];
        for (int first = 0; first < seen.length; first++) {
            List<Zero> orbit = new ArrayList<>();
            for (int i = first / m, j = first % m; !seen[i * m + j]; i = 2 * i % l, j = 2 * j % m) {
                seen[i * m + j] = true;
                orbit.add(new Zero(i * (order / l), j * (order / m)));
            }
            if (!orbit.isEmpty() && vanishes(a, orbit.get(0), field) && vanishes(b, orbit.get(0), field)) {
                orbits.add(List.copyOf(orbit));
            }
        }
        return Optional.of(new CommonZeros(field, List.copyOf(orbits)));
    }

    /** The number of common zeros, which is k/2. */
    public int count() {
        return orbits.stream().mapToInt(List::size).sum();
    }

    private static boolean vanishes(Polynomial polynomial, Zero point, SplittingField field) {
        int m = polynomial.torus().m();
        return field.sumsToZero(Arrays.stream(polynomial.support())
                .map(term -> term / m * point.xExponent() + term % m * point.yExponent())
                .toArray());
    }
}
