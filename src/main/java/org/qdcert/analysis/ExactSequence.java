package org.qdcert.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qdcert.algebra.Ideal;
import org.qdcert.algebra.Polynomial;
import org.qdcert.code.BbCode;
import org.qdcert.gf2.Matrix;

/**
 * The sequence 0 -> ann(a)/b ann(a) -> K/S -> (a:b)/(a) -> 0. In the companion sequence, read b for a and u for v
 * throughout; operators keep the code's own order of blocks in both.
 */
public final class ExactSequence {
    private final boolean companion;
    private final Polynomial a;
    private final Polynomial b;
    private final Matrix timesA;
    private final Ideal annihilator;
    private final Ideal trivialAnnihilator;
    private final Ideal principal;
    private final Ideal colon;

    private ExactSequence(Polynomial a, Polynomial b, boolean companion) {
        this.companion = companion;
        this.a = a;
        this.b = b;
        timesA = a.matrix().dense();
        annihilator = Ideal.annihilator(a);
        trivialAnnihilator = annihilator.times(b);
        principal = Ideal.principal(a);
        colon = principal.colon(b);
    }

    /** The sequence of the projection (u, v) -> v + (a). */
    public static ExactSequence of(BbCode code) {
        return new ExactSequence(code.a(), code.b(), false);
    }

    /** The sequence of the projection (u, v) -> u + (b). */
    public static ExactSequence companionOf(BbCode code) {
        return new ExactSequence(code.b(), code.a(), true);
    }

    /** ann(a). */
    public Ideal annihilator() {
        return annihilator;
    }

    /** b ann(a): the t for which (t, 0) is a stabilizer. */
    public Ideal trivialAnnihilator() {
        return trivialAnnihilator;
    }

    /** (a). */
    public Ideal principal() {
        return principal;
    }

    /** (a : b). */
    public Ideal colon() {
        return colon;
    }

    public int rA() {
        return annihilator.dimension() - trivialAnnihilator.dimension();
    }

    public int rC() {
        return colon.dimension() - principal.dimension();
    }

    /** The representative (t, 0) of the class iota(t), for t in ann(a). */
    public Operator iota(Polynomial t) {
        return operator(t, Polynomial.of(t.torus()));
    }

    /** The canonical representative of v + (a). */
    public Polynomial pi(Operator operator) {
        return principal.reduce(companion ? operator.u() : operator.v());
    }

    /** The component of a logical operator. */
    public Component component(Operator logical) {
        return pi(logical).isZero() ? Component.ANNIHILATOR : Component.COLON;
    }

    /** The r_A logicals (t, 0) of the basis of K/S. */
    public List<Operator> annihilatorBasis() {
        return annihilator.basisModulo(trivialAnnihilator).stream()
                .map(this::iota)
                .toList();
    }

    /** The r_C logicals that complete {@link #annihilatorBasis()} to a basis of K/S. */
    public List<Operator> colonBasis() {
        List<Operator> basis = new ArrayList<>();
        for (Polynomial v : colon.basisModulo(principal)) {
            basis.add(operator(partner(v), v));
        }
        return basis;
    }

    /** Some u with au = w. The others differ from it by ann(a). */
    Optional<Polynomial> divide(Polynomial w) {
        return timesA.solve(w.coefficients()).map(u -> new Polynomial(a.torus(), u));
    }

    /** Some u with au = bv, for v in (a : b). */
    Polynomial partner(Polynomial v) {
        return divide(b.times(v)).orElseThrow();
    }

    Operator operator(Polynomial u, Polynomial v) {
        return companion ? new Operator(v, u) : new Operator(u, v);
    }
}
