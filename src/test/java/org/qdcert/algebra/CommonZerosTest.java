package org.qdcert.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonZerosTest {
    private static Optional<CommonZeros> zeros(int l, int m, String a, String b) {
        Torus torus = new Torus(l, m);
        return CommonZeros.of(PolynomialParser.parse(torus, a), PolynomialParser.parse(torus, b));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "3,2", "7,3", "9,6", "15,4", "21,6", "63,6", "105,12", "197,196", "255,8"})
    void theFieldsDegreeIsTheOrderOfTwoAndItsRootIsPrimitive(int order, int degree) {
        SplittingField field = new SplittingField(order);
        assertEquals(degree, field.degree());
        for (int exponent = 1; exponent < order; exponent++) {
            assertFalse(field.sumsToZero(new int[] {0, exponent}));
        }
    }

    @Test
    void thePapersRunningExampleHasOneConjugatePairOverF4() {
        CommonZeros zeros = zeros(3, 3, "x+y+xy", "x^2+y^2+x^2y^2").orElseThrow();
        assertEquals("1+w+w^2", zeros.field().minimalPolynomial());
        assertEquals("[[(w, w^2), (w^2, w)]]", zeros.orbits().toString());
    }

    @Test
    void bb90HasFourOverF16() {
        CommonZeros zeros = zeros(15, 3, "x^9+y+y^2", "1+x^2+x^7").orElseThrow();
        assertEquals(4, zeros.field().degree());
        assertEquals(4, zeros.count());
    }

    @Test
    void polynomialsOfEvenWeightVanishAtTheTrivialCharacter() {
        assertEquals(
                List.of(List.of(new CommonZeros.Zero(0, 0))),
                zeros(197, 1, "1+x^17+x^30+x^54", "1+x").orElseThrow().orbits());
    }

    @Test
    void anEvenPeriodHasNoSuchForm() {
        assertTrue(zeros(6, 3, "1+x", "1+y").isEmpty());
        assertTrue(zeros(3, 2, "1+x", "1+y").isEmpty());
    }
}
