package org.qdcert.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * One thread's stack of open nodes. All children of a node are stacked at once, since each blocks its earlier siblings
 * whatever becomes of them. When the stack runs dry the next subtree begins, so that no lane waits.
 */
final class Grower implements Decider.Queue {
    private static final long WORK_BETWEEN_POLLS = 200_000;

    private final Rules rules;
    private final List<int[]> paths;
    private final AtomicInteger cursor;
    private final Harvest harvest;
    private final Crew crew;

    /** The subtrees in hand; a node's {@code subtree} is an index here. */
    private final List<Tally> tallies = new ArrayList<>();

    private Node[] stack = new Node[0];
    private int height;
    private Node[] spare = new Node[0];
    private int spareCount;
    private long workSincePoll = WORK_BETWEEN_POLLS;
    private boolean stopped;

    Grower(Rules rules, List<int[]> paths, AtomicInteger cursor, Harvest harvest, Crew crew) {
        this.rules = rules;
        this.paths = paths;
        this.cursor = cursor;
        this.harvest = harvest;
        this.crew = crew;
    }

    @Override
    public @Nullable Node next() {
        if (workSincePoll >= WORK_BETWEEN_POLLS) {
            workSincePoll = 0;
            stopped |= harvest.isStopped() || crew.hasFailed();
        }
        if (stopped) {
            return null;
        }
        return height > 0 ? stack[--height] : beginSubtree();
    }

    private @Nullable Node beginSubtree() {
        int subtree = cursor.get() < paths.size() ? cursor.getAndIncrement() : paths.size();
        if (subtree >= paths.size() || !harvest.wants(subtree)) {
            return null;
        }
        int[] path = paths.get(subtree);
        Node node = obtain();
        rules.follow(path, node);
        node.id = 0;
        node.subtree = 0;
        while (node.subtree < tallies.size() && tallies.get(node.subtree).open > 0) {
            node.subtree++;
        }
        Tally tally = new Tally(subtree, path[path.length - 1], harvest.traceLimit());
        if (node.subtree == tallies.size()) {
            tallies.add(tally);
        } else {
            tallies.set(node.subtree, tally);
        }
        return node;
    }

    @Override
    public void decided(Node node) {
        Tally tally = tallies.get(node.subtree);
        workSincePoll += node.work;
        int firstChild = tally.decide(node.id, node.step, node.childCount);
        if (node.step == Node.TARGET) {
            int[] target = rules.qubits(node);
            tally.offer(target);
            harvest.met(target);
        }
        for (int i = 0; i < node.childCount; i++) {
            beget(node, node.children[i], firstChild + i, tally);
            rules.pass(node, i, node.children[i]);
        }
        if (spareCount == spare.length) {
            spare = enlarged(spare, node);
        }
        spare[spareCount++] = node;
        if (--tally.open == 0) {
            harvest.finished(tally.subtree, tally.result());
        }
    }

    private void beget(Node parent, int qubit, int id, Tally tally) {
        tally.name(id, qubit);
        int unsatisfied = parent.unsatisfied + rules.checksOf[qubit].length - 2 * rules.touched(parent, qubit);
        if (unsatisfied > 0 && rules.isTooFar(unsatisfied, rules.room(parent) - 1)) {
            // Every order closes it, so its state is never needed.
            tally.decide(id, Node.COVER, 0);
            return;
        }
        Node child = obtain();
        child.copy(parent);
        child.id = id;
        rules.add(child, qubit);
        if (height == stack.length) {
            stack = enlarged(stack, child);
        }
        stack[height++] = child;
        tally.open++;
    }

    private Node obtain() {
        return spareCount > 0 ? spare[--spareCount] : rules.newNode();
    }

    private static Node[] enlarged(Node[] nodes, Node filler) {
        Node[] more = new Node[2 * nodes.length + 64];
        Arrays.fill(more, filler);
        System.arraycopy(nodes, 0, more, 0, nodes.length);
        return more;
    }
}
