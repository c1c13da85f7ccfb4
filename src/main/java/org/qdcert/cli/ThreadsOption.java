package org.qdcert.cli;

import org.qdcert.BadInputException;
import picocli.CommandLine.Option;

/** The flag {@code --threads}. */
final class ThreadsOption {
    private static final int MAX_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Use N threads (default: one for each core).")
    int count = Runtime.getRuntime().availableProcessors();

    int value() {
        if (count < 1 || count > MAX_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ", not " + count);
        }
        return count;
    }
}
