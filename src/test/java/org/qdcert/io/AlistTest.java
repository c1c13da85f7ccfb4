package org.qdcert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qdcert.io.Samples.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlistTest {
    @Test
    void emptyColumnsMayBeBlankOrPadded() {
        assertEquals(
                "[[0, 2]]", Samples.matrix("3 1\n1 2\n1 0 1\n2\n1\n\n1\n1 3\n").toString());
        assertEquals(
                "[[0, 2]]",
                Samples.matrix("A title\n3 1\n1 2\n1 0\n1\n2\n1\n0\n1\n3 1\n").toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 1/1 2/1 0 1/2/1/0/1/1 2     | line 8 | disagrees
            3 1/1 2/1 0 1/2/1/0/1/1 4     | line 8 | out of the range
            3 1/1 2/1 0 1/2/1/0/1/1       | line 8 | declared weight 2, but 1
            3 1/1 2/1 0 1/2/1/0/1         | line 7 | declared weight 2, but 0
            3 1/1 2/1 0 1/2/1/0/1/3 3     | line 8 | twice
            3 1/1 2/1 0 1/2/1/0/1/1 3/2 3 | line 9 | more lists
            3 1/1 2/1 0 1 1/2             | line 3 | count does not match
            3 1/1 2/1 0 2/2               | line 3 | column weight is 2
            3 1 4/1 2                     | line 1 | GF(2) only
            30000 1/1 2                   | line 1 | limit
            """)
    void aFaultIsPlaced(String text, String line, String cause) {
        assertRefused(() -> Alist.read(Samples.text(text.replace('/', '\n'))), line, cause);
    }
}
