package org.qdcert.search.tree;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Grows subtrees on this machine's threads, which take them from the list in order. */
public record ThreadRunner(int threads) implements SubtreeRunner {
    @Override
    public void run(Job job, List<int[]> paths, Harvest harvest) {
        Rules rules = new Rules(job);
        AtomicInteger cursor = new AtomicInteger();
        boolean countsOnly = harvest.traceLimit() < 1 && PaperCounter.suits(rules);
        new Crew() {
            @Override
            protected void work() {
                if (countsOnly) {
                    new PaperCounter(rules, harvest, this).run(paths, cursor);
                } else {
                    Decider.of(rules).run(new Grower(rules, paths, cursor, harvest, this));
                }
            }
        }.run(Math.min(threads, paths.size()));
    }

    /** Grows every one of the subtrees, keeping traces until they hold more than {@code traceLimit} nodes in all. */
    public List<Grown> growAll(Job job, List<int[]> paths, long traceLimit) {
        Grown[] results = new Grown[paths.size()];
        run(job, paths, new Harvest() {
            private volatile long left = traceLimit;

            @Override
            public boolean isStopped() {
                return Thread.currentThread().isInterrupted();
            }

            @Override
            public boolean wants(int subtree) {
                return true;
            }

            @Override
            public long traceLimit() {
                return left;
            }

            @Override
            public synchronized void finished(int subtree, Grown grown) {
                results[subtree] = grown;
                left -= grown.nodes();
            }
        });
        return List.copyOf(Arrays.asList(results));
    }
}
