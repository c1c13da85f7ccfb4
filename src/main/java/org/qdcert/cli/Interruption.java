package org.qdcert.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C and SIGTERM into a request to stop, for a command that has something to hand over when it stops. */
final class Interruption {
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private final boolean ownsProcess;
    private volatile boolean requested;
    private boolean watching;

    Interruption(boolean ownsProcess) {
        this.ownsProcess = ownsProcess;
    }

    /** From now on a signal waits for the command to end, which it should soon after the result turns true. */
    synchronized BooleanSupplier watch() {
        if (ownsProcess && !watching) {
            watching = true;
            Runtime.getRuntime().addShutdownHook(new Thread(this::awaitCommand, "interruption"));
        }
        return () -> requested;
    }

    void request() {
        requested = true;
    }

    void finish(int exitStatus) {
        status.complete(exitStatus);
    }

    private void awaitCommand() {
        if (!status.isDone()) {
            request();
            // A JVM that a signal is shutting down would exit with the signal's status, not the command's.
            Runtime.getRuntime().halt(status.join());
        }
    }
}
