package org.qdcert.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixtures/compact/bb144-cover.qdcert --threads 2 | 0 | nodes: 9 read, 3,212 regrown
            --help                                          | 0 | Usage:
            fixtures/bad/wrong-k.qdcert                     | 1 | REJECTED at line 8: k is not that of the code
            fixtures/absent                                 | 2 | cannot read fixtures/absent: there is no such file
            fixtures                                        | 2 | cannot read fixtures
            one two                                         | 2 | name one certificate
            --threads 1                                     | 2 | name one certificate
            --fast one                                      | 2 | unknown option --fast
            one --threads                                   | 2 | --threads needs a number
            one --threads 0                                 | 2 | threads must be from 1
            fixtures/bad/wrong-k.qdcert --checkpoint no/x   | 2 | is not in a writable folder
            """)
    void printsAndExitsByTheVerdict(String args, int status, String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertEquals(status, Main.run(List.of(args.split(" ")), new PrintStream(out), new PrintStream(err)));
        assertTrue((status == 2 ? err : out).toString().contains(text), out + "" + err);
        assertEquals("", (status == 2 ? out : err).toString());
    }
}
