package org.qdcert.cli;

import java.time.Duration;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.BadInputException;
import picocli.CommandLine.Option;

/** The flags of every command that searches. */
final class SearchOptions {
    private static final int MAX_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Use N threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = TimeLimit.class,
            description = "Stop a search after this long: seconds, or such as 90s, 10m, 2h.")
    private @Nullable Duration timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random choices (default: 0).")
    private long seed;

    int threads() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        return threads;
    }

    @Nullable
    Duration timeLimit() {
        return timeLimit;
    }

    long seed() {
        return seed;
    }
}
