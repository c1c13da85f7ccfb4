package org.qdcert.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.qdcert.search.tree.Grown;
import org.qdcert.search.tree.Harvest;
import org.qdcert.search.tree.Job;
import org.qdcert.search.tree.SubtreeRunner;
import org.qdcert.search.tree.ThreadRunner;

/** Grows subtrees on Spark, a few neighbouring ones in each task. */
public record ClusterRunner(Cluster cluster) implements SubtreeRunner {
    /** Bounds the work that a lost worker, or a stop before the next checkpoint, can waste. */
    private static final int MOST_SUBTREES_IN_A_TASK = 64;

    /** A task may send this many times its even share of the trace. */
    private static final int TRACE_SLACK = 4;

    private record Slice(List<Integer> subtrees, List<int[]> paths) implements Serializable {}

    private record Yield(List<Integer> subtrees, List<Grown> grown) implements Serializable {}

    /**
     * If every task could send a trace as long as the limit, they would flood the driver. So each gets a share, and
     * subtrees that outgrew it are grown again, in the one case that the whole trace turns out to fit.
     */
    @Override
    public void run(Job job, List<int[]> paths, Harvest harvest) {
        Broadcast<Job> shared = cluster.context().broadcast(job);
        List<Slice> slices = slices(IntStream.range(0, paths.size()).boxed().toList(), paths);
        long share = Math.min(harvest.traceLimit(), TRACE_SLACK * harvest.traceLimit() / Math.max(1, slices.size()));
        List<Integer> untraced = grow(shared, slices, share, harvest);
        if (!untraced.isEmpty() && !harvest.isStopped()) {
            grow(shared, slices(untraced, paths), harvest.traceLimit(), harvest);
        }
    }

    private List<Slice> slices(List<Integer> subtrees, List<int[]> paths) {
        int size = Math.max(1, Math.min(MOST_SUBTREES_IN_A_TASK, subtrees.size() / cluster.tasks()));
        List<Slice> slices = new ArrayList<>();
        for (int from = 0; from < subtrees.size(); from += size) {
            List<Integer> some = List.copyOf(subtrees.subList(from, Math.min(from + size, subtrees.size())));
            slices.add(new Slice(some, some.stream().map(paths::get).toList()));
        }
        return slices;
    }

    /** Returns the subtrees that came without a trace and still need one. */
    private List<Integer> grow(Broadcast<Job> job, List<Slice> slices, long traceLimit, Harvest harvest) {
        int threads = cluster.threadsPerTask();
        Intake intake = new Intake(harvest, slices);
        cluster.run(
                slices,
                (Slice slice) -> new Yield(
                        slice.subtrees(), new ThreadRunner(threads).growAll(job.value(), slice.paths(), traceLimit)),
                intake::accept,
                intake::isOver);
        return intake.untraced.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(harvest::wants)
                .boxed()
                .toList();
    }

    /** Passes results on, but holds back those without a trace for as long as the whole trace may fit. */
    private static final class Intake {
        private final Harvest harvest;
        private final BitSet missing = new BitSet();
        private final Map<Integer, Grown> untraced = new TreeMap<>();
        private long untracedNodes;

        Intake(Harvest harvest, List<Slice> slices) {
            this.harvest = harvest;
            for (Slice slice : slices) {
                slice.subtrees().forEach(missing::set);
            }
        }

        void accept(Yield result) {
            for (int i = 0; i < result.subtrees().size(); i++) {
                int subtree = result.subtrees().get(i);
                Grown grown = result.grown().get(i);
                missing.clear(subtree);
                if (grown.isClosed() && grown.trace().length == 0) {
                    untraced.put(subtree, grown);
                    untracedNodes += grown.nodes();
                } else {
                    harvest.finished(subtree, grown);
                }
            }
            if (untracedNodes > harvest.traceLimit()) {
                untraced.forEach(harvest::finished);
                untraced.clear();
                untracedNodes = 0;
            }
        }

        boolean isOver() {
            return harvest.isStopped() || missing.stream().noneMatch(harvest::wants);
        }
    }
}
