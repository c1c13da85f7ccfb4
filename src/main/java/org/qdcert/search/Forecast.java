package org.qdcert.search;

import java.util.ArrayList;
import java.util.List;
import org.qdcert.certificate.Order;
import org.qdcert.search.diffusion.WarmUp;
import org.qdcert.search.tree.Job;
import org.qdcert.search.tree.TreeSample;

/** Turns samples of trees into an {@link Estimate}. */
final class Forecast {
    private static final double BYTES_PER_NODE = 10.5;
    private static final double BYTES_PER_SUBTREE = 36;

    /** The statement and the hints take a few bytes for each entry of the checks. */
    private static final double BYTES_PER_ENTRY = 10;

    /** As measured with AVX-512 and every core busy. */
    private static final double USUAL_NANOS_PER_WORK = 1.5;

    private static final int POPULATION = 1000;

    /** Timed samples are repeated until the JIT has settled, but for at most this long. */
    private static final long MOST_TIMING_NANOS = 3_000_000_000L;

    private Forecast() {}

    /** Clocks nothing, so it is rough. */
    static Estimate nominal(List<Plan.Side> sides, int goal, Options options) {
        return estimate(sides, goal, options, USUAL_NANOS_PER_WORK);
    }

    /** Takes larger samples, and clocks them to learn what a unit of work takes on this machine. */
    static Estimate measured(Plan plan, Options options) {
        int goal = Plan.goal(plan.witness(), options);
        List<Plan.Side> sides = new ArrayList<>();
        double nanosPerWork = USUAL_NANOS_PER_WORK;
        for (Plan.Side side : plan.sides()) {
            Job job = side.strategy().job(side.strategy().radiusFor(goal));
            if (job.order() == Order.DIFFUSION) {
                WarmUp.expect(side.sample().work());
            }
            sides.add(new Plan.Side(side.strategy(), TreeSample.of(job, POPULATION)));
            if (job.order() != Order.PAPER && side.sample().work() > MOST_TIMING_NANOS / 10.0) {
                nanosPerWork = nanosPerWork(job);
            }
        }
        return estimate(sides, goal, options, nanosPerWork);
    }

    private static double nanosPerWork(Job job) {
        long end = System.nanoTime() + MOST_TIMING_NANOS;
        double best = Double.POSITIVE_INFINITY;
        while (System.nanoTime() < end && best > USUAL_NANOS_PER_WORK) {
            long start = System.nanoTime();
            long spent = TreeSample.of(job, POPULATION / 4).spent();
            best = Math.min(best, (double) (System.nanoTime() - start) / spent);
        }
        return best;
    }

    private static Estimate estimate(List<Plan.Side> sides, int goal, Options options, double nanosPerWork) {
        int radius = 0;
        double nodes = 0;
        double work = 0;
        double bytes = 0;
        for (Plan.Side side : sides) {
            TreeSample sample = side.sample();
            radius = Math.max(radius, side.strategy().radiusFor(goal));
            nodes += sample.nodes();
            work += sample.work();
            bytes += BYTES_PER_ENTRY * side.strategy().problem().checks().entries();
            bytes += sample.nodes() <= options.traceLimit()
                    ? BYTES_PER_NODE * sample.nodes()
                    : BYTES_PER_SUBTREE * TreeRun.subtrees(sample);
        }
        return new Estimate(radius, nodes, work * nanosPerWork / 1e9 / options.threads(), bytes);
    }
}
