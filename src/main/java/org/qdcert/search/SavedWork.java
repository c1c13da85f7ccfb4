package org.qdcert.search;

import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.BadInputException;
import org.qdcert.code.Problem;
import org.qdcert.code.Side;
import org.qdcert.code.Witness;
import org.qdcert.search.Journal.Entry;
import org.qdcert.search.tree.Grown;
import org.qdcert.search.tree.TreeSample;

/** The meaning of a journal's records: a heading, a plan, the subtrees grown under it, and the end of a shard. */
final class SavedWork implements Ledger {
    private static final int HEADING = 1;
    private static final int PLAN = 2;
    private static final int SUBTREE = 3;
    private static final int FINISHED = 4;

    final Path file;
    final Heading heading;

    private int[][] plan = new int[0][];
    private final Map<IntBuffer, Grown> subtrees = new HashMap<>();
    private boolean finished;

    SavedWork(Path file, List<Entry> entries) {
        this.file = file;
        if (entries.get(0).kind() != HEADING) {
            throw new BadInputException(file + " is damaged: it does not say what it is a checkpoint of");
        }
        heading = Heading.decode(file, entries.get(0).lists());
        for (Entry entry : entries) {
            int[][] lists = entry.lists();
            if (entry.kind() == PLAN) {
                plan = lists;
            } else if (entry.kind() == SUBTREE) {
                subtrees.put(IntBuffer.wrap(lists[0]), new Grown(joined(lists[1], 0), lists[2], lists[3]));
            }
            finished |= entry.kind() == FINISHED;
        }
    }

    static Entry entry(Heading heading) {
        return new Entry(HEADING, heading.encode());
    }

    static Entry entry(Side side, int radius, int[] path, Grown grown) {
        return new Entry(
                SUBTREE, new int[][] {key(side, radius, path), split(grown.nodes()), grown.trace(), grown.target()});
    }

    static Entry entry(Plan plan) {
        int[] swap = plan.swap();
        List<int[]> lists = new ArrayList<>();
        lists.add(new int[] {plan.witness().side().ordinal()});
        lists.add(plan.witness().qubits());
        lists.add(swap == null ? new int[0] : swap);
        for (Plan.Side side : plan.sides()) {
            int[][] strategy = side.strategy().encode();
            lists.add(split(
                    strategy.length,
                    Double.doubleToLongBits(side.sample().nodes()),
                    Double.doubleToLongBits(side.sample().work())));
            lists.addAll(Arrays.asList(strategy));
        }
        return new Entry(PLAN, lists.toArray(new int[0][]));
    }

    static Entry end() {
        return new Entry(FINISHED, new int[0][]);
    }

    /** Null if the run ended before it had a plan. */
    @Nullable
    Plan plan(List<Problem> problems) {
        if (plan.length == 0) {
            return null;
        }
        List<Plan.Side> sides = new ArrayList<>();
        for (int at = 3; at < plan.length; ) {
            int[] head = plan[at++];
            int end = at + (int) joined(head, 0);
            int[][] strategy = Arrays.asList(plan).subList(at, end).toArray(new int[0][]);
            TreeSample sample = new TreeSample(
                    Double.longBitsToDouble(joined(head, 1)), Double.longBitsToDouble(joined(head, 2)), 0);
            sides.add(new Plan.Side(Strategy.decode(problems.get(sides.size()), strategy), sample));
            at = end;
        }
        return new Plan(new Witness(Side.values()[plan[0][0]], plan[1]), plan[2].length == 0 ? null : plan[2], sides);
    }

    boolean hasPlanOf(SavedWork other) {
        return Arrays.deepEquals(plan, other.plan);
    }

    boolean isFinished() {
        return finished;
    }

    void addSubtreesOf(SavedWork other) {
        subtrees.putAll(other.subtrees);
    }

    @Override
    public @Nullable Grown recall(Side side, int radius, int[] path) {
        return subtrees.get(IntBuffer.wrap(key(side, radius, path)));
    }

    private static int[] key(Side side, int radius, int[] path) {
        return IntBuffer.allocate(2 + path.length)
                .put(side.ordinal())
                .put(radius)
                .put(path)
                .array();
    }

    private static int[] split(long... values) {
        IntBuffer halves = IntBuffer.allocate(2 * values.length);
        for (long value : values) {
            halves.put((int) (value >> 32)).put((int) value);
        }
        return halves.array();
    }

    private static long joined(int[] halves, int index) {
        return (long) halves[2 * index] << 32 | Integer.toUnsignedLong(halves[2 * index + 1]);
    }
}
