package org.qdcert.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.qdcert.BadInputException;
import org.qdcert.algebra.Polynomial;
import org.qdcert.algebra.Torus;
import org.qdcert.code.BbCode;
import org.qdcert.code.Limits;

/** The pairs of polynomials with given weights on a torus. */
public record PairSpace(Torus torus, int weightA, int weightB) {
    public static final int MAX_SAMPLES = 1_000_000;

    /** A candidate. Its matrices are built only when its turn comes. */
    public record Pair(Polynomial a, Polynomial b) {
        public BbCode code() {
            return new BbCode(a, b);
        }
    }

    public PairSpace {
        if (Math.min(weightA, weightB) < 1) {
            throw new BadInputException(
                    "a weight must be at least 1, but the weights are " + weightA + " and " + weightB);
        }
        if (Math.max(weightA, weightB) > torus.size()) {
            throw new BadInputException("the " + torus.l() + "x" + torus.m() + " torus is too small for weight "
                    + Math.max(weightA, weightB) + ": the most terms that a polynomial on it can have is "
                    + torus.size());
        }
        Limits.checkEntries("H_X", (long) torus.size() * (weightA + weightB));
    }

    /**
     * The paper's sample: independent uniform polynomials, with no pair left out for being a repeat or disconnected. A
     * larger sample with the same seed starts with the smaller one.
     */
    public List<Pair> sample(int size, long seed) {
        if (size < 1 || size > MAX_SAMPLES) {
            throw new BadInputException("the number of samples must be from 1 to " + MAX_SAMPLES + ", but is " + size);
        }
        // The sequence of java.util.Random is specified, so a seed means the same on every JDK.
        Random random = new Random(seed);
        List<Pair> pairs = new ArrayList<>(size);
        while (pairs.size() < size) {
            pairs.add(new Pair(draw(random, weightA), draw(random, weightB)));
        }
        return pairs;
    }

    /** One pair of each equivalence class, in a fixed order. Equivalent pairs give the same code up to qubit order. */
    public List<Pair> inequivalent() {
        return new InequivalentPairs(this).list();
    }

    private Polynomial draw(Random random, int weight) {
        Set<Integer> terms = new TreeSet<>();
        while (terms.size() < weight) {
            terms.add(random.nextInt(torus.size()));
        }
        return Polynomial.of(torus, terms.stream().mapToInt(Integer::intValue).toArray());
    }
}
