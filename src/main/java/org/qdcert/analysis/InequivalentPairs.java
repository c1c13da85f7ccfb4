package org.qdcert.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.qdcert.BadInputException;
import org.qdcert.algebra.Polynomial;
import org.qdcert.algebra.Torus;

/**
 * Lists the pairs of a space up to three moves that only renumber the qubits: multiplying a or b by a monomial,
 * applying one automorphism of the torus to both, and exchanging a with b when their weights are equal.
 */
final class InequivalentPairs {
    private static final int MAX_TORUS = 512;
    private static final double MAX_PAIRS_UP_TO_TRANSLATION = 5e8;

    private final PairSpace space;
    private final Torus torus;
    private final Translations translations;

    /** The automorphism that sends x and y to these monomials. */
    private record Automorphism(int x, int y) {}

    InequivalentPairs(PairSpace space) {
        this.space = space;
        torus = space.torus();
        translations = new Translations(torus);
    }

    List<PairSpace.Pair> list() {
        double countA = upToTranslation(space.weightA());
        double countB = upToTranslation(space.weightB());
        if (torus.size() > MAX_TORUS
                || countA * countB > MAX_PAIRS_UP_TO_TRANSLATION
                || Math.max(countA, countB) > PairSpace.MAX_SAMPLES) {
            throw tooMany();
        }
        int[][] first = canonicalSupports(space.weightA());
        int[][] second = canonicalSupports(space.weightB());
        List<Automorphism> automorphisms = automorphisms();
        BitSet seen = new BitSet();
        List<PairSpace.Pair> pairs = new ArrayList<>();
        int[] imagesOfA = {};
        int current = -1;
        for (int pair = 0; pair < first.length * second.length; pair = seen.nextClearBit(pair)) {
            int a = pair / second.length;
            int b = pair % second.length;
            pairs.add(new PairSpace.Pair(Polynomial.of(torus, first[a]), Polynomial.of(torus, second[b])));
            if (pairs.size() > PairSpace.MAX_SAMPLES) {
                throw tooMany();
            }
            if (a != current) {
                imagesOfA = images(first, a, automorphisms);
                current = a;
            }
            int[] imagesOfB = images(second, b, automorphisms);
            for (int i = 0; i < imagesOfA.length; i++) {
                seen.set(imagesOfA[i] * second.length + imagesOfB[i]);
                if (space.weightA() == space.weightB()) {
                    seen.set(imagesOfB[i] * second.length + imagesOfA[i]);
                }
            }
        }
        return pairs;
    }

    private BadInputException tooMany() {
        return new BadInputException("there are too many pairs of weights " + space.weightA() + " and "
                + space.weightB() + " on the " + torus.l() + "x" + torus.m()
                + " torus to go through them all: draw some with --samples");
    }

    /** About how many polynomials of this weight there are up to translation. */
    private double upToTranslation(int weight) {
        double count = 1.0 / torus.size();
        for (int i = 0; i < Math.min(weight, torus.size() - weight); i++) {
            count = count * (torus.size() - i) / (i + 1);
        }
        return Math.max(1, count);
    }

    /** One support for each translation orbit, in lexicographic order. */
    private int[][] canonicalSupports(int weight) {
        List<int[]> supports = new ArrayList<>();
        extend(new int[weight], 1, supports);
        return supports.toArray(new int[0][]);
    }

    private void extend(int[] terms, int size, List<int[]> supports) {
        if (size == terms.length) {
            if (Arrays.equals(terms, translations.canonical(terms))) {
                supports.add(terms.clone());
            }
            return;
        }
        for (int next = terms[size - 1] + 1; next <= torus.size() - (terms.length - size); next++) {
            terms[size] = next;
            extend(terms, size + 1, supports);
        }
    }

    /** Where each automorphism sends one of the supports. */
    private int[] images(int[][] supports, int index, List<Automorphism> automorphisms) {
        int[] images = new int[automorphisms.size()];
        int[] moved = new int[supports[index].length];
        for (int i = 0; i < images.length; i++) {
            for (int term = 0; term < moved.length; term++) {
                moved[term] = apply(automorphisms.get(i), supports[index][term]);
            }
            Arrays.sort(moved);
            images[i] = Arrays.binarySearch(supports, translations.canonical(moved), Arrays::compare);
        }
        return images;
    }

    private List<Automorphism> automorphisms() {
        List<Automorphism> automorphisms = new ArrayList<>();
        for (int x = 0; x < torus.size(); x++) {
            for (int y = 0; y < torus.size() && power(x, torus.l()) == 0; y++) {
                Automorphism candidate = new Automorphism(x, y);
                if (power(y, torus.m()) == 0 && isInjective(candidate)) {
                    automorphisms.add(candidate);
                }
            }
        }
        return automorphisms;
    }

    private boolean isInjective(Automorphism map) {
        for (int monomial = 1; monomial < torus.size(); monomial++) {
            if (apply(map, monomial) == 0) {
                return false;
            }
        }
        return true;
    }

    private int apply(Automorphism map, int monomial) {
        return torus.add(power(map.x, torus.xExponent(monomial)), power(map.y, torus.yExponent(monomial)));
    }

    private int power(int monomial, int exponent) {
        return torus.monomial(exponent * torus.xExponent(monomial), exponent * torus.yExponent(monomial));
    }
}
