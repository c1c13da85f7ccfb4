package org.qdcert.search.tree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.qdcert.certificate.Trace;
import org.qdcert.certificate.TraceSink;

/**
 * The top of a search tree, which cuts the rest into subtrees. The node with the largest gap is opened first, so that
 * the subtrees come out about equal. It depends on the job and the number of subtrees alone.
 */
public final class Crown {
    private static final int BATCH = 256;

    private static final class Twig implements Comparable<Twig> {
        final int[] path;
        final int number;
        int step;
        float gap;
        int[] qubits = Grown.NOTHING;
        final List<Twig> children = new ArrayList<>(0);

        /** Its index among the subtrees, or -1 if it is decided within the crown. */
        int subtree = -1;

        long count;

        Twig(int[] path, int number) {
            this.path = path;
            this.number = number;
        }

        @Override
        public int compareTo(Twig other) {
            return gap != other.gap ? Float.compare(other.gap, gap) : Integer.compare(number, other.number);
        }
    }

    private final Rules rules;
    private final Decider decider;
    private final List<Twig> roots = new ArrayList<>();
    private final PriorityQueue<Twig> frontier = new PriorityQueue<>();
    private final List<int[]> paths = new ArrayList<>();
    private final List<int[]> targets = new ArrayList<>();
    private int twigs;

    /** Cuts a job's tree into at least this many subtrees, if it has them and there is no stop. */
    public Crown(Job job, int subtrees, BooleanSupplier stop) {
        rules = new Rules(job);
        decider = Decider.of(rules);
        for (int orbit = 0; orbit < rules.job.orbits().length; orbit++) {
            roots.add(new Twig(new int[] {orbit}, twigs++));
        }
        decide(roots);
        // The pairs change from one child of a root to the next, so no subtree may begin at a root.
        open(frontier.size());
        while (!frontier.isEmpty() && frontier.size() < subtrees && twigs < 8L * subtrees && !stop.getAsBoolean()) {
            open(Math.min(BATCH, frontier.size() / 4 + 1));
        }
        for (Twig twig : frontier) {
            twig.subtree = 0;
        }
        frontier.clear();
        number(roots);
    }

    /** The paths to the subtrees, in pre-order. */
    public List<int[]> paths() {
        return paths;
    }

    /** The targets met within the crown. */
    public List<int[]> targets() {
        return targets;
    }

    private void open(int count) {
        List<Twig> children = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Twig parent = frontier.remove();
            for (int child = 0; child < parent.qubits.length; child++) {
                parent.children.add(new Twig(Rules.pathToChild(parent.path, parent.qubits, child), twigs++));
            }
            children.addAll(parent.children);
        }
        decide(children);
    }

    private void decide(List<Twig> all) {
        for (int from = 0; from < all.size(); from += 4 * BATCH) {
            List<Twig> some = all.subList(from, Math.min(from + 4 * BATCH, all.size()));
            List<Node> nodes = new ArrayList<>();
            for (Twig twig : some) {
                nodes.add(rules.nodeAt(twig.path));
            }
            Batch.decide(decider, nodes);
            for (int i = 0; i < nodes.size(); i++) {
                note(some.get(i), nodes.get(i));
            }
        }
    }

    private void note(Twig twig, Node node) {
        twig.step = node.step;
        twig.gap = node.gap;
        if (node.childCount > 0) {
            twig.qubits = Arrays.copyOf(node.children, node.childCount);
            frontier.add(twig);
        } else if (node.step == Node.TARGET) {
            targets.add(rules.qubits(node));
        }
    }

    private void number(List<Twig> siblings) {
        for (Twig twig : siblings) {
            if (twig.subtree >= 0) {
                twig.subtree = paths.size();
                paths.add(twig.path);
            }
            number(twig.children);
        }
    }

    /** The nodes decided within the crown. */
    public int nodes() {
        return twigs - paths.size();
    }

    /** The whole tree, given every subtree closed. A compact trace names the subtrees' counts only. */
    public Trace trace(List<Grown> subtrees, boolean compact) {
        long nodes = count(roots, subtrees);
        return new Trace() {
            @Override
            public long nodes() {
                return nodes;
            }

            @Override
            public void writeTo(TraceSink sink) throws IOException {
                write(roots, subtrees, compact, sink);
            }
        };
    }

    private static long count(List<Twig> siblings, List<Grown> subtrees) {
        long sum = 0;
        for (Twig twig : siblings) {
            twig.count = twig.subtree < 0
                    ? 1 + count(twig.children, subtrees)
                    : subtrees.get(twig.subtree).nodes();
            sum += twig.count;
        }
        return sum;
    }

    private void write(List<Twig> siblings, List<Grown> subtrees, boolean compact, TraceSink sink) throws IOException {
        for (Twig twig : siblings) {
            int last = twig.path[twig.path.length - 1];
            int qubit = twig.path.length == 1 ? rules.job.orbits()[last][0] : last;
            if (twig.subtree < 0) {
                Grown.write(sink, qubit, twig.count, twig.step);
                write(twig.children, subtrees, compact, sink);
            } else if (compact) {
                sink.regrow(qubit, twig.count, rules.job.order());
            } else {
                subtrees.get(twig.subtree).writeTo(sink);
            }
        }
    }
}
