package org.qdcert.checker;

/** Decides which leaves of a certificate this run tests, and counts the nodes. */
final class Ledger {
    private final Scope scope;
    private final long leavesDoneBefore;
    private long leaves;
    private long resumedLeaves;
    private long read;
    private long regrown;
    private long skipped;
    private long resumed;

    /** The first {@code leavesDoneBefore} leaves are those that a checkpoint vouches for. */
    Ledger(Scope scope, long leavesDoneBefore) {
        this.scope = scope;
        this.leavesDoneBefore = leavesDoneBefore;
    }

    void countInnerNode() {
        read++;
    }

    /** Counts the next leaf, and returns whether this run must test it. */
    boolean admit(long count, boolean isRegrown, long nodesInTrace) {
        long index = leaves++;
        if (!scope.includes(index, count, nodesInTrace)) {
            skipped += count;
            return false;
        }
        if (isRegrown) {
            regrown += count;
        } else {
            read++;
        }
        if (index < leavesDoneBefore) {
            resumedLeaves++;
            resumed += count;
            return false;
        }
        return true;
    }

    long leaves() {
        return leaves;
    }

    long resumedLeaves() {
        return resumedLeaves;
    }

    Verdict.Tally tally() {
        return new Verdict.Tally(read, regrown, skipped, resumed);
    }
}
