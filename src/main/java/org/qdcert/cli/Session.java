package org.qdcert.cli;

import java.io.PrintWriter;
import java.nio.file.Path;

/**
 * What a command sees of the world outside, so that tests can run it in process.
 *
 * @param folder where a file goes that the user has not named
 * @param terminal whether {@code err} is a terminal, where progress may be drawn
 */
record Session(
        PrintWriter out, PrintWriter err, Path folder, boolean terminal, Interruption interruption, Backend backend) {
    Session(PrintWriter out, PrintWriter err, Path folder, boolean terminal, Interruption interruption) {
        this(out, err, folder, terminal, interruption, Backend.LOCAL);
    }

    void warn(String message) {
        err.println("warning: " + message);
        err.flush();
    }
}
