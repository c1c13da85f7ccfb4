package org.qdcert.search;

import java.nio.file.Path;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.BadInputException;
import org.qdcert.code.Problem;
import org.qdcert.code.Side;
import org.qdcert.search.tree.Grown;

/** A ledger in a file: it recalls what earlier runs saved, and saves each subtree as it is finished. */
final class Checkpoint implements Ledger, AutoCloseable {
    private final Journal journal;
    private final SavedWork saved;

    private Checkpoint(Journal journal, SavedWork saved) {
        this.journal = journal;
        this.saved = saved;
    }

    /** Refuses, and leaves as it is, a file that is not a checkpoint of this very run. */
    static Checkpoint open(Path file, Heading heading) {
        Journal journal = Journal.open(file, SavedWork.entry(heading));
        try {
            SavedWork saved = new SavedWork(file, journal.entries());
            String difference = heading.differenceFrom(saved.heading);
            if (difference == null
                    && heading.shard().index() != saved.heading.shard().index()) {
                difference = "shard " + saved.heading.shard();
            }
            if (difference != null) {
                throw new BadInputException(
                        file + " holds the work of a run with " + difference + "; delete it, or name another file");
            }
            return new Checkpoint(journal, saved);
        } catch (RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    @Nullable
    Plan plan(List<Problem> problems) {
        return saved.plan(problems);
    }

    void record(Plan plan) {
        journal.append(SavedWork.entry(plan));
    }

    void recordEnd() {
        if (!saved.isFinished()) {
            journal.append(SavedWork.end());
        }
    }

    @Override
    public @Nullable Grown recall(Side side, int radius, int[] path) {
        return saved.recall(side, radius, path);
    }

    @Override
    public void record(Side side, int radius, int[] path, Grown grown) {
        journal.append(SavedWork.entry(side, radius, path, grown));
    }

    @Override
    public void close() {
        journal.close();
    }
}
