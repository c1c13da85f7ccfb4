package org.qdcert.search.tree;

/** Takes the results of a {@link SubtreeRunner}. Any thread may call it. Subtrees are named by index in its list. */
public interface Harvest {
    /** Whether to give up all subtrees that are not finished. Cheap enough to ask every millisecond. */
    boolean isStopped();

    /** False once a subtree's result has ceased to matter, because an earlier one holds a target. */
    boolean wants(int subtree);

    /** A subtree must come with its trace unless it has more nodes than this. The value never rises. */
    long traceLimit();

    /** Takes a result. A repeated one is ignored. */
    void finished(int subtree, Grown grown);

    /** Is shown every target as it is met. */
    default void met(int[] target) {}
}
