package org.qdcert.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.qdcert.checker.core.Hints;

/**
 * Writes a trace in a random order, straight from the words of docs/certificate.md. It believes its
 * hints, and closes a target with a false reason, so its traces are always well formed.
 */
final class TinyProver {
    private final Truth truth;
    private final int radius;
    private final Hints hints;
    private final Random random;
    private final int[] checks;
    private final int[] half;
    private final Set<Integer> closedPairs = new HashSet<>();
    private final List<String> lines = new ArrayList<>();
    private boolean lied;

    /** One step in this many is made wrong, whatever the truth of the claim; 0 for none. */
    private final int slipOdds;

    TinyProver(Truth truth, int radius, Hints hints, int slipOdds, Random random) {
        this.truth = truth;
        this.radius = radius;
        this.hints = hints;
        this.slipOdds = slipOdds;
        this.random = random;
        checks = IntStream.concat(Arrays.stream(truth.checks()), Arrays.stream(Truth.masks(hints.extra())))
                .toArray();
        half = Truth.masks(hints.half());
        int rooted = 0;
        for (int root : shuffled(-1)) {
            if (has(free(0, rooted), root)) {
                if (!slips()) {
                    grow(0, root, rooted);
                }
                closedPairs.clear();
                rooted |= orbit(1 << root).stream().reduce(0, (a, b) -> a | b);
            }
        }
    }

    List<String> lines() {
        return lines;
    }

    /** Returns whether the trace breaks a rule, given that the hints are true. */
    boolean lied() {
        return lied;
    }

    private boolean slips() {
        boolean slip = slipOdds > 0 && random.nextInt(slipOdds) == 0;
        lied |= slip;
        return slip;
    }

    private void grow(int parent, int qubit, int blocked) {
        int path = parent | 1 << qubit;
        int free = free(path, blocked);
        int[] unsatisfied = Truth.support(Truth.syndrome(checks, path));
        int first = lines.size();
        lines.add("");
        String reason = truth.trivial().get(path) ? "t" : split(path, free);
        if (reason == null && unsatisfied.length == 0) {
            lied = true;
            reason = List.of("t", "c", "d 3", "s 1").get(random.nextInt(4));
        } else if (reason == null) {
            int check = unsatisfied[random.nextInt(unsatisfied.length)];
            reason = "b " + check;
            branch(path, blocked, checks[check]);
        }
        lines.set(first, qubit + " " + (lines.size() - first) + " " + reason);
    }

    private void branch(int path, int blockedAbove, int check) {
        int blocked = blockedAbove;
        boolean root = Integer.bitCount(path) == 1;
        for (int q : shuffled(check & ~path)) {
            boolean needed = has(free(path, blocked), q);
            boolean spare = !needed && random.nextInt(12) == 0 && Integer.bitCount(path) == radius;
            if (needed && !root && slips()) {
                continue;
            }
            if (needed || spare) {
                grow(path, q, blocked);
                blocked |= 1 << q;
                if (root && hints.pairs()) {
                    closedPairs.addAll(orbit(path | 1 << q));
                }
            }
        }
    }

    /** Tries a random split, and returns it as a reason if it closes the node or by a slip. */
    private String split(int path, int free) {
        if (Integer.bitCount(path) > radius && random.nextBoolean()) {
            return "c";
        }
        boolean zero = Integer.bitCount(path) > radius;
        int unit = 1 + random.nextInt(4);
        int[][] shares = new int[checks.length][truth.n()];
        boolean heavy = false;
        for (int q = 0; q < truth.n() && !zero; q++) {
            int room = unit;
            for (int g = 0; g < checks.length; g++) {
                if (has(checks[g], q)) {
                    boolean unsatisfied = Integer.bitCount(checks[g] & path) % 2 == 1;
                    shares[g][q] = !has(free, q)
                            ? random.nextInt(9) - 4
                            : unsatisfied ? room : random.nextInt(8) == 0 ? -1 : 0;
                    shares[g][q] += random.nextInt(200) == 0 ? 1 : 0;
                    room -= shares[g][q];
                }
            }
            heavy |= has(free, q) && room < 0;
        }
        long bound = (long) unit * Integer.bitCount(path);
        StringBuilder text = new StringBuilder("s " + unit);
        for (int g = 0; g < checks.length; g++) {
            bound += cheapestCompletion(checks[g], path, free, shares[g]);
            for (int q : Truth.support(checks[g])) {
                text.append(shares[g][q] == 0 ? "" : " " + g + " " + q + " " + shares[g][q]);
            }
        }
        boolean closes = !heavy && bound > (long) unit * radius;
        return closes && (zero || random.nextInt(4) > 0) || !closes && slips() ? text.toString() : null;
    }

    /** The value of a check by its meaning: the cheapest set of free qubits that satisfies it. */
    private static long cheapestCompletion(int check, int path, int free, int[] shares) {
        long[] cheapestByParity = {0, Integer.MAX_VALUE};
        for (int q : Truth.support(check & free)) {
            cheapestByParity = new long[] {
                Math.min(cheapestByParity[0], cheapestByParity[1] + shares[q]),
                Math.min(cheapestByParity[1], cheapestByParity[0] + shares[q])
            };
        }
        return cheapestByParity[Integer.bitCount(check & path) % 2];
    }

    private int free(int path, int blocked) {
        int free = (1 << truth.n()) - 1 & ~path & ~blocked;
        for (int s : half) {
            for (int q : Truth.support(s & free)) {
                free &= 2 * cost(path & s | 1 << q) > cost(s) ? ~(1 << q) : -1;
            }
        }
        for (int pair : closedPairs) {
            free &= (pair & path) != 0 ? ~pair : -1;
        }
        return free;
    }

    private long cost(int set) {
        return Arrays.stream(Truth.support(set))
                .mapToLong(q -> (1 << 23) + hints.ties()[q])
                .sum();
    }

    private List<Integer> orbit(int set) {
        List<Integer> orbit = new ArrayList<>(List.of(set));
        for (int i = 0; i < orbit.size(); i++) {
            for (int[] g : hints.generators()) {
                int image = Truth.image(g, orbit.get(i));
                if (!orbit.contains(image)) {
                    orbit.add(image);
                }
            }
        }
        return orbit;
    }

    private List<Integer> shuffled(int set) {
        List<Integer> qubits = new ArrayList<>(
                Arrays.stream(Truth.support(set & (1 << truth.n()) - 1)).boxed().toList());
        Collections.shuffle(qubits, random);
        return qubits;
    }

    private static boolean has(int set, int q) {
        return (set >> q & 1) == 1;
    }
}
