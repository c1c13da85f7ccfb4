package org.qdcert.code.symmetry;

import java.util.function.BooleanSupplier;

/** Work that may still be spent. It is counted and never clocked, so only a stop changes a result. */
final class Budget {
    private final BooleanSupplier stop;
    private long left;

    Budget(long units, BooleanSupplier stop) {
        this.stop = stop;
        left = units;
    }

    void spend(long units) {
        left -= units;
    }

    boolean isSpent() {
        return left <= 0 || stop.getAsBoolean();
    }
}
