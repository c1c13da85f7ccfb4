package org.qdcert.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qdcert.algebra.Polynomial;
import org.qdcert.algebra.Torus;
import org.qdcert.code.BbCode;

/** Faults of a pair of polynomials that can be seen without any search. */
public final class DesignWarnings {
    private DesignWarnings() {}

    public static List<String> of(BbCode code) {
        List<String> warnings = new ArrayList<>();
        frobenius("b", code.b(), "a", code.a())
                .or(() -> frobenius("a", code.a(), "b", code.b()))
                .ifPresent(warnings::add);
        int copies = copies(code);
        if (copies > 1) {
            warnings.add("the code falls apart into " + copies + " copies of a [[" + code.n() / copies + ","
                    + code.k() / copies + "]] code, which has the same distance");
        }
        return warnings;
    }

    /**
     * The number of connected parts of the Tanner graph. The checks that share a qubit differ by a ratio of two terms
     * of a or of b, so the parts are the cosets of the subgroup that those ratios generate.
     */
    public static int copies(BbCode code) {
        Torus torus = code.torus();
        List<Integer> ratios = new ArrayList<>();
        for (Polynomial polynomial : List.of(code.a(), code.b())) {
            int[] terms = polynomial.support();
            for (int term : terms) {
                ratios.add(torus.add(term, torus.negate(terms[0])));
            }
        }
        return torus.size() / new Translations(torus).subgroup(ratios).size();
    }

    /** A warning if {@code power} is a monomial times base^(2^t) for some t. */
    private static Optional<String> frobenius(String powerName, Polynomial power, String baseName, Polynomial base) {
        Torus torus = base.torus();
        int[] wanted = power.support();
        Set<Polynomial> seen = new HashSet<>();
        Polynomial square = base;
        for (int t = 0; square.weight() >= wanted.length && seen.add(square); t++) {
            for (int term : square.weight() == wanted.length ? square.support() : new int[0]) {
                int shift = torus.add(wanted[0], torus.negate(term));
                if (square.shift(shift).equals(power)) {
                    String factor = shift == 0 ? "" : torus.format(shift) + "*";
                    String exponent = t == 0 ? "" : t == 1 ? "^2" : "^(2^" + t + ")";
                    return Optional.of(powerName + " = " + factor + baseName + exponent + " is a Frobenius power of "
                            + baseName + ", which gives a relation with a single qubit in one block");
                }
            }
            square = squared(square);
        }
        return Optional.empty();
    }

    /** Squaring is additive in characteristic two. */
    private static Polynomial squared(Polynomial polynomial) {
        int[] terms = polynomial.support();
        for (int i = 0; i < terms.length; i++) {
            terms[i] = polynomial.torus().add(terms[i], terms[i]);
        }
        return Polynomial.of(polynomial.torus(), terms);
    }
}
