package org.qdcert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qdcert.io.Samples.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qdcert.code.CssCode;
import org.qdcert.gf2.SparseMatrix;

class PauliListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "XXXX\nZZII",
                "+XXXX\n-ZZ__",
                "xxxx\nzzii",
                "X X X X\nZ Z I I",
                "X,X,X,X\nZ,Z,I,I",
                "[\"XXXX\", \"ZZII\"]",
                "Stabilizers of a small code\nS1 = XXXX\nS2: ZZII # half",
                "X0*X1*X2*X3\nZ0*Z1",
                "X0 X1 X2 X3\n-Z0 Z1",
                "X0X1X2X3\nZ0Z1",
                "X stabilizers:\nXXXX\nZ stabilizers:\nZZII",
                "name,stabilizer\nS1,XXXX\nS2,ZZII"
            })
    void everySpellingGivesTheSameCode(String text) {
        assertEquals(
                new CssCode(SparseMatrix.of(4, new int[][] {{0, 1, 2, 3}}), SparseMatrix.of(4, new int[][] {{0, 1}})),
                Samples.code(text));
    }

    @Test
    void mixedGeneratorsOfACssGroupAreSeparated() {
        CssCode code = (CssCode) Samples.code("YYYY\nZZZZ");
        assertEquals("[[0, 1, 2, 3]]", code.hx().toString());
        assertEquals(2, code.k());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            XZZXI/IXZZX/XIXZZ/ZXIXZ | line 1       | not CSS
            XXXX/ZZII//ZIII         | in, line 1)  | in, line 4) do not commute
            XXXX/ZZI                | line 2       | widths differ
            XXQX/ZZII               | line 1       | not a Pauli string
            XXXX/ZZ1I               | line 2       | not a Pauli string
            iXXXX/iZZII             | line 1       | phase
            XX XX/ZZ II             | line 1       | one string on each line
            X1 X2/Z1 Z2             | in           | count from 0 or from 1
            X0 X1/ZZ                | in           | one form
            X0 X20000               | line 1       | out of the range
            X0*X1, Z0*Z1            | line 1       | on each line
            X0 X1, X2 X3            | line 1       | on each line
            """)
    void aFaultIsPlaced(String text, String place, String cause) {
        assertRefused(text.replace('/', '\n'), place, cause);
    }
}
