package org.qdcert.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Locale;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.BadInputException;
import org.qdcert.audit.Replay;
import org.qdcert.audit.ReplayOptions;
import org.qdcert.checker.Verdict;
import org.qdcert.checker.Wording;
import org.qdcert.checker.core.Statement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Replay a certificate and print the statement that it proves.",
        description = "The status is 0 only if the whole certificate is valid, 1 if it is rejected, and 3 after a"
                + " sample or Ctrl-C.")
final class CheckCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "The certificate.")
    private Path file;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use (default: all cores).")
    private int threads = ReplayOptions.defaults().threads();

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save progress to this file, and go on from it if it exists.")
    private @Nullable Path checkpoint;

    @Option(
            names = "--sample",
            paramLabel = "NODES",
            description = "Test all but the leaves and regrown subtrees, and about NODES nodes of those. Not a proof.")
    private @Nullable Long sample;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the sample (default: 0).")
    private @Nullable Long seed;

    @Mixin
    private JsonOption json;

    @Override
    ExitStatus run() {
        Verdict verdict;
        ReplayOptions options = options();
        try (CheckProgress progress = new CheckProgress(session(), watchForInterruption())) {
            verdict = Replay.check(file, options.withWatcher(progress));
        }
        if (json.enabled()) {
            JsonOption.print(toJson(verdict), out());
        } else {
            verdict.describe().forEach(out()::println);
        }
        return switch (verdict.status()) {
            case VALID -> ExitStatus.OK;
            case REJECTED -> ExitStatus.REFUTED;
            case SAMPLED, PART, CANCELLED -> ExitStatus.UNDECIDED;
        };
    }

    private ReplayOptions options() {
        ReplayOptions options = ReplayOptions.defaults().withThreads(threads).withCheckpoint(checkpoint);
        Long nodes = sample;
        if (nodes == null) {
            if (seed != null) {
                throw new BadInputException("--seed chooses a sample, so it needs --sample");
            }
            return options;
        }
        if (nodes < 1) {
            throw new BadInputException("--sample must be at least 1, not " + nodes);
        }
        return options.withSample(seed == null ? 0 : seed, nodes);
    }

    /** The bounds are given only when they are proved, so that a script cannot take a claim for a result. */
    private static JsonObject toJson(Verdict verdict) {
        JsonObject object = new JsonObject();
        object.addProperty("valid", verdict.valid());
        object.addProperty("verdict", verdict.status().name().toLowerCase(Locale.ROOT));
        Statement claimed = verdict.statement();
        addStatement(object, verdict.valid() ? claimed : null);
        object.add("claim", claimed == null ? null : addStatement(new JsonObject(), claimed));
        object.addProperty("nodes", verdict.nodes());
        object.addProperty("nodesRead", verdict.tally().read());
        object.addProperty("nodesRegrown", verdict.tally().regrown());
        object.addProperty("nodesSkipped", verdict.tally().skipped());
        object.addProperty("nodesResumed", verdict.tally().resumed());
        Verdict.Failure failure = verdict.failure();
        object.addProperty("reason", failure == null ? null : failure.reason().label());
        object.addProperty("line", failure == null ? null : failure.line());
        object.addProperty("message", failure == null ? null : failure.message());
        return object;
    }

    private static JsonObject addStatement(JsonObject object, @Nullable Statement statement) {
        object.addProperty("code", statement == null ? null : Wording.code(statement.code()));
        object.addProperty("quantity", statement == null ? null : statement.quantity());
        object.addProperty("n", statement == null ? null : statement.n());
        object.addProperty("k", statement == null ? null : statement.k());
        object.addProperty("lower", statement == null ? null : statement.lower());
        object.addProperty("upper", statement == null ? null : statement.upper());
        return object;
    }
}
