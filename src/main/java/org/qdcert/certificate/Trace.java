package org.qdcert.certificate;

import java.io.IOException;

/** The closed trees of a proof. They may be too large for memory, so they are only ever streamed. */
public interface Trace {
    /** The sum of the roots' counts, which includes the nodes to be regrown. */
    long nodes();

    /** Sends every node in pre-order. It may be called more than once. */
    void writeTo(TraceSink sink) throws IOException;
}
