package org.qdcert.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qdcert.algebra.Polynomial;
import org.qdcert.gf2.BitVector;
import org.qdcert.gf2.SparseMatrix;

/** The problems of a BB code that come from the paper's decomposition of its logicals. */
final class ComponentProblems {
    /** The half rule blocks nothing until half of a vector is chosen, and no search goes this deep. */
    private static final int HEAVIEST_HALF_VECTOR = 64;

    private static final int HALF_VECTOR_ORBITS = 2;

    private final BbCode code;
    private final int size;
    private final BitVector emptyBlock;

    /** Both components have dimension k/2, so k > 0 gives every one of these problems a target. */
    ComponentProblems(BbCode code) {
        CssCode.requireLogicalQubits(code);
        this.code = code;
        size = code.torus().size();
        emptyBlock = BitVector.zero(size);
    }

    /** dA: further checks say that the right block is a multiple of a. */
    Problem annihilator() {
        List<BitVector> candidates = new ArrayList<>();
        for (BitVector w : annihilatorBasis(code.a().reciprocal())) {
            candidates.add(emptyBlock.concat(w));
        }
        SparseMatrix extra = SparseMatrix.of(code.n(), code.hx().rowSpace().independentModulo(candidates));
        Limits.checkEntries("the matrix of further checks that dA needs", extra.entries());
        return new Problem(Side.Z, code.hx(), extra, code.hz(), code.hz(), code.translations(2));
    }

    /** dC: the annihilator of a, on the left block, counts as trivial. */
    Problem colon() {
        List<BitVector> annihilator = annihilatorBasis(code.a());
        SparseMatrix trivial = code.hz().stack(onLeftBlock(annihilator));
        SparseMatrix half = code.hz().stack(onLeftBlock(lightOrbits(annihilator)));
        if (half.entries() > Limits.MAX_ENTRIES) {
            half = code.hz();
        }
        return new Problem(Side.Z, code.hx(), SparseMatrix.empty(code.n()), trivial, half, code.translations(2));
    }

    /** wAnn: ann(a) modulo b ann(a). */
    Problem leftBlock() {
        SparseMatrix timesB = code.b().matrix();
        List<BitVector> trivial = new ArrayList<>();
        for (BitVector u : annihilatorBasis(code.a())) {
            trivial.add(timesB.times(u));
        }
        return new Problem(
                Side.Z,
                code.a().matrix(),
                SparseMatrix.empty(size),
                SparseMatrix.of(size, trivial),
                SparseMatrix.of(size, lightOrbits(trivial)),
                code.translations(1));
    }

    /** Lightest first. */
    private static List<BitVector> annihilatorBasis(Polynomial polynomial) {
        List<BitVector> basis = polynomial.matrix().rowSpace().orthogonalBasis();
        basis.sort(Comparator.comparingInt(BitVector::weight));
        return basis;
    }

    /** All translates of the few lightest vectors. */
    private List<BitVector> lightOrbits(List<BitVector> vectors) {
        List<BitVector> byWeight = new ArrayList<>(vectors);
        byWeight.sort(Comparator.comparingInt(BitVector::weight));
        Set<BitVector> translates = new LinkedHashSet<>();
        int orbits = 0;
        for (BitVector vector : byWeight) {
            if (orbits == HALF_VECTOR_ORBITS || vector.weight() > HEAVIEST_HALF_VECTOR) {
                break;
            }
            if (!vector.isZero() && !translates.contains(vector)) {
                orbits++;
                Polynomial polynomial = new Polynomial(code.torus(), vector);
                for (int monomial = 0; monomial < size; monomial++) {
                    translates.add(polynomial.shift(monomial).coefficients());
                }
            }
        }
        return new ArrayList<>(translates);
    }

    private SparseMatrix onLeftBlock(List<BitVector> vectors) {
        List<BitVector> padded = new ArrayList<>();
        for (BitVector vector : vectors) {
            padded.add(vector.concat(emptyBlock));
        }
        return SparseMatrix.of(code.n(), padded);
    }
}
