package org.qdcert.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.certificate.Order;
import org.qdcert.certificate.Proof;
import org.qdcert.code.Side;
import org.qdcert.search.diffusion.WarmUp;
import org.qdcert.search.tree.Crown;
import org.qdcert.search.tree.Grown;
import org.qdcert.search.tree.Harvest;
import org.qdcert.search.tree.Job;
import org.qdcert.search.tree.SubtreeRunner;
import org.qdcert.search.tree.ThreadRunner;
import org.qdcert.search.tree.TreeSample;

/**
 * Grows one tree. If it holds targets, the result is that of the first subtree in pre-order that has one, so it does not
 * depend on which thread finishes first.
 */
final class TreeRun implements Harvest {
    private static final double WORK_PER_SUBTREE = 1e7;
    private static final int FEWEST_SUBTREES = 256;

    /** This many lines keep a compact certificate under 4 MB. */
    private static final int MOST_SUBTREES = 50_000;

    /** Below this much work, threads and clusters cost more than they save. */
    private static final double WORTH_THREADS = 5e6;

    private static final double WORTH_A_CLUSTER = 1e8;
    private static final Grown PENDING = new Grown(0, new int[0], new int[0]);

    private final Strategy strategy;
    private final Job job;
    private final TreeSample sample;
    private final Options options;
    private final Ledger ledger;
    private final BooleanSupplier stop;
    private final Crown crown;
    private final List<Grown> results;

    /** The subtrees that this run must grow, by their index in the crown. */
    private final List<Integer> pending = new ArrayList<>();

    private @Nullable LongConsumer onNodes;
    private volatile long nodes;
    private volatile int firstWithTarget = Integer.MAX_VALUE;
    private volatile long traceLimit;

    TreeRun(Strategy strategy, int radius, TreeSample sample, Options options, Ledger ledger, BooleanSupplier stop) {
        this.stop = stop;
        this.strategy = strategy;
        this.sample = sample;
        this.options = options;
        this.ledger = ledger;
        job = strategy.job(radius);
        if (strategy.order() == Order.DIFFUSION) {
            WarmUp.expect(sample.work());
        }
        crown = new Crown(job, subtrees(sample), stop);
        results = new ArrayList<>(Collections.nCopies(crown.paths().size(), PENDING));
        nodes = crown.nodes();
        // Keeping traces would slow the paper's search for nothing when the tree is far past the limit.
        boolean hopeless = strategy.order() == Order.PAPER && sample.nodes() > 4.0 * options.traceLimit();
        traceLimit = hopeless ? 0 : options.traceLimit();
    }

    static int subtrees(TreeSample sample) {
        if (sample.work() < WORTH_THREADS) {
            return 0;
        }
        double evenlySmall = Math.min(sample.nodes() / 200, FEWEST_SUBTREES);
        return (int) Math.max(evenlySmall, Math.min(sample.work() / WORK_PER_SUBTREE, MOST_SUBTREES));
    }

    /** Grows the subtrees of a shard that the ledger does not have. Tells whether it got through them. */
    boolean grow(Shard shard, LongConsumer nodesSoFar) {
        if (!crown.targets().isEmpty()) {
            return true;
        }
        if (stop.getAsBoolean()) {
            // The crown may have been cut short, and a shard of another cut would not fit the rest.
            return false;
        }
        List<int[]> paths = new ArrayList<>();
        for (int subtree = 0; subtree < results.size(); subtree++) {
            Grown saved = ledger.recall(side(), job.radius(), crown.paths().get(subtree));
            if (saved != null) {
                take(subtree, saved);
            } else if (shard.holds(subtree)) {
                pending.add(subtree);
                paths.add(crown.paths().get(subtree));
            }
        }
        onNodes = nodesSoFar;
        nodesSoFar.accept(nodes);
        if (!paths.isEmpty()) {
            runner().run(job, paths, this);
        }
        for (int subtree : pending) {
            if (subtree < firstWithTarget && results.get(subtree) == PENDING) {
                return false;
            }
        }
        return true;
    }

    private SubtreeRunner runner() {
        SubtreeRunner cluster = options.runner();
        if (cluster != null && sample.work() >= WORTH_A_CLUSTER) {
            return cluster;
        }
        return new ThreadRunner(sample.work() < WORTH_THREADS ? 1 : options.threads());
    }

    private Side side() {
        return strategy.problem().side();
    }

    /** The target found, or none. */
    int[] target() {
        if (!crown.targets().isEmpty()) {
            return crown.targets().get(0);
        }
        return (firstWithTarget < results.size() ? results.get(firstWithTarget) : PENDING).target();
    }

    /** Whether the trace names subtrees in place of listing them. */
    boolean isCompact() {
        return nodes > traceLimit && !results.isEmpty();
    }

    /** The proof, once every subtree is closed. */
    Proof proof() {
        return new Proof(side(), job.radius(), strategy.hints(), crown.trace(results, isCompact()));
    }

    @Override
    public boolean isStopped() {
        return stop.getAsBoolean();
    }

    @Override
    public boolean wants(int subtree) {
        return pending.get(subtree) < firstWithTarget;
    }

    @Override
    public long traceLimit() {
        return traceLimit - nodes;
    }

    @Override
    public synchronized void finished(int index, Grown grown) {
        int subtree = pending.get(index);
        if (results.get(subtree) == PENDING) {
            Grown kept = grown.nodes() > traceLimit() ? grown.withoutTrace() : grown;
            ledger.record(side(), job.radius(), crown.paths().get(subtree), kept);
            take(subtree, kept);
        }
    }

    private void take(int subtree, Grown grown) {
        results.set(subtree, grown);
        nodes += grown.nodes();
        if (!grown.isClosed()) {
            firstWithTarget = Math.min(firstWithTarget, subtree);
        }
        if (onNodes != null) {
            onNodes.accept(nodes);
        }
    }
}
