package org.qdcert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.qdcert.certificate.Certificate;
import org.qdcert.certificate.Order;
import org.qdcert.certificate.Proof;
import org.qdcert.certificate.Statement;
import org.qdcert.code.Code;
import org.qdcert.code.Quantity;
import org.qdcert.code.Witness;
import org.qdcert.search.tree.TreeSample;

/**
 * Carries out a plan. The proof runs once at the radius that answers the question. A long one is preceded by a few
 * cheap rungs at smaller radii, so that a run that is stopped still has a bound to show.
 */
final class Ascent {
    private static final double WORTH_RUNGS = 3e9;

    /** The last rung costs at most this part of the proof. */
    private static final double RUNG_SHARE = 1.0 / 100;

    /** A rung is skipped unless it costs this many times the last, or is the last that can be afforded. */
    private static final double RUNG_GROWTH = 8;

    /** What is spent, after the deadline if need be, so that even the shortest run proves something. */
    private static final double GRACE_WORK = 2e6;

    /** What a caller in a hurry spends on bounds for a proof that is out of reach. */
    private static final double HURRIED_WORK = 5e8;

    /** Estimates are rough, so a proof is tried if it is expected to take at most this many times the time left. */
    private static final double OPTIMISM = 1.3;

    private record Rung(Proof proof, boolean compact) {}

    private final Plan plan;
    private final Options options;
    private final Deadline deadline;
    private final Monitor monitor;
    private final Ledger ledger;

    /** For each side, the trees closed so far, by rising radius. */
    private final List<List<Rung>> closed = new ArrayList<>();

    private Witness witness;

    Ascent(Plan plan, Options options, Deadline deadline, Monitor monitor, Ledger ledger) {
        this.plan = plan;
        this.options = options;
        this.deadline = deadline;
        this.monitor = monitor;
        this.ledger = ledger;
        witness = plan.witness();
        while (closed.size() < plan.sides().size()) {
            closed.add(new ArrayList<>());
        }
    }

    /** Proves the goal, or as much of it as the deadline allows. */
    void climb() {
        double available = deadline.nanosLeft() * options.threads();
        // A resumed run has less left to do than the plan says, and a cluster has more threads.
        boolean committed = options.checkpoint() != null || options.runner() != null;
        boolean fits = committed || plan.work() <= OPTIMISM * available;
        if (!fits) {
            climbRungs(options.giveUpEarly() ? Math.min(HURRIED_WORK, available / 2) : available / 2);
        } else if (plan.work() > Math.min(WORTH_RUNGS, available / 10)) {
            climbRungs(plan.work() * RUNG_SHARE);
        }
        if (fits) {
            reachGoal();
        }
        while (!options.giveUpEarly() && lower() < goal() && !deadline.getAsBoolean()) {
            prove(lower() + 1);
        }
        if (lower() < goal()) {
            useGrace();
        }
    }

    void reachGoal() {
        while (lower() < goal() && !deadline.getAsBoolean()) {
            prove(goal());
        }
    }

    /** Grows one shard's part of the last rung, and tells whether it got through. */
    boolean growShard(Shard shard) {
        for (Plan.Side side : plan.sides()) {
            int radius = side.strategy().radiusFor(goal());
            TreeRun run = new TreeRun(side.strategy(), radius, side.sample(), options, ledger, deadline);
            if (!run.grow(shard, reporter(radius, side.sample().nodes() / shard.count()))) {
                return false;
            }
        }
        return true;
    }

    private void climbRungs(double ceiling) {
        double lastRun = GRACE_WORK / RUNG_GROWTH;
        int step = plan.sides().get(0).strategy().hints().even() ? 2 : 1;
        double work = 0;
        for (int rung = step; rung < goal() && work <= ceiling && !deadline.getAsBoolean(); rung += step) {
            double next = 0;
            for (Plan.Side side : plan.sides()) {
                next += sample(side, rung + step).work();
            }
            if (work > RUNG_GROWTH * lastRun || next > ceiling) {
                prove(rung);
                lastRun = work;
            }
            work = next;
        }
    }

    /** Proves a lower bound on every side, unless a lighter target or the deadline comes first. */
    private void prove(int bound) {
        for (int i = 0; i < closed.size(); i++) {
            Plan.Side side = plan.sides().get(i);
            if (lowerOf(i) < bound && !closes(i, side.strategy(), bound, sample(side, bound), deadline, ledger)) {
                return;
            }
        }
    }

    private void useGrace() {
        Deadline never = Deadline.after(null, Monitor.NONE);
        while (lower() < goal()) {
            int bound = lower() + 1;
            for (int i = 0; i < closed.size(); i++) {
                Strategy planned = plan.sides().get(i).strategy();
                Order order = planned.order() == Order.PAPER ? Order.PAPER : Order.COVER;
                Strategy quick = new Strategy(planned.problem(), planned.hints(), planned.orbits(), order);
                TreeSample sample = TreeSample.of(quick.job(quick.radiusFor(bound)), Tuner.ROUGH);
                if (lowerOf(i) < bound
                        && (sample.work() > GRACE_WORK || !closes(i, quick, bound, sample, never, Ledger.NONE))) {
                    return;
                }
            }
        }
    }

    private boolean closes(
            int side, Strategy strategy, int bound, TreeSample sample, BooleanSupplier stop, Ledger book) {
        int radius = strategy.radiusFor(bound);
        TreeRun run = new TreeRun(strategy, radius, sample, options, book, stop);
        boolean through = run.grow(Shard.WHOLE, reporter(radius, sample.nodes()));
        if (run.target().length > 0) {
            witness = new Witness(strategy.problem().side(), run.target());
            return false;
        }
        if (through) {
            closed.get(side).add(new Rung(run.proof(), run.isCompact()));
        }
        return through;
    }

    private LongConsumer reporter(int radius, double expected) {
        int lower = lower();
        int upper = witness.weight();
        return nodes -> monitor.progress(new Progress(lower, upper, radius, nodes, Math.max(nodes, (long) expected)));
    }

    private TreeSample sample(Plan.Side side, int bound) {
        Strategy strategy = side.strategy();
        int radius = strategy.radiusFor(bound);
        boolean planned = radius == strategy.radiusFor(Plan.goal(plan.witness(), options));
        return planned ? side.sample() : TreeSample.of(strategy.job(radius), Tuner.ROUGH);
    }

    private int goal() {
        return Plan.goal(witness, options);
    }

    private int lowerOf(int side) {
        List<Rung> rungs = closed.get(side);
        return rungs.isEmpty() ? 1 : rungs.get(rungs.size() - 1).proof().lower();
    }

    private int lower() {
        int lower = closed.isEmpty() ? 1 : Integer.MAX_VALUE;
        for (int i = 0; i < closed.size(); i++) {
            lower = Math.min(lower, lowerOf(i));
        }
        return lower;
    }

    Outcome outcome(Code code, Quantity quantity) {
        List<Proof> kept = new ArrayList<>();
        boolean anyCompact = false;
        for (int i = 0; i < closed.size() && lower() > 1; i++) {
            // One side may have got further than the bound, and the checker need not pay for that.
            for (Rung rung : closed.get(i)) {
                if (rung.proof().lower() >= lower()) {
                    kept.add(rung.proof());
                    anyCompact |= rung.compact();
                    break;
                }
            }
        }
        boolean decided = lower() >= goal();
        List<Plan.Side> left = new ArrayList<>();
        for (int i = 0; i < closed.size() && !decided; i++) {
            left.add(new Plan.Side(
                    plan.sides().get(i).strategy(), sample(plan.sides().get(i), goal())));
        }
        Statement statement = new Statement(code, quantity, lower(), witness);
        Certificate certificate = new Certificate(statement, kept.isEmpty() ? null : plan.swap(), kept);
        return new Outcome(certificate, decided, anyCompact, decided ? null : Forecast.nominal(left, goal(), options));
    }
}
