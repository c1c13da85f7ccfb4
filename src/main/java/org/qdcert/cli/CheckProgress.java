package org.qdcert.cli;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.qdcert.checker.Watcher;

/** Shows how far a check has come, on a terminal only and only once it has run for a moment. */
final class CheckProgress implements Watcher, AutoCloseable {
    private static final long PAUSE_NANOS = 500_000_000;

    private final Session session;
    private final BooleanSupplier interrupted;
    private long drawnAt = System.nanoTime();
    private int width;

    CheckProgress(Session session, BooleanSupplier interrupted) {
        this.session = session;
        this.interrupted = interrupted;
    }

    @Override
    public boolean cancelled() {
        return interrupted.getAsBoolean();
    }

    @Override
    public void progress(long nodesDone, long nodesInProof) {
        if (session.terminal() && System.nanoTime() - drawnAt >= PAUSE_NANOS) {
            double percent = Math.floor(100.0 * nodesDone / Math.max(1, nodesInProof));
            draw(String.format(Locale.ROOT, "checking: %.0f%%, %,d of %,d nodes", percent, nodesDone, nodesInProof));
            drawnAt = System.nanoTime();
        }
    }

    private void draw(String text) {
        session.err().print("\r" + " ".repeat(width) + "\r" + text);
        session.err().flush();
        width = text.length();
    }

    @Override
    public void close() {
        if (width > 0) {
            draw("");
        }
    }
}
