package org.qdcert.analysis;

import java.util.List;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.algebra.Polynomial;
import org.qdcert.code.BbCode;
import org.qdcert.gf2.BitVector;

/** The paper's bounded searches for light logicals of one code. Whatever they find is only an upper bound. */
public final class Screens {
    /** A block with at most this many qubits makes a relation a shortcut. */
    public static final int SHORTCUT_WEIGHT = 2;

    private static final long ONE_SIDED_BUDGET = 1 << 16;
    private static final long LIFT_BUDGET = 1 << 9;
    private static final int MOST_LIFTS = 10_000;

    private final BbCode code;
    private final ExactSequence sequence;
    private final Projection left;
    private final Projection right;

    public Screens(BbCode code) {
        this.code = code;
        sequence = ExactSequence.of(code);
        left = new Projection(code, sequence);
        right = new Projection(code, ExactSequence.companionOf(code));
    }

    public BbCode code() {
        return code;
    }

    public ExactSequence sequence() {
        return sequence;
    }

    /** The lightest logical (t, 0) found, whose weight is at least w_ann. */
    public Optional<Operator> leftOnly() {
        return Optional.ofNullable(left.oneSided());
    }

    /** The lightest logical (0, s) found. It may be in either component. */
    public Optional<Operator> rightOnly() {
        return Optional.ofNullable(right.oneSided());
    }

    /** Whether (a : b) has an element outside (a) of weight at most {@link #SHORTCUT_WEIGHT}. This test is exact. */
    public boolean hasColonShortcut() {
        for (int weight = 1; weight <= SHORTCUT_WEIGHT; weight++) {
            if (!left.seeds.visit(weight, sequence.principal()::contains)) {
                return true;
            }
        }
        return false;
    }

    /** The lightest logical found by lifting a right block in (a : b), or a left block in (b : a), of these weights. */
    public Optional<Operator> relation(int leastSeed, int mostSeed) {
        Operator best = null;
        for (Projection projection : List.of(left, right)) {
            best = projection.liftSeeds(leastSeed, mostSeed, best);
        }
        return Optional.ofNullable(best);
    }

    /** The searches of one exact sequence, which take a seed on one block and choose the other block. */
    private static final class Projection {
        private final BbCode code;
        private final ExactSequence sequence;
        private final SparseElements seeds;
        private final CosetSearch partners;
        private @Nullable Operator oneSided;
        private @Nullable Operator best;
        private int lifts;

        Projection(BbCode code, ExactSequence sequence) {
            this.code = code;
            this.sequence = sequence;
            seeds = new SparseElements(code.torus(), sequence.colon());
            partners = new CosetSearch(sequence.annihilator().space(), LIFT_BUDGET);
        }

        @Nullable
        Operator oneSided() {
            if (oneSided == null) {
                CosetSearch search = new CosetSearch(sequence.annihilator().space(), ONE_SIDED_BUDGET);
                oneSided = lift(search, Polynomial.of(code.torus()), Integer.MAX_VALUE);
            }
            return oneSided;
        }

        @Nullable
        Operator liftSeeds(int leastSeed, int mostSeed, @Nullable Operator known) {
            best = known;
            lifts = 0;
            for (int weight = leastSeed;
                    weight <= Math.min(mostSeed, code.torus().size()) && weight < bound() && lifts < MOST_LIFTS;
                    weight++) {
                seeds.visit(weight, seed -> {
                    Operator lighter = lift(partners, seed, bound());
                    if (lighter != null) {
                        best = lighter;
                    }
                    return ++lifts < MOST_LIFTS;
                });
            }
            return best;
        }

        private int bound() {
            return best == null ? Integer.MAX_VALUE : best.weight();
        }

        private @Nullable Operator lift(CosetSearch search, Polynomial seed, int bound) {
            BitVector partner = search.lightest(
                    sequence.partner(seed).coefficients(),
                    bound - seed.weight(),
                    candidate ->
                            !code.hz().rowSpace().contains(join(candidate, seed).vector()));
            return partner == null ? null : join(partner, seed);
        }

        private Operator join(BitVector partner, Polynomial seed) {
            return sequence.operator(new Polynomial(code.torus(), partner), seed);
        }
    }
}
