package org.qdcert.gf2;

import java.util.Arrays;
import java.util.Objects;
import org.checkerframework.checker.nullness.qual.Nullable;

/** An immutable vector over GF(2). Operations on two vectors need equal lengths. */
public final class BitVector implements Comparable<BitVector> {
    private final int length;
    final long[] words;

    /** Takes the array over. */
    BitVector(int length, long[] words) {
        this.length = length;
        this.words = words;
    }

    public static BitVector zero(int length) {
        return new BitVector(length, Words.zeros(length));
    }

    public static BitVector ones(int length) {
        long[] words = Words.zeros(length);
        Arrays.fill(words, -1L);
        return ofWords(length, words);
    }

    /** The sum of the unit vectors at these positions, in any order: a position listed twice cancels. */
    public static BitVector of(int length, int... positions) {
        long[] words = Words.zeros(length);
        for (int position : positions) {
            Words.flip(words, Objects.checkIndex(position, length));
        }
        return new BitVector(length, words);
    }

    /** The first {@code length} bits of the words, which are copied. */
    public static BitVector ofWords(int length, long[] words) {
        long[] copy = Arrays.copyOf(words, (length + 63) >>> 6);
        if (length % 64 != 0) {
            copy[copy.length - 1] &= (1L << length) - 1;
        }
        return new BitVector(length, copy);
    }

    public int length() {
        return length;
    }

    /** A copy of the bits: position i is bit {@code i % 64} of word {@code i / 64}. */
    public long[] words() {
        return words.clone();
    }

    public boolean get(int position) {
        return Words.get(words, Objects.checkIndex(position, length));
    }

    /** The first position at or after {@code from} that holds a 1, or -1. */
    public int nextSetBit(int from) {
        return Words.next(words, from);
    }

    public boolean isZero() {
        return Words.next(words, 0) < 0;
    }

    public int weight() {
        int weight = 0;
        for (long word : words) {
            weight += Long.bitCount(word);
        }
        return weight;
    }

    /** The positions that hold a 1, ascending. */
    public int[] support() {
        int[] support = new int[weight()];
        int size = 0;
        for (int i = 0; i < words.length; i++) {
            for (long word = words[i]; word != 0; word &= word - 1) {
                support[size++] = i << 6 | Long.numberOfTrailingZeros(word);
            }
        }
        return support;
    }

    public BitVector xor(BitVector other) {
        other.requireLength(length);
        long[] sum = words.clone();
        Words.add(sum, other.words, 0);
        return new BitVector(length, sum);
    }

    public BitVector and(BitVector other) {
        other.requireLength(length);
        long[] common = words.clone();
        for (int i = 0; i < common.length; i++) {
            common[i] &= other.words[i];
        }
        return new BitVector(length, common);
    }

    /** Whether the two vectors share an odd number of positions. */
    public boolean dot(BitVector other) {
        other.requireLength(length);
        long sum = 0;
        for (int i = 0; i < words.length; i++) {
            sum ^= words[i] & other.words[i];
        }
        return Long.bitCount(sum) % 2 == 1;
    }

    /** The vector that has at {@code images[i]} what this one has at i. */
    public BitVector permute(int[] images) {
        requireLength(images.length);
        int[] positions = support();
        for (int i = 0; i < positions.length; i++) {
            positions[i] = images[positions[i]];
        }
        return of(length, positions);
    }

    /** Positions {@code from} up to, but not including, {@code to}. */
    public BitVector slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        long[] part = Words.zeros(to - from);
        for (int i = nextSetBit(from); i >= 0 && i < to; i = nextSetBit(i + 1)) {
            Words.flip(part, i - from);
        }
        return new BitVector(to - from, part);
    }

    public BitVector concat(BitVector tail) {
        long[] joined = Arrays.copyOf(words, (length + tail.length + 63) >>> 6);
        for (int position : tail.support()) {
            Words.flip(joined, length + position);
        }
        return new BitVector(length + tail.length, joined);
    }

    void requireLength(int expected) {
        if (length != expected) {
            throw new IllegalArgumentException("a vector of length " + length + " where " + expected + " is needed");
        }
    }

    /** A fixed total order, for canonical representatives. */
    @Override
    public int compareTo(BitVector other) {
        return length != other.length ? length - other.length : Arrays.compareUnsigned(words, other.words);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BitVector that && length == that.length && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        long hash = length;
        for (long word : words) {
            hash = Long.rotateLeft((hash ^ word) * 0x9E3779B97F4A7C15L, 29);
        }
        return Long.hashCode(hash);
    }

    @Override
    public String toString() {
        return Arrays.toString(support());
    }
}
