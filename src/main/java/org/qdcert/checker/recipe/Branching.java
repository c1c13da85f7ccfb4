package org.qdcert.checker.recipe;

import java.util.BitSet;
import org.qdcert.checker.core.Node;

/** A check to branch on, and the children in order. One instance is filled again and again. */
public final class Branching {
    private final int[][] rows;
    private final int[] children;
    private final long[] keys;
    private int check;
    private int count;

    /** Makes room for any branching of a proof. */
    public Branching(Setting setting) {
        rows = setting.checks().rows();
        children = new int[setting.n()];
        keys = new long[setting.n()];
    }

    void start(int newCheck) {
        check = newCheck;
        count = 0;
    }

    /** Keeps the children by ascending key; of two with one key, the one added first stays first. */
    void add(int qubit, long key) {
        int place = count++;
        for (; place > 0 && keys[place - 1] > key; place--) {
            children[place] = children[place - 1];
            keys[place] = keys[place - 1];
        }
        children[place] = qubit;
        keys[place] = key;
    }

    /** Takes the lowest unsatisfied check, with its free qubits. */
    public Branching onLowestCheck(View view) {
        start(view.unsatisfied[0]);
        for (int q : rows[check]) {
            if (view.isFree(q)) {
                add(q, 0);
            }
        }
        return this;
    }

    /** Takes the lowest unsatisfied check, with its qubits outside the path and the earlier orbits. */
    public Branching asInThePaper(View view, Node node, BitSet earlierOrbits) {
        start(view.unsatisfied[0]);
        for (int q : rows[check]) {
            if (!node.isOnPath(q) && !earlierOrbits.get(q)) {
                add(q, 0);
            }
        }
        return this;
    }

    /** Returns the check. */
    public int check() {
        return check;
    }

    /** Returns the number of children. */
    public int children() {
        return count;
    }

    /** Returns the qubit of a child. */
    public int child(int index) {
        return children[index];
    }
}
