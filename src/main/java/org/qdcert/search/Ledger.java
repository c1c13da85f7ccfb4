package org.qdcert.search;

import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.code.Side;
import org.qdcert.search.tree.Grown;

/** Remembers the subtrees grown under one plan, so that none is grown twice. */
interface Ledger {
    Ledger NONE = new Ledger() {};

    default @Nullable Grown recall(Side side, int radius, int[] path) {
        return null;
    }

    default void record(Side side, int radius, int[] path, Grown grown) {}
}
