package org.qdcert.algebra;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.gf2.BitVector;
import org.qdcert.gf2.SparseMatrix;
import org.qdcert.gf2.Subspace;

/** An ideal of the group algebra of a torus, held as the subspace of its coefficient vectors. */
public final class Ideal {
    private final Torus torus;
    private final Subspace space;

    private Ideal(Torus torus, Subspace space) {
        this.torus = torus;
        this.space = space;
    }

    /** (f): the multiples of f. */
    public static Ideal principal(Polynomial f) {
        return new Ideal(f.torus(), f.matrix().transpose().rowSpace());
    }

    /** ann(f): the t with ft = 0. */
    public static Ideal annihilator(Polynomial f) {
        return new Ideal(f.torus(), f.matrix().kernel());
    }

    /** The products of f with the elements of this ideal. */
    public Ideal times(Polynomial f) {
        return new Ideal(torus, image(f.matrix(), space.basis()));
    }

    /** (this : f): the v with fv in this ideal. They pass its parity checks, pulled back through f. */
    public Ideal colon(Polynomial f) {
        return new Ideal(
                torus, image(f.matrix().transpose(), space.orthogonalBasis()).orthogonal());
    }

    public int dimension() {
        return space.dimension();
    }

    public boolean contains(Polynomial f) {
        return space.contains(f.coefficients());
    }

    /** The canonical representative of f modulo this ideal. The map is linear. */
    public Polynomial reduce(Polynomial f) {
        return new Polynomial(torus, space.reduce(f.coefficients()));
    }

    /** A basis over GF(2). */
    public List<Polynomial> basis() {
        return polynomials(space.basis());
    }

    /** Elements of this ideal that are a basis of its quotient by a smaller one. */
    public List<Polynomial> basisModulo(Ideal smaller) {
        return polynomials(space.basisModulo(smaller.space));
    }

    public Subspace space() {
        return space;
    }

    private List<Polynomial> polynomials(List<BitVector> vectors) {
        List<Polynomial> polynomials = new ArrayList<>(vectors.size());
        for (BitVector vector : vectors) {
            polynomials.add(new Polynomial(torus, vector));
        }
        return polynomials;
    }

    private static Subspace image(SparseMatrix map, List<BitVector> vectors) {
        List<BitVector> images = new ArrayList<>(vectors.size());
        for (BitVector vector : vectors) {
            images.add(map.times(vector));
        }
        return Subspace.span(map.rows(), images);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ideal that && torus.equals(that.torus) && space.equals(that.space);
    }

    @Override
    public int hashCode() {
        return space.hashCode();
    }

    @Override
    public String toString() {
        return "span" + basis();
    }
}
