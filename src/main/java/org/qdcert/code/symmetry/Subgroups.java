package org.qdcert.code.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.qdcert.gf2.SparseMatrix;

/**
 * Finds the orbits of large subgroups that leave the half rule fewer ties than the whole group
 * does. Tie values are constant on orbits, so only a split orbit can break a tie.
 */
final class Subgroups {
    private static final int ELEMENTS = 48;
    private static final int ATTEMPTS = 40;
    private static final int DRAWS = 12;

    /** A subgroup must break at least this share of the ties to be worth its smaller size. */
    private static final double LEAST_GAIN = 0.15;

    /** The orbit of each qubit, the number of orbits, and the share of halves that stay tied. */
    record Partition(int[] labels, int orbits, double ties) {}

    private Subgroups() {}

    /** Returns partitions of different quality, the coarsest first and then by fewest ties. */
    static List<Partition> partitions(List<int[]> generators, SparseMatrix halfVectors) {
        int qubits = halfVectors.columns();
        Partition whole = partition(Orbits.of(qubits, generators), halfVectors);
        List<Partition> found = new ArrayList<>();
        if (generators.isEmpty() || whole.ties() < LEAST_GAIN) {
            return found;
        }
        SplittableRandom random = new SplittableRandom(1);
        int[][] elements = Permutations.sample(generators, ELEMENTS, random);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Orbits orbits = grow(elements, whole.orbits(), random);
            if (orbits.count() > 3 * whole.orbits()) {
                continue;
            }
            Partition next = partition(orbits, halfVectors);
            if (next.ties() <= whole.ties() - LEAST_GAIN && isNew(next, found)) {
                found.add(next);
            }
        }
        found.sort(Comparator.comparingInt(Partition::orbits).thenComparingDouble(Partition::ties));
        return found;
    }

    /** Takes in random elements, or their powers, while more than {@code fewest} orbits remain. */
    private static Orbits grow(int[][] elements, int fewest, SplittableRandom random) {
        Orbits orbits = new Orbits(elements[0].length);
        for (int draw = 0; draw < DRAWS && orbits.count() > fewest + 1; draw++) {
            int[] element = elements[random.nextInt(elements.length)];
            for (int exponent = 1; exponent <= 3; exponent++) {
                Orbits joined = orbits.with(Permutations.power(element, exponent));
                if (joined.count() > fewest) {
                    orbits = joined;
                    break;
                }
            }
        }
        return orbits;
    }

    /** Partitions with the same figures are taken for images of each other. */
    private static boolean isNew(Partition next, List<Partition> found) {
        for (Partition other : found) {
            if (other.orbits() == next.orbits() && Math.abs(other.ties() - next.ties()) < 1e-9) {
                return false;
            }
        }
        return true;
    }

    private static Partition partition(Orbits orbits, SparseMatrix halfVectors) {
        int[] labels = orbits.labels();
        int[] counts = new int[orbits.count()];
        double ties = 0;
        for (int index = 0; index < halfVectors.rows(); index++) {
            int[] row = halfVectors.row(index);
            if (row.length % 2 != 0) {
                continue;
            }
            for (int qubit : row) {
                counts[labels[qubit]]++;
            }
            // A half of the row is tied with the other when it takes half of each orbit.
            double tied = 1 / evenSplitChance(row.length);
            for (int qubit : row) {
                tied *= evenSplitChance(counts[labels[qubit]]);
                counts[labels[qubit]] = 0;
            }
            ties += tied;
        }
        return new Partition(labels, orbits.count(), ties / Math.max(1, halfVectors.rows()));
    }

    /** Returns the chance that a random subset of {@code size} things holds exactly half. */
    private static double evenSplitChance(int size) {
        double chance = 1 - size % 2;
        for (int even = 2; even <= size; even += 2) {
            chance *= (even - 1.0) / even;
        }
        return chance;
    }
}
