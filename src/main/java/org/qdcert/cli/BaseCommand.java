package org.qdcert.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.BooleanSupplier;

/**
 * A command. Its class has a picocli {@code @Command} with a name, a one-line {@code header} and a {@code description},
 * and is listed in {@link Commands}. It reports failure by throwing: {@link Failures} picks the message and the status.
 */
abstract class BaseCommand {
    private Session session;

    abstract ExitStatus run() throws IOException, InterruptedException;

    final ExitStatus run(Session surroundings) throws IOException, InterruptedException {
        session = surroundings;
        return run();
    }

    final Session session() {
        return session;
    }

    /** For results. It is buffered, and flushed when the command ends. */
    final PrintWriter out() {
        return session.out();
    }

    /** For progress and notes. */
    final PrintWriter err() {
        return session.err();
    }

    final void warn(String message) {
        session.warn(message);
    }

    /** Makes Ctrl-C wait for this command. The result tells whether it was pressed. */
    final BooleanSupplier watchForInterruption() {
        return session.interruption().watch();
    }
}
