package org.qdcert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qdcert.io.Samples.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qdcert.gf2.SparseMatrix;

class DenseTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1101\n0110",
                "1;1;0;1;\n;;;;\n0;1;1;0;",
                "1,0;1,0;0,0;1,0\n0,0;1,0;1,0;0,0",
                "1.0\t1.0\t0.0\t1.0\n0\t1\t1\t0",
                "\"1\",\"1\",\"0\",\"1\"\n0, 1, 1, 0",
                "TRUE,TRUE,FALSE,TRUE\nFalse,True,True,False",
                " 1 1 . 1\n . 1 1 .",
                "Checks of the [[7,1,3]] code\n\n1 1 0 1 # first\n0 1 1 0",
                "sep=;\nq0;q1;q2;q3\n1;1;0;1\n0;1;1;0",
                ",0,1,2,3\n0,1,1,0,1\n1,0,1,1,0",
                "0,1,2,3\n1,1,0,1\n0,1,1,0",
                "row,1,2,3,4\n1,1,1,0,1\n2,0,1,1,0",
                "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",1,1,0,1\n\"2\",0,1,1,0",
                "check,a,b,c,d\nfirst,1,1,0,1\nsecond,0,1,1,0",
                "check,a,b,c,d\n0,1,1,0,1\n1,0,1,1,0",
                "q100,q101,q110,q111\n1,1,0,1\n0,1,1,0",
                "```csv\n1,1,0,1\n0,1,1,0\n```",
                "S1 1101\nS2 0110",
                ",,1,1,0,1\n,,0,1,1,0",
                "2 4\n1 1 0 1\n0 1 1 0",
                "[[1,1,0,1],[0,1,1,0]]",
                "H = [1 1 0 1; 0 1 1 0];",
                "[1 1 0 1]\n[0 1 1 0]",
                "[\n [\n 1,\n1,\n0,\n1\n],\n[0,1,1,0]\n]",
                "1 1 0 1;\n0 1 1 0;",
                "1|1|0|1\n0|1|1|0",
                "array([[1, 1, 0, 1],\n       [0, 1, 1, 0]], dtype=uint8)"
            })
    void everySpellingGivesTheSameMatrix(String text) {
        assertEquals(SparseMatrix.of(4, new int[][] {{0, 1, 3}, {1, 2}}), Samples.matrix(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Z0,#NAME?,1/Z1,0,1   ! line 1 ! not in GF(2)
            1 0 1/#NAME? 0 1     ! line 2 ! not in GF(2)
            1 0 1 100%/0 1 1 0    ! line 1 ! not in GF(2)
            row,q0,q1,q2/a,1,1,   ! line 1 ! count does not match
            1 1 0/0 1             ! line 2 ! widths differ
            110/0110              ! line 2 ! widths differ
            1 1 0/0 2 1           ! line 2 ! not in GF(2)
            2 3 2 2/0 1 1 0       ! line 1 ! not in GF(2)
            1 1 0/0 0.5 1         ! line 2 ! not in GF(2)
            1,,1/0,1,1            ! line 1 ! empty
            1,1,/,1,1             ! line 2 ! empty
            1 1 O 1/0 1 1 0       ! line 1 ! 'O'
            l 1 0 1/0 1 1 0       ! line 1 ! 'l'
            x 1 0 1/0 1 1 0       ! line 2 ! label
            11O1/0110             ! line 1 ! '11O1'
            1O1/011               ! line 1 ! '1O1'
            1 1 0/Hz/0 1 1        ! line 2 ! 'Hz'
            1 1 0|0 0 0           ! line 1 ! not in GF(2)
            3 4/1 1 0 1           ! line 1 ! count does not match
            0 1 2/1 0 1 1         ! line 1 ! count does not match
            [[1 1 0]/[0 1 1]      ! line 2 ! closing bracket
            [[1 0 ... 1]/[0 1 ... 1]] ! line 1 ! '...'
            """)
    void aFaultIsPlacedAndNeverTakenForATitle(String text, String line, String cause) {
        assertRefused(text.replace('/', '\n'), line, cause);
    }

    @Test
    void aRowPastTheLimitIsRefused() {
        assertRefused("10".repeat(10_001), "line 1", "limit of 20000");
    }
}
