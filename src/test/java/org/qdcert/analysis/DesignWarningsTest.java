package org.qdcert.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qdcert.code.BbCode;
import org.qdcert.code.NamedCodes;

class DesignWarningsTest {
    @ParameterizedTest
    @CsvSource({
        "3, 3, x+y+xy, x^2+y^2+x^2y^2, b = a^2 is a Frobenius power of a",
        "31, 1, 1+x+x^12, x^3(1+x^4+x^17), b = x^3*a^(2^2) is a Frobenius power of a",
        "6, 6, 1+x^2+y^2, 1+x+y, a = b^2 is a Frobenius power of b",
        "5, 1, 1+x, x+x^2, b = x*a is a Frobenius power of a",
        "12, 6, x^6+y+y^2, y^3+x^2+x^4, '2 copies of a [[72,12]] code'"
    })
    void namesTheFault(int l, int m, String a, String b, String expected) {
        List<String> warnings = DesignWarnings.of(BbCode.parse(l, m, a, b));
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).contains(expected), warnings.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bb72", "bb90", "bb108", "bb144", "bb288"})
    void aGoodCodeHasNone(String name) {
        assertEquals(List.of(), DesignWarnings.of(NamedCodes.get(name)));
    }
}
