package org.qdcert.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.qdcert.algebra.Polynomial;
import org.qdcert.code.BbCode;

/**
 * The paper's definitions by brute force, with no linear algebra, for at most 15 qubits in a block. An operator is a
 * bit mask of its qubits.
 */
final class Oracle {
    private final int size;
    private final int[] timesA;
    private final boolean[] multipleOfA;

    /** The class of each element of K. The stabilizers are class 0. */
    private final Map<Integer, Integer> classOf = new HashMap<>();

    private final List<int[]> classes = new ArrayList<>();

    Oracle(BbCode code) {
        size = code.torus().size();
        timesA = products(code.a());
        int[] timesB = products(code.b());
        multipleOfA = new boolean[1 << size];
        Map<Integer, List<Integer>> solutions = new HashMap<>();
        int[] stabilizers = new int[1 << size];
        for (int r = 0; r < 1 << size; r++) {
            multipleOfA[timesA[r]] = true;
            solutions.computeIfAbsent(timesA[r], unused -> new ArrayList<>()).add(r);
            stabilizers[r] = timesB[r] | timesA[r] << size;
        }
        stabilizers = Arrays.stream(stabilizers).distinct().toArray();
        for (int v = 0; v < 1 << size; v++) {
            for (int u : solutions.getOrDefault(timesB[v], List.of())) {
                int z = u | v << size;
                if (!classOf.containsKey(z)) {
                    int[] members = Arrays.stream(stabilizers).map(s -> s ^ z).toArray();
                    Arrays.stream(members).forEach(member -> classOf.put(member, classes.size()));
                    classes.add(members);
                }
            }
        }
    }

    private int[] products(Polynomial f) {
        int l = f.torus().l();
        int m = f.torus().m();
        int[] products = new int[1 << size];
        for (int r = 1; r < products.length; r++) {
            int low = Integer.numberOfTrailingZeros(r);
            products[r] = products[r & r - 1];
            for (int term : f.support()) {
                products[r] ^= 1 << (low / m + term / m) % l * m + (low % m + term % m) % m;
            }
        }
        return products;
    }

    static int mask(Operator operator) {
        return (int) operator.vector().words()[0];
    }

    static int[] qubits(int z) {
        return BitSet.valueOf(new long[] {z}).stream().toArray();
    }

    /** The operators of each logical class. */
    List<int[]> logicalClasses() {
        return classes.subList(1, classes.size());
    }

    boolean isLogical(int z) {
        return classOf.getOrDefault(z, 0) != 0;
    }

    int classOf(int z) {
        return classOf.get(z);
    }

    Component component(int z) {
        return multipleOfA[z >>> size] ? Component.ANNIHILATOR : Component.COLON;
    }

    int[] lightestOfClass(int z) {
        int[] members = classes.get(classOf(z));
        int least = Arrays.stream(members).map(Integer::bitCount).min().orElseThrow();
        return Arrays.stream(members)
                .filter(member -> Integer.bitCount(member) == least)
                .toArray();
    }

    Shape shape(int[] lightest, int tau) {
        if (Arrays.stream(lightest).anyMatch(z -> side(z) == 0)) {
            return Shape.ONE_SIDED;
        }
        return Arrays.stream(lightest).allMatch(z -> side(z) > tau) ? Shape.BALANCED : Shape.LOPSIDED;
    }

    private int side(int z) {
        return Math.min(Integer.bitCount(z >>> size), Integer.bitCount(z & (1 << size) - 1));
    }

    int[] logicalsUpTo(int weight) {
        return logicalClasses().stream()
                .flatMapToInt(Arrays::stream)
                .filter(z -> Integer.bitCount(z) <= weight)
                .sorted()
                .toArray();
    }

    int distance(Component component) {
        return leastLogical(z -> component(z) == component);
    }

    int wAnn() {
        return leastLogical(z -> z >>> size == 0);
    }

    int wK() {
        return least(classes, z -> z != 0);
    }

    boolean hasColonShortcut() {
        return leastLogical(z -> component(z) == Component.COLON && Integer.bitCount(z >>> size) <= 2)
                < Integer.MAX_VALUE;
    }

    /** The lightest logical that has from 1 to this many qubits in some block. */
    int lightestWithSparseBlock(int most) {
        IntPredicate sparse = block -> block != 0 && Integer.bitCount(block) <= most;
        return leastLogical(z -> sparse.test(z >>> size) || sparse.test(z & (1 << size) - 1));
    }

    int lambda(int w) {
        int least = Integer.MAX_VALUE;
        for (int u = 0; u < timesA.length; u++) {
            least = timesA[u] == w ? Math.min(least, Integer.bitCount(u)) : least;
        }
        return least;
    }

    private int leastLogical(IntPredicate wanted) {
        return least(logicalClasses(), wanted);
    }

    private static int least(List<int[]> among, IntPredicate wanted) {
        return among.stream()
                .flatMapToInt(Arrays::stream)
                .filter(wanted)
                .map(Integer::bitCount)
                .min()
                .orElse(Integer.MAX_VALUE);
    }
}
