package org.qdcert.checker;

import java.util.concurrent.atomic.AtomicLong;
import org.qdcert.checker.core.Node;

/**
 * The work that one leaf of a trace stands for. Several threads may share a regrown subtree.
 *
 * @param leaf what to do
 * @param index the place of the leaf among those of the certificate
 * @param line its line
 * @param count the number of nodes that the trace declares
 * @param grown the number of nodes made so far
 * @param open the number of those that are not yet closed
 */
record Task(Leaf leaf, long index, long line, long count, AtomicLong grown, AtomicLong open) {
    /** An open node, and the task that it belongs to. */
    record Job(Task task, Node node) {}

    Task(Leaf leaf, long index, long line, long count) {
        this(leaf, index, line, count, new AtomicLong(1), new AtomicLong(1));
    }

    boolean isDone() {
        return open.get() == 0 && grown.get() == count;
    }
}
