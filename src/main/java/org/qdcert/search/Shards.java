package org.qdcert.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qdcert.BadInputException;
import org.qdcert.code.Code;
import org.qdcert.code.Problem;
import org.qdcert.code.Quantity;

/** Splits a proof among the jobs of an array, and puts it together again. Each job makes the same plan by itself. */
public final class Shards {
    private static final int MOST_NAMED = 20;

    private Shards() {}

    /** Grows a shard into a file, which is also its checkpoint. Tells whether the shard is finished. */
    public static boolean grow(Code code, Quantity quantity, Options options, Shard shard, Path file, Monitor monitor) {
        Deadline deadline = Deadline.after(options.timeLimit(), monitor);
        List<Problem> problems = code.problems(quantity);
        try (Checkpoint checkpoint = Checkpoint.open(file, new Heading(code, quantity, options, shard))) {
            Plan plan = checkpoint.plan(problems);
            if (plan == null) {
                // Every shard must have the same plan, so the clock may not shape it.
                plan = Planner.plan(code, problems, options, Deadline.after(null, monitor), monitor);
                if (monitor.cancelled()) {
                    return false;
                }
                checkpoint.record(plan);
            }
            boolean finished = new Ascent(plan, options, deadline, monitor, checkpoint).growShard(shard);
            if (finished) {
                checkpoint.recordEnd();
            }
            return finished;
        }
    }

    /**
     * Gives the outcome of a plain run. If a shard met a target lighter than the plan's witness, the smaller proof that
     * is then needed runs here.
     *
     * @throws BadInputException that names each shard that is missing, repeated, foreign or unfinished
     */
    public static Outcome merge(List<Path> files, int threads, Monitor monitor) {
        SavedWork first = new SavedWork(files.get(0), Journal.read(files.get(0)));
        Map<Integer, Path> seen = new HashMap<>();
        for (Path file : files) {
            SavedWork shard = seen.isEmpty() ? first : new SavedWork(file, Journal.read(file));
            requireFits(shard, first);
            Path twin = seen.put(shard.heading.shard().index(), file);
            if (twin != null) {
                throw new BadInputException(
                        "shard " + shard.heading.shard() + " is given twice: " + twin + " and " + file);
            }
            first.addSubtreesOf(shard);
        }
        Heading heading = first.heading;
        requireAll(seen, heading.shard().count());
        Plan plan = first.plan(heading.code().problems(heading.quantity()));
        if (plan == null) {
            throw new BadInputException(first.file + " is damaged: it is finished but has no plan");
        }
        Ascent ascent =
                new Ascent(plan, heading.options().withThreads(threads), Deadline.after(null, monitor), monitor, first);
        ascent.reachGoal();
        return ascent.outcome(heading.code(), heading.quantity());
    }

    private static void requireFits(SavedWork shard, SavedWork first) {
        String difference = shard.heading.differenceFrom(first.heading);
        if (difference == null && !shard.isFinished()) {
            throw new BadInputException(shard.file + ", shard " + shard.heading.shard()
                    + ", is unfinished or damaged; run its command again, and it goes on from where it was");
        }
        if (difference == null && !shard.hasPlanOf(first)) {
            difference = "another plan, perhaps from another release";
        }
        if (difference != null) {
            throw new BadInputException(shard.file + " does not belong with " + first.file + ": it has " + difference);
        }
    }

    private static void requireAll(Map<Integer, Path> seen, int count) {
        List<String> missing = new ArrayList<>();
        for (int index = 1; index <= count; index++) {
            if (!seen.containsKey(index)) {
                missing.add(new Shard(index, count).toString());
            }
        }
        if (!missing.isEmpty()) {
            int named = Math.min(missing.size(), MOST_NAMED);
            throw new BadInputException((missing.size() == 1 ? "a shard is" : missing.size() + " shards are")
                    + " missing: " + String.join(", ", missing.subList(0, named))
                    + (named < missing.size() ? " and more" : ""));
        }
    }
}
