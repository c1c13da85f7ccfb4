package org.qdcert.gf2;

/** Bits packed in longs: bit i is bit {@code i % 64} of word {@code i / 64}. */
final class Words {
    private Words() {}

    static long[] zeros(int bits) {
        return new long[(bits + 63) >>> 6];
    }

    static boolean get(long[] words, int bit) {
        return (words[bit >>> 6] >>> bit & 1) != 0;
    }

    static void flip(long[] words, int bit) {
        words[bit >>> 6] ^= 1L << bit;
    }

    static void add(long[] target, long[] source, int firstWord) {
        for (int i = firstWord; i < target.length; i++) {
            target[i] ^= source[i];
        }
    }

    /** The first set bit at or after {@code from}, or -1. */
    static int next(long[] words, int from) {
        long mask = -1L << from;
        for (int i = from >>> 6; i < words.length; i++) {
            long word = words[i] & mask;
            if (word != 0) {
                return i << 6 | Long.numberOfTrailingZeros(word);
            }
            mask = -1L;
        }
        return -1;
    }
}
