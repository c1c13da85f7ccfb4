package org.qdcert.crosscheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qdcert.code.Problem;

/**
 * The translation anchor of Rowshan and Devitt. A symmetry moves any target to one of the same
 * weight that holds the first qubit of the first orbit that it meets, so only those need be sought.
 */
final class Anchor {
    private Anchor() {}

    /** The orbits of the known symmetries, each ascending, in the order of their first qubits. */
    static List<int[]> orbits(Problem problem) {
        List<int[]> generators = problem.symmetries();
        for (int[] generator : generators) {
            if (!problem.isPreservedBy(generator)) {
                throw new IllegalStateException("a known symmetry does not preserve its problem");
            }
        }
        List<int[]> orbits = new ArrayList<>();
        boolean[] seen = new boolean[problem.n()];
        int[] queue = new int[problem.n()];
        for (int first = 0; first < seen.length; first++) {
            if (seen[first]) {
                continue;
            }
            seen[first] = true;
            queue[0] = first;
            int size = 1;
            for (int next = 0; next < size; next++) {
                for (int[] generator : generators) {
                    int image = generator[queue[next]];
                    if (!seen[image]) {
                        seen[image] = true;
                        queue[size++] = image;
                    }
                }
            }
            orbits.add(Arrays.stream(queue, 0, size).sorted().toArray());
        }
        return orbits;
    }

    /** The anchor as constraints, none of which is vacuous. */
    static List<Implication> implications(Problem problem) {
        List<int[]> orbits = orbits(problem);
        int[] roots = orbits.stream().mapToInt(orbit -> orbit[0]).toArray();
        List<Implication> implications = new ArrayList<>();
        for (int i = 0; i < roots.length; i++) {
            int[] orbit = orbits.get(i);
            for (int j = 1; j < orbit.length; j++) {
                implications.add(new Implication(orbit[j], Arrays.copyOf(roots, i + 1)));
            }
        }
        return implications;
    }

    /** An anchored target that holds {@code qubit} holds one of {@code roots}. */
    record Implication(int qubit, int[] roots) {}
}
