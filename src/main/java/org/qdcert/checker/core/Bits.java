package org.qdcert.checker.core;

/** Sets of small numbers as arrays of words, for the state that changes at every node. */
public final class Bits {
    private Bits() {}

    /** Returns an empty set with room for the numbers below the size. */
    public static long[] empty(int size) {
        return new long[Math.floorDiv(size - 1, Long.SIZE) + 1];
    }

    /** Returns whether the set holds i. */
    public static boolean has(long[] set, int i) {
        return (set[i >> 6] & 1L << i) != 0;
    }

    /** Adds i to the set. */
    public static void add(long[] set, int i) {
        set[i >> 6] |= 1L << i;
    }

    static void flip(long[] set, int i) {
        set[i >> 6] ^= 1L << i;
    }
}
