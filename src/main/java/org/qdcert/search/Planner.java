package org.qdcert.search;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.code.Code;
import org.qdcert.code.CssCode;
import org.qdcert.code.Problem;
import org.qdcert.code.Witness;
import org.qdcert.code.symmetry.Symmetries;
import org.qdcert.search.witness.WitnessSearch;

/**
 * Finds a light witness and a good strategy, spending on each a small part of what the proof is expected to cost. Work
 * is counted, so the plan is the same on any machine and any number of threads, unless the deadline cuts it short.
 */
final class Planner {
    // The cost of a proof, in units of work, from which each step is worth taking.
    private static final double WORTH_A_SWAP = 2e6;
    private static final double WORTH_A_FIRST_GROUP = 1e7;
    private static final double WORTH_DIFFUSION = 6e7;
    private static final double WORTH_REFINING = 1e8;
    private static final double WORTH_A_LARGER_GROUP = 2e9;

    private static final double MOST_WITNESS_WORK = 2e10;
    private static final double MOST_GROUP_WORK = 1e8;
    private static final double MOST_TUNING_WORK = 2e10;

    /** For a caller in a hurry: enough for all but the densest codes of a few hundred qubits. */
    private static final double HURRIED_WITNESS_WORK = 3e9;

    private final Code code;
    private final Options options;
    private final Deadline deadline;
    private final Deadline stop;
    private final Monitor monitor;
    private final List<Tuner> tuners = new ArrayList<>();
    private final List<WitnessSearch> searches = new ArrayList<>();
    private List<Problem> problems;
    private int @Nullable [] swap;
    private Witness witness;
    private long witnessWork;

    private Planner(Code code, List<Problem> sides, Options options, Deadline deadline, Monitor monitor) {
        this.code = code;
        this.options = options;
        this.deadline = deadline;
        this.monitor = monitor;
        stop = deadline.halfway();
        swap = sides.size() == 2 ? code.swap().orElse(null) : null;
        problems = swap == null ? sides : sides.subList(0, 1);
        Witness known = options.knownWitness();
        Witness lightest = null;
        for (Problem problem : sides) {
            lightest = known != null && known.side() == problem.side() && problem.isTarget(known.qubits())
                    ? known
                    : lightest;
        }
        int n = problems.get(0).n();
        witnessWork = Math.min(5L * n * n, 20_000_000);
        for (Problem problem : problems) {
            WitnessSearch search = new WitnessSearch(problem, problem.symmetries(), options.seed());
            searches.add(search);
            search.run(witnessWork, 1, stop);
            lightest = lighter(lightest, new Witness(problem.side(), search.best()));
        }
        witness = lightest == null ? new Witness(sides.get(0).side(), new int[0]) : lightest;
    }

    static Plan plan(Code code, List<Problem> sides, Options options, Deadline deadline, Monitor monitor) {
        return new Planner(code, sides, options, deadline, monitor).plan();
    }

    private static Witness lighter(@Nullable Witness one, Witness other) {
        return one == null || other.weight() < one.weight() ? other : one;
    }

    private Plan plan() {
        for (Problem problem : problems) {
            tuners.add(new Tuner(problem, options, goal(), stop));
        }
        if (!options.paperRules()) {
            tune();
        }
        seekWitness(cost());
        List<Plan.Side> sides = new ArrayList<>();
        for (Tuner tuner : tuners) {
            sides.add(new Plan.Side(tuner.best().strategy(), tuner.best().sample()));
        }
        return new Plan(witness, swap, goal() > 1 ? sides : List.of());
    }

    private void tune() {
        // A poor witness makes every tree look dear, so a little more is spent on it first.
        seekWitness(Math.min(cost(), WORTH_DIFFUSION));
        if (problems.size() == 2 && code instanceof CssCode css && cost() > WORTH_A_SWAP) {
            swap = Symmetries.swap(css, stop).orElse(null);
            if (swap != null) {
                problems = problems.subList(0, 1);
                tuners.remove(1);
                searches.remove(1);
            }
        }
        for (int i = 0; i < tuners.size(); i++) {
            if (problems.get(i).symmetries().isEmpty() && tuners.get(i).best().cost() > WORTH_A_FIRST_GROUP) {
                chooseGroup(i);
            }
            if (tuners.get(i).best().cost() > WORTH_DIFFUSION) {
                tuners.get(i).chooseOrder();
            }
        }
        seekWitness(Double.POSITIVE_INFINITY);
        for (int i = 0; i < tuners.size() && !isHopeless(); i++) {
            Tuner tuner = tuners.get(i);
            if (!problems.get(i).symmetries().isEmpty() && tuner.best().cost() > WORTH_A_LARGER_GROUP) {
                chooseGroup(i);
            }
            if (tuner.best().cost() > WORTH_REFINING) {
                tuner.refine(tuningWork(tuner));
            }
        }
    }

    private void chooseGroup(int side) {
        Tuner tuner = tuners.get(side);
        Problem problem = problems.get(side);
        tuner.chooseGroup(Math.min(tuningWork(tuner) / 4, MOST_GROUP_WORK));
        if (problem.symmetries().isEmpty() && !tuner.largestGroup().isEmpty()) {
            // Many light targets are fixed by a subgroup, and are found much sooner among those that are.
            searches.set(side, new WitnessSearch(problem, tuner.largestGroup(), options.seed()));
        }
    }

    private static double tuningWork(Tuner tuner) {
        return Math.min(tuner.best().sample().work() / 25, MOST_TUNING_WORK);
    }

    /** Whether the caller would give up on this proof even if tuning made it several times cheaper. */
    private boolean isHopeless() {
        return options.giveUpEarly() && cost() > 3 * deadline.nanosLeft() * options.threads();
    }

    /** Raises the work spent on witnesses until it is a fair part of the proof's cost, which falls as they improve. */
    private void seekWitness(double mostCost) {
        double most = options.giveUpEarly() ? HURRIED_WITNESS_WORK : MOST_WITNESS_WORK;
        while (!stop.getAsBoolean() && goal() > 1) {
            monitor.progress(new Progress(1, witness.weight(), goal() - 1, 0, 0));
            double cost = Math.min(cost(), mostCost);
            double fair = Math.min(Math.min(cost / 16, 5e7 + cost / 100), most) / searches.size();
            if (witnessWork >= fair * 0.7) {
                return;
            }
            witnessWork = (long) Math.min(4.0 * witnessWork + 1000, fair);
            for (int i = 0; i < searches.size(); i++) {
                searches.get(i).run(witnessWork, options.threads(), stop);
                witness = lighter(
                        witness,
                        new Witness(problems.get(i).side(), searches.get(i).best()));
            }
            for (Tuner tuner : tuners) {
                tuner.aimAt(goal());
            }
        }
    }

    private int goal() {
        return Plan.goal(witness, options);
    }

    private double cost() {
        double cost = 0;
        for (Tuner tuner : tuners) {
            cost += tuner.best().cost();
        }
        return cost;
    }
}
