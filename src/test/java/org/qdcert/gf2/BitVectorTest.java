package org.qdcert.gf2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(ints = {1, 63, 64, 65, 127, 128, 129})
record BitVectorTest(int length) {
    static BitVector random(Random random, int length) {
        return BitVector.ofWords(length, random.longs(length / 64 + 1).toArray());
    }

    @Test
    void agreesWithBitSet() {
        Random random = new Random(length);
        for (int trial = 0; trial < 20; trial++) {
            BitVector u = random(random, length);
            BitVector v = random(random, length);
            BitSet sum = BitSet.valueOf(u.words());
            BitSet common = BitSet.valueOf(u.words());
            sum.xor(BitSet.valueOf(v.words()));
            common.and(BitSet.valueOf(v.words()));
            assertArrayEquals(sum.stream().toArray(), u.xor(v).support());
            assertEquals(common.cardinality(), u.and(v).weight());
            assertEquals(common.cardinality() % 2 == 1, u.dot(v));
            for (int from = 0; from <= length; from++) {
                assertEquals(sum.nextSetBit(from), u.xor(v).nextSetBit(from));
            }
            assertEquals(u, u.concat(v).slice(0, length));
            assertEquals(v, u.concat(v).slice(length, 2 * length));
        }
    }

    @Test
    void holdsNothingPastItsLength() {
        assertArrayEquals(
                IntStream.range(0, length).toArray(), BitVector.ones(length).support());
        assertThrows(IndexOutOfBoundsException.class, () -> BitVector.of(length, length));
        assertThrows(
                IllegalArgumentException.class, () -> BitVector.zero(length).xor(BitVector.zero(length + 1)));
    }

    @Test
    void permutesByImages() {
        int[] rotation = IntStream.range(0, length).map(i -> (i + 1) % length).toArray();
        assertEquals(BitVector.of(length, 0), BitVector.of(length, length - 1).permute(rotation));
    }

    @Test
    void cannotBeChangedThroughItsWords() {
        BitVector zero = BitVector.zero(length);
        zero.words()[0] = 1;
        assertTrue(zero.isZero());
    }
}
