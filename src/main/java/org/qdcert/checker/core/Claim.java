package org.qdcert.checker.core;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A statement under test: rules 1 to 5 of "Validity" in docs/certificate.md. */
public final class Claim {
    /** The most qubits that a code may have. */
    public static final int MAX_QUBITS = 20_000;

    private final int lower;
    private final Map<Side, Problem> problems;
    private final Map<Side, Proof> proofs = new EnumMap<>(Side.class);
    private final boolean sidesAreEquivalent;

    /** Tests all of the statement but its lower bound, and the swap if there is one. */
    public Claim(Statement statement, int @Nullable [] swap) {
        Reason.OUT_OF_RANGE.unless(statement.code().n() <= MAX_QUBITS);
        Problem.Sides sides = Problem.of(statement.code(), statement.quantity());
        lower = statement.lower();
        problems = sides.problems();
        Reason.WRONG_N.unless(
                statement.n() == statement.code().n(), "it is", statement.code().n());
        Reason.WRONG_K.unless(statement.k() == sides.k(), "it is", sides.k());
        Reason.NO_TARGET.unless(problems.values().stream().allMatch(p -> p.logicalDimension() > 0));
        Statement.Witness witness = statement.witness();
        if (witness != null) {
            Problem problem = problem(problems, witness.side());
            BitSet z = Space.vector(witness.qubits());
            Reason.OUT_OF_RANGE.unless(z.length() <= problem.n());
            Reason.WITNESS_WEIGHT.unless(z.cardinality() == witness.weight(), "it has", z.cardinality());
            Reason.WITNESS_SYNDROME.unless(problem.rowSpace().orthogonal().contains(z));
            Reason.WITNESS_TRIVIAL.unless(!problem.trivial().contains(z));
        }
        sidesAreEquivalent = swap != null;
        if (swap != null) {
            Reason.SWAP_NOT_ALLOWED.unless(problems.size() == 2);
            // Each row space goes into the other, so they have one dimension and each goes onto it.
            Reason.FALSE_SWAP.unless(problem(problems, Side.Z).mapsInto(swap, problem(problems, Side.X)));
        }
    }

    private static Problem problem(Map<Side, Problem> problems, Side side) {
        Problem problem = problems.get(side);
        if (problem == null) {
            throw new Rejection(Reason.WRONG_SIDE, "");
        }
        return problem;
    }

    /** Returns the number of qubits in the problem of a side. */
    public int qubits(Side side) {
        return problem(problems, side).n();
    }

    /** Tests the hints and opens a proof that no target of the side weighs the radius or less. */
    public Proof open(Side side, int radius, Hints hints) {
        Problem problem = problem(problems, side);
        Reason.PROOF_ORDER.unless(proofs.keySet().stream().allMatch(s -> s.compareTo(side) < 0));
        long proved = radius + (hints.even() && radius % 2 == 0 ? 2L : 1L);
        Reason.RADIUS_TOO_SMALL.unless(proved >= lower, "it proves", proved);
        Proof proof = new Proof(problem, radius, hints);
        proofs.put(side, proof);
        return proof;
    }

    /**
     * Ends the test. The statement is true if this returns 0.
     *
     * @return the number of obligations that were postponed, on which the lower bound still depends
     */
    public long conclude() {
        int needed = sidesAreEquivalent ? 1 : problems.size();
        Reason.MISSING_PROOF.unless(lower <= 1 || proofs.size() >= needed);
        return proofs.values().stream().mapToLong(Proof::conclude).sum();
    }
}
