package org.qdcert.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.qdcert.algebra.Torus;

/** The translations of a torus, acting on nonempty ascending sets of monomials or of the qubits of two blocks. */
final class Translations {
    private final Torus torus;

    Translations(Torus torus) {
        this.torus = torus;
    }

    int[] shift(int[] set, int monomial) {
        int size = torus.size();
        int[] moved = new int[set.length];
        for (int i = 0; i < set.length; i++) {
            moved[i] = set[i] < size ? torus.add(set[i], monomial) : size + torus.add(set[i] - size, monomial);
        }
        Arrays.sort(moved);
        return moved;
    }

    /** The first translate in lexicographic order. It holds the origin of the first block that the set meets. */
    int[] canonical(int[] set) {
        int size = torus.size();
        int[] first = set;
        for (int i = 0; i < set.length && set[i] / size == set[0] / size; i++) {
            int[] moved = shift(set, torus.negate(set[i] % size));
            if (Arrays.compare(moved, first) < 0) {
                first = moved;
            }
        }
        return first;
    }

    /** The distinct translates, in lexicographic order. */
    List<int[]> orbit(int[] set) {
        Set<int[]> translates = new TreeSet<>(Arrays::compare);
        for (int monomial = 0; monomial < torus.size(); monomial++) {
            translates.add(shift(set, monomial));
        }
        return new ArrayList<>(translates);
    }

    /** The subgroup that some monomials generate. */
    Set<Integer> subgroup(List<Integer> generators) {
        Set<Integer> subgroup = new HashSet<>(Set.of(0));
        Deque<Integer> open = new ArrayDeque<>(subgroup);
        while (!open.isEmpty()) {
            int element = open.remove();
            for (int generator : generators) {
                int product = torus.add(element, generator);
                if (subgroup.add(product)) {
                    open.add(product);
                }
            }
        }
        return subgroup;
    }

    /** A few of a subgroup's elements that generate it. */
    List<Integer> generators(List<Integer> elements) {
        List<Integer> generators = new ArrayList<>();
        Set<Integer> reached = Set.of(0);
        for (int element : elements) {
            if (!reached.contains(element)) {
                generators.add(element);
                reached = subgroup(generators);
            }
        }
        return generators;
    }
}
