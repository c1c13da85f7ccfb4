package org.qdcert.search.tree;

import java.io.IOException;
import java.io.Serializable;
import org.qdcert.certificate.TraceSink;

/**
 * What growing one subtree gave.
 *
 * @param trace the qubit, count and step of each node in pre-order, or empty if they were not kept
 * @param target the least of the targets met, by weight and then by qubits, or empty if the subtree is closed
 */
public record Grown(long nodes, int[] trace, int[] target) implements Serializable {
    static final int[] NOTHING = {};

    public boolean isClosed() {
        return target.length == 0;
    }

    public Grown withoutTrace() {
        return new Grown(nodes, NOTHING, target);
    }

    void writeTo(TraceSink sink) throws IOException {
        for (int at = 0; at < trace.length; at += 3) {
            write(sink, trace[at], trace[at + 1], trace[at + 2]);
        }
    }

    static void write(TraceSink sink, int qubit, long count, int step) throws IOException {
        switch (step) {
            case Node.TRIVIAL -> sink.trivial(qubit);
            case Node.COVER -> sink.cover(qubit);
            case Node.TARGET -> throw new IllegalStateException("a tree with a target proves nothing");
            default -> {
                if (step >= 0) {
                    sink.branch(qubit, count, step);
                } else {
                    sink.diffusion(qubit, Node.rounds(step));
                }
            }
        }
    }
}
