package org.qdcert.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.qdcert.BadInputException;

class PolynomialTest {
    @Property(tries = 100)
    void obeysTheRingLaws(
            @ForAll @IntRange(min = 1, max = 16) int l, @ForAll @IntRange(min = 1, max = 9) int m, @ForAll long seed) {
        Torus torus = new Torus(l, m);
        Random random = new Random(seed);
        Polynomial p = Polynomial.of(torus, random.ints(5, 0, l * m).toArray());
        Polynomial q = Polynomial.of(torus, random.ints(6, 0, l * m).toArray());
        Polynomial r = Polynomial.of(torus, random.ints(7, 0, l * m).toArray());
        assertEquals(p.times(q).times(r), r.times(q).times(p));
        assertEquals(p.times(q.plus(r)), p.times(q).plus(p.times(r)));
        assertEquals(p.times(q).coefficients(), p.matrix().times(q.coefficients()));
        assertEquals(p.matrix().transpose(), p.reciprocal().matrix());
        assertEquals(p, PolynomialParser.parse(torus, p.toString()));
    }

    @Test
    void aTorusIsNeitherEmptyNorHuge() {
        assertThrows(BadInputException.class, () -> new Torus(0, 6));
        assertThrows(BadInputException.class, () -> new Torus(6, -1));
        assertThrows(BadInputException.class, () -> new Torus(65_536, 65_536));
        assertEquals(10_000, new Torus(100, 100).size());
    }
}
