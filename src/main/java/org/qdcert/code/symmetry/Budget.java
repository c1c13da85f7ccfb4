package org.qdcert.code.symmetry;

/** Work that may still be spent. It is counted and never clocked, so results can be reproduced. */
final class Budget {
    private long left;

    Budget(long units) {
        left = units;
    }

    void spend(long units) {
        left -= units;
    }

    boolean isSpent() {
        return left <= 0;
    }
}
