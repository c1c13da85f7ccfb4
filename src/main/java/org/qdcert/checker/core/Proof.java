package org.qdcert.checker.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A proof under way that no target weighs the radius or less: its tested hints and its ledger.
 *
 * <p>Call a target <em>wanted</em> if it weighs at most the radius and no target costs less. If any
 * target is that light, one is wanted, and the group takes wanted targets to wanted targets. The
 * proof starts with one obligation, that no target is wanted.
 */
public final class Proof {
    private static final long COST_OF_WEIGHT = 1 << 23;
    private static final int MAX_TIE = 255;

    final Problem problem;
    final int radius;
    final boolean usesPairs;
    final Group group;
    final Incidence checks;
    final Incidence half;
    final long[] cost;

    private final List<Kernel> kernels = new ArrayList<>();
    private boolean started;

    Proof(Problem problem, int radius, Hints hints) {
        int n = problem.n();
        int[] ties = hints.ties().clone();
        int[][] generators = Stream.of(hints.generators()).map(int[]::clone).toArray(int[][]::new);
        // With the limit on n, this keeps all the tie values together below the cost of one qubit.
        Reason.OUT_OF_RANGE.unless(Arrays.stream(ties).allMatch(t -> t >= 0 && t <= MAX_TIE));
        Reason.FALSE_PARITY.unless(!hints.even()
                || problem.rowSpace()
                        .contains(Space.vector(IntStream.range(0, n).toArray())));
        for (int i = 0; i < generators.length; i++) {
            int[] g = generators[i];
            Reason.FALSE_SYMMETRY.unless(problem.mapsInto(g, problem), "generator", i);
            boolean invariant = IntStream.range(0, n).allMatch(q -> ties[g[q]] == ties[q]);
            Reason.TIES_NOT_INVARIANT.unless(invariant, "generator", i);
        }
        requireRows(hints.half(), problem.trivial(), Reason.HALF_NOT_TRIVIAL);
        requireRows(hints.extra(), problem.rowSpace(), Reason.EXTRA_NOT_A_CHECK);
        this.problem = problem;
        this.radius = radius;
        usesPairs = hints.pairs();
        group = new Group(generators);
        Stream<int[]> rows = Stream.concat(Stream.of(problem.baseChecks()), Stream.of(hints.extra()));
        checks = Incidence.of(n, rows.toArray(int[][]::new));
        half = Incidence.of(n, hints.half());
        cost = Arrays.stream(ties).mapToLong(t -> COST_OF_WEIGHT + t).toArray();
    }

    private static void requireRows(int[][] rows, Space space, Reason otherwise) {
        for (int i = 0; i < rows.length; i++) {
            otherwise.unless(space.contains(Space.vector(rows[i])), "row", i);
        }
    }

    /** Returns a copy of the checks of the trace: the base checks, then the extra ones. */
    public Incidence copyOfChecks() {
        return Incidence.of(problem.n(), checks.rows());
    }

    /** Hands out the first obligation, the node of the empty set. It can be had only once. */
    public synchronized Node start() {
        if (started) {
            throw new IllegalStateException("the proof has started already");
        }
        started = true;
        return Node.empty(this);
    }

    /** Returns a kernel for one thread to make proof steps with. */
    public synchronized Kernel newKernel() {
        Kernel kernel = new Kernel(this);
        kernels.add(kernel);
        return kernel;
    }

    /** Demands that no obligation is open, and returns how many were postponed. */
    synchronized long conclude() {
        long open = 1 + kernels.stream().mapToLong(k -> k.opened - k.discharged).sum();
        if (open != 0) {
            throw new IllegalStateException(open + " obligations are still open");
        }
        return kernels.stream().mapToLong(k -> k.postponed).sum();
    }
}
