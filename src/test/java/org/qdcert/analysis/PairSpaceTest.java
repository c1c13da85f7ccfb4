package org.qdcert.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qdcert.algebra.Torus;
import org.qdcert.gf2.BitVector;

class PairSpaceTest {
    /** The classes are closed again here, by applying every move to every pair. */
    @ParameterizedTest
    @CsvSource({"3,3,3,3", "4,2,3,3", "6,1,2,3", "2,2,2,2", "5,2,1,3", "1,1,1,1"})
    void everyPairIsEquivalentToExactlyOneThatIsListed(int l, int m, int weightA, int weightB) {
        Torus torus = new Torus(l, m);
        List<int[]> automorphisms = automorphisms(torus);
        Set<List<BitVector>> all = new HashSet<>();
        for (PairSpace.Pair pair : new PairSpace(torus, weightA, weightB).inequivalent()) {
            Set<List<BitVector>> equivalent = new HashSet<>();
            for (int[] map : automorphisms) {
                for (int shifts = 0; shifts < l * m * l * m; shifts++) {
                    BitVector a =
                            pair.a().shift(shifts / (l * m)).coefficients().permute(map);
                    BitVector b =
                            pair.b().shift(shifts % (l * m)).coefficients().permute(map);
                    equivalent.add(List.of(a, b));
                    equivalent.add(weightA == weightB ? List.of(b, a) : List.of(a, b));
                }
            }
            equivalent.forEach(member -> assertTrue(all.add(member), "two listed pairs are equivalent"));
        }
        assertEquals(choose(l * m, weightA) * choose(l * m, weightB), all.size());
    }

    private static long choose(int size, int weight) {
        return IntStream.range(0, 1 << size)
                .filter(set -> Integer.bitCount(set) == weight)
                .count();
    }

    private static List<int[]> automorphisms(Torus torus) {
        int size = torus.size();
        List<int[]> maps = new ArrayList<>();
        for (int images = 0; images < size * size; images++) {
            int[] map = new int[size];
            for (int g = 1; g < size; g++) {
                map[g] = g % torus.m() > 0
                        ? torus.add(map[g - 1], images % size)
                        : torus.add(map[g - torus.m()], images / size);
            }
            boolean additive = IntStream.range(0, size * size)
                    .allMatch(two ->
                            map[torus.add(two / size, two % size)] == torus.add(map[two / size], map[two % size]));
            if (additive && Arrays.stream(map).distinct().count() == size) {
                maps.add(map);
            }
        }
        return maps;
    }

    @Test
    void aLargerSampleStartsWithTheSmallerOne() {
        PairSpace space = new PairSpace(new Torus(6, 6), 3, 4);
        List<PairSpace.Pair> sample = space.sample(50, 7);
        assertEquals(space.sample(20, 7), sample.subList(0, 20));
        assertNotEquals(space.sample(50, 8), sample);
        sample.forEach(pair ->
                assertEquals(List.of(3, 4), List.of(pair.a().weight(), pair.b().weight())));
    }
}
