package org.qdcert.search;

import java.nio.file.Path;
import java.util.List;
import org.qdcert.code.Code;
import org.qdcert.code.Problem;
import org.qdcert.code.Quantity;

/**
 * Proves a quantity of a code. Running out of time is a result, not an exception. A run that is not stopped gives the
 * same certificate on any machine and any number of threads.
 */
public final class Prover {
    private Prover() {}

    /**
     * Touches no file but the options' checkpoint.
     *
     * @throws org.qdcert.BadInputException if the code has no such quantity, or the checkpoint is of another run
     * @throws java.io.UncheckedIOException if the checkpoint cannot be written
     */
    public static Outcome prove(Code code, Quantity quantity, Options options, Monitor monitor) {
        Deadline deadline = Deadline.after(options.timeLimit(), monitor);
        List<Problem> problems = code.problems(quantity);
        Path file = options.checkpoint();
        if (file == null) {
            Plan plan = Planner.plan(code, problems, options, deadline, monitor);
            return prove(code, quantity, plan, options, deadline, monitor, Ledger.NONE);
        }
        try (Checkpoint checkpoint = Checkpoint.open(file, new Heading(code, quantity, options, Shard.WHOLE))) {
            Plan plan = checkpoint.plan(problems);
            if (plan == null) {
                plan = Planner.plan(code, problems, options, deadline, monitor);
                if (deadline.getAsBoolean()) {
                    // A plan that was cut short may be poor, and the next run should not be held to it.
                    return prove(code, quantity, plan, options, deadline, monitor, Ledger.NONE);
                }
                checkpoint.record(plan);
            }
            return prove(code, quantity, plan, options, deadline, monitor, checkpoint);
        }
    }

    private static Outcome prove(
            Code code,
            Quantity quantity,
            Plan plan,
            Options options,
            Deadline deadline,
            Monitor monitor,
            Ledger ledger) {
        Ascent ascent = new Ascent(plan, options, deadline, monitor, ledger);
        ascent.climb();
        return ascent.outcome(code, quantity);
    }

    /** Plans the proof and samples its tree. It holds if the witness found in planning is a lightest one. */
    public static Estimate estimate(Code code, Quantity quantity, Options options) {
        Deadline deadline = Deadline.after(options.timeLimit(), Monitor.NONE);
        return Forecast.measured(Planner.plan(code, code.problems(quantity), options, deadline, Monitor.NONE), options);
    }
}
