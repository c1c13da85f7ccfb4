package org.qdcert.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qdcert.gf2.BitVector;

class IdealTest {
    @ParameterizedTest
    @CsvSource({"1,1", "2,1", "7,1", "3,2", "2,4", "3,3"})
    void eachIdealHoldsExactlyWhatItsDefinitionSays(int l, int m) {
        Torus torus = new Torus(l, m);
        List<Polynomial> ring = new ArrayList<>();
        for (long bits = 0; bits < 1 << torus.size(); bits++) {
            ring.add(new Polynomial(torus, BitVector.ofWords(torus.size(), new long[] {bits})));
        }
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            Polynomial a = ring.get(random.nextInt(ring.size()));
            Polynomial b = ring.get(random.nextInt(ring.size()));
            Set<Polynomial> multiples = new HashSet<>();
            Set<Polynomial> products = new HashSet<>();
            for (Polynomial r : ring) {
                multiples.add(a.times(r));
                if (a.times(r).isZero()) {
                    products.add(b.times(r));
                }
            }
            Ideal principal = Ideal.principal(a);
            Ideal annihilator = Ideal.annihilator(a);
            Ideal product = annihilator.times(b);
            Ideal colon = principal.colon(b);
            for (Polynomial r : ring) {
                assertEquals(multiples.contains(r), principal.contains(r));
                assertEquals(a.times(r).isZero(), annihilator.contains(r));
                assertEquals(products.contains(r), product.contains(r));
                assertEquals(multiples.contains(b.times(r)), colon.contains(r));
            }
        }
    }
}
