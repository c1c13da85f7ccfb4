package org.qdcert.code.symmetry;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    private static final int MAX_IMAGES = 12;

    /** With more orbits than this, they break most ties as it is. */
    private static final int MAX_ORBITS = 8;

    /** A subgroup must break at least this share of the ties to be worth its smaller size. */
    private static final double LEAST_GAIN = 0.15;

    /**
     * The orbits of a subgroup.
     *
     * @param labels the orbit of each qubit
     * @param ties the share of the half-rule vectors' halves that cost as much as the other half
     * @param imbalance the number of pairs of a half-rule vector's qubits that share an orbit, over all vectors
     */
    record Partition(int[] labels, int orbits, double ties, long imbalance) {}

    private Subgroups() {}

    /** Returns partitions that are not images of each other, the most promising first. */
    static List<Partition> partitions(List<int[]> generators, SparseMatrix halfVectors) {
        int qubits = halfVectors.columns();
        Partition whole = partition(Orbits.of(qubits, generators), halfVectors);
        List<Partition> found = new ArrayList<>();
        if (generators.isEmpty() || whole.orbits() >= MAX_ORBITS || whole.ties() < LEAST_GAIN) {
            return found;
        }
        SplittableRandom random = new SplittableRandom(1);
        int[][] elements = Permutations.sample(generators, ELEMENTS, random);
        Set<IntBuffer> seen = new HashSet<>();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Orbits orbits = grow(elements, whole.orbits(), random);
            if (orbits.count() > Math.min(3 * whole.orbits(), MAX_ORBITS)
                    || seen.contains(IntBuffer.wrap(orbits.labels()))) {
                continue;
            }
            addImages(orbits.labels(), generators, seen);
            Partition next = partition(orbits, halfVectors);
            if (next.ties() <= whole.ties() - LEAST_GAIN) {
                found.add(next);
            }
        }
        found.sort(Comparator.comparingInt(Partition::orbits)
                .thenComparingLong(partition -> Math.round(100 * partition.ties()))
                .thenComparingLong(Partition::imbalance));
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

    /** Marks the images of a partition under the group, which would all give the same proof. */
    private static void addImages(int[] labels, List<int[]> generators, Set<IntBuffer> seen) {
        List<int[]> images = new ArrayList<>(List.of(labels));
        seen.add(IntBuffer.wrap(labels));
        for (int index = 0; index < images.size() && images.size() < MAX_IMAGES; index++) {
            for (int[] generator : generators) {
                int[] image = renumbered(Permutations.product(generator, images.get(index)));
                if (seen.add(IntBuffer.wrap(image))) {
                    images.add(image);
                }
            }
        }
    }

    /** Numbers the orbits in the order of their least qubits. */
    private static int[] renumbered(int[] labels) {
        int[] numbers = new int[MAX_ORBITS];
        int next = 0;
        for (int qubit = 0; qubit < labels.length; qubit++) {
            if (numbers[labels[qubit]] == 0) {
                numbers[labels[qubit]] = ++next;
            }
            labels[qubit] = numbers[labels[qubit]] - 1;
        }
        return labels;
    }

    private static Partition partition(Orbits orbits, SparseMatrix halfVectors) {
        int[] labels = orbits.labels();
        int[] counts = new int[orbits.count()];
        double ties = 0;
        long imbalance = 0;
        for (int index = 0; index < halfVectors.rows(); index++) {
            int[] row = halfVectors.row(index);
            if (row.length % 2 != 0) {
                continue;
            }
            for (int qubit : row) {
                imbalance += counts[labels[qubit]]++;
            }
            // A half of the row is tied with the other when it takes half of each orbit.
            double tied = 1 / evenSplitChance(row.length);
            for (int qubit : row) {
                tied *= evenSplitChance(counts[labels[qubit]]);
                counts[labels[qubit]] = 0;
            }
            ties += tied;
        }
        return new Partition(labels, orbits.count(), ties / Math.max(1, halfVectors.rows()), imbalance);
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
