package org.qdcert.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.qdcert.algebra.Ideal;
import org.qdcert.algebra.Polynomial;
import org.qdcert.algebra.Torus;
import org.qdcert.gf2.BitVector;

/** The elements of an ideal that have few terms, at least one from each translation orbit. */
final class SparseElements {
    private final Torus torus;

    /** Each monomial modulo the ideal. Terms form an element when their residues sum to zero. */
    private final List<BitVector> residues = new ArrayList<>();

    private final Map<BitVector, List<Integer>> monomialsByResidue = new HashMap<>();

    SparseElements(Torus torus, Ideal ideal) {
        this.torus = torus;
        for (int monomial = 0; monomial < torus.size(); monomial++) {
            BitVector residue = ideal.reduce(Polynomial.of(torus, monomial)).coefficients();
            residues.add(residue);
            monomialsByResidue
                    .computeIfAbsent(residue, unused -> new ArrayList<>())
                    .add(monomial);
        }
    }

    /** The number of partial sums that {@link #visit} goes through: the first term is 1 and the last is looked up. */
    static double steps(Torus torus, int weight) {
        double steps = 1;
        for (int chosen = 1; chosen <= weight - 2; chosen++) {
            steps = steps * Math.max(0, torus.size() - chosen) / chosen;
        }
        return steps;
    }

    /** Visits the elements of exactly this weight until the visitor returns false. Returns whether it saw them all. */
    boolean visit(int weight, Predicate<Polynomial> visitor) {
        if (weight == 1) {
            return !residues.get(0).isZero() || visitor.test(Polynomial.of(torus, 0));
        }
        return extend(new int[weight], 1, residues.get(0), visitor);
    }

    private boolean extend(int[] terms, int size, BitVector residue, Predicate<Polynomial> visitor) {
        if (size == terms.length - 1) {
            for (int last : monomialsByResidue.getOrDefault(residue, List.of())) {
                terms[size] = last;
                if (last > terms[size - 1] && hasLeastSecondTerm(terms) && !visitor.test(Polynomial.of(torus, terms))) {
                    return false;
                }
            }
            return true;
        }
        for (int next = terms[size - 1] + 1; next <= torus.size() - (terms.length - size); next++) {
            terms[size] = next;
            if (!extend(terms, size + 1, residue.xor(residues.get(next)), visitor)) {
                return false;
            }
        }
        return true;
    }

    /** Of the translates that hold the term 1, those with the least second term are enough. */
    private boolean hasLeastSecondTerm(int[] terms) {
        for (int i = 1; i < terms.length; i++) {
            int inverse = torus.negate(terms[i]);
            for (int j = 0; j < terms.length; j++) {
                if (j != i && torus.add(terms[j], inverse) < terms[1]) {
                    return false;
                }
            }
        }
        return true;
    }
}
