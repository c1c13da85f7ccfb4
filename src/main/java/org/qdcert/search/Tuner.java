package org.qdcert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.qdcert.certificate.Order;
import org.qdcert.code.Problem;
import org.qdcert.code.symmetry.Symmetries;
import org.qdcert.search.diffusion.Lanes;
import org.qdcert.search.diffusion.Tuning;
import org.qdcert.search.diffusion.WarmUp;
import org.qdcert.search.tree.Crew;

/** Chooses how to search one problem, a setting at a time, by the counted work of sampled trees. */
final class Tuner {
    /** The population of a first, rough sample. */
    static final int ROUGH = 16;

    private static final int MAX_POPULATION = 4000;

    /** A sample is noisy, so a change must win by this much. */
    private static final double CLEAR_WIN = 0.95;

    /** About how many samples {@link #refine} takes. */
    private static final int FINE_SAMPLES = 10;

    private final Problem problem;
    private final Options options;
    private final BooleanSupplier stop;
    private Candidate best;
    private List<int[]> largestGroup;

    Tuner(Problem problem, Options options, int lower, BooleanSupplier stop) {
        this.problem = problem;
        this.options = options;
        this.stop = stop;
        Order order = options.bound() == Bound.DIFFUSION && canDiffuse(problem) ? Order.DIFFUSION : Order.COVER;
        best = Candidate.of(problem, Choice.plain(problem, options.paperRules() ? Order.PAPER : order), lower, ROUGH);
        largestGroup = best.choice().group();
    }

    private static boolean canDiffuse(Problem problem) {
        return problem.checks().transpose().maxRowWeight() <= Lanes.MAX_DEGREE;
    }

    Candidate best() {
        return best;
    }

    List<int[]> largestGroup() {
        return largestGroup;
    }

    /** Samples again if the bound to prove has changed. */
    void aimAt(int lower) {
        if (lower != best.lower()) {
            best = Candidate.of(problem, best.choice(), lower, best.population());
        }
    }

    void chooseOrder() {
        if (options.bound() == Bound.AUTO && canDiffuse(problem)) {
            Order other = best.choice().order() == Order.COVER ? Order.DIFFUSION : Order.COVER;
            contest(List.of(best.choice().with(other)), best.population());
        }
    }

    void chooseGroup(double work) {
        if (stop.getAsBoolean()) {
            return;
        }
        List<List<int[]>> groups = Symmetries.candidates(problem, stop);
        int known = problem.symmetries().isEmpty() ? 0 : 1;
        largestGroup = groups.get(Math.min(known, groups.size() - 1));
        List<Choice> choices = new ArrayList<>();
        for (List<int[]> group : groups.subList(known, groups.size())) {
            if (!group.isEmpty()) {
                choices.add(best.choice().with(group));
            }
        }
        contest(choices, population(work / (choices.size() + 1)));
    }

    /** Tries the finer settings, as far as this much work allows. */
    void refine(double work) {
        int population = population(work / FINE_SAMPLES);
        Choice choice = best.choice();
        if (best.strategy().orbits().length > 1) {
            int both = Choice.ROOTS_BACKWARD | Choice.TIES_BACKWARD;
            contest(
                    List.of(
                            choice.flipping(Choice.ROOTS_BACKWARD),
                            choice.flipping(Choice.TIES_BACKWARD),
                            choice.flipping(both)),
                    population);
        }
        if (best.choice().order() != Order.DIFFUSION || population <= ROUGH) {
            return;
        }
        choice = best.choice();
        contest(List.of(choice.flipping(Choice.SWEEP_BACKWARD), choice.flipping(Choice.SWEEP_SHUFFLED)), population);
        Tuning tuning = best.choice().tuning();
        contest(tunings(tuning.withRounds(768, 44, 52, 52, 32), tuning.withRounds(1024, 40, 52, 32)), population);
        tuning = best.choice().tuning();
        contest(tunings(tuning.withPriority(6, 0), tuning.withPriority(6, 128)), population);
    }

    private List<Choice> tunings(Tuning... tunings) {
        List<Choice> choices = new ArrayList<>();
        for (Tuning tuning : tunings) {
            choices.add(best.choice().with(tuning));
        }
        return choices;
    }

    private int population(double workOfOneSample) {
        double perMember = (best.sample().spent() + 1.0) / best.population();
        return (int) Math.max(ROUGH, Math.min(workOfOneSample / perMember, MAX_POPULATION));
    }

    /** Samples the rivals side by side, and keeps the cheapest if it clearly beats the best so far. */
    private void contest(List<Choice> rivals, int population) {
        if (rivals.isEmpty() || stop.getAsBoolean()) {
            return;
        }
        if (best.choice().order() == Order.DIFFUSION) {
            WarmUp.expect(best.sample().work());
        }
        List<Choice> choices = new ArrayList<>(rivals);
        boolean resample = population > 2 * best.population();
        if (resample) {
            choices.add(0, best.choice());
        }
        List<Candidate> candidates =
                Crew.map(choices, options.threads(), choice -> Candidate.of(problem, choice, best.lower(), population));
        best = resample ? candidates.get(0) : best;
        double toBeat = CLEAR_WIN * best.cost();
        for (Candidate candidate : candidates) {
            if (candidate.cost() < toBeat) {
                best = candidate;
                toBeat = candidate.cost();
            }
        }
    }
}
