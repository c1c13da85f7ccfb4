package org.qdcert.certificate;

import java.io.IOException;

/** Receives the nodes of a trace in pre-order. A count is the size of a node's subtree, the node included. */
public interface TraceSink {
    void branch(int qubit, long count, int check) throws IOException;

    void trivial(int qubit) throws IOException;

    void cover(int qubit) throws IOException;

    void diffusion(int qubit, int rounds) throws IOException;

    /** {@code triples} holds a check, a qubit and a share for each listed share. */
    void split(int qubit, int unit, int[] triples) throws IOException;

    void regrow(int qubit, long count, Order order) throws IOException;
}
