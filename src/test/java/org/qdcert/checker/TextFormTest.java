package org.qdcert.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qdcert.checker.core.Reason;

/** The example of docs/certificate.md, as it stands and as it may be saved, cut or altered. */
class TextFormTest {
    private final String example = workedExample();

    private static String workedExample() {
        try {
            String page = Files.readString(Path.of("docs/certificate.md"));
            int start = page.indexOf("qdcert 1\n", page.indexOf("## bb18 worked by hand"));
            return page.substring(start, page.indexOf("```", start));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void theWorkedExampleIsAcceptedAndTrue() {
        Verdict verdict = Certificates.check(example);
        assertEquals("VALID: n = 18, k = 4, d = 4", verdict.describe().get(0));
        assertEquals(
                "code:  bivariate bicycle, l = 3, m = 3, a = y+x+xy, b = y^2+x^2+x^2y^2",
                verdict.describe().get(1));
        assertTrue(Truth.holds(verdict.statement()));
    }

    @Test
    void blanksLineEndsAndAByteOrderMarkChangeNothing() {
        List<String> expected = Certificates.check(example).describe();
        for (String text : List.of(
                example.replace("\n", "\r\n"),
                "\u00ef\u00bb\u00bf" + example,
                example.strip(),
                "\n \n" + example.replace(" ", " \t ").replace("\n", " \n\n\t"),
                example.replace("n 18", "n 18" + " ".repeat(Lines.MAX_LINE_BYTES - 4) + "\r"))) {
            assertEquals(expected, Certificates.check(text).describe());
        }
    }

    @Test
    void everyCutIsCalledACut() {
        for (int length = "qdcert 1".length(); length < example.length() - 1; length++) {
            assertEquals(
                    Reason.TRUNCATED,
                    Certificates.check(example.substring(0, length)).failure().reason(),
                    "at " + length);
        }
    }

    @Test
    void anEncodingThatIsNotReadIsNamed() {
        for (var charset : List.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertTrue(message(new String(example.getBytes(charset), StandardCharsets.ISO_8859_1))
                    .contains("UTF-16"));
        }
        assertTrue(message("\u001f\u008b\u0008").contains("gunzip"));
        assertTrue(message(example.replace('\n', '\r')).contains("not in CR"));
        assertTrue(message("").contains("empty"));
    }

    @Test
    void controlCharactersOfTheFileAreNotPrinted() {
        assertFalse(message(example.replace("k 4", "k \u001b[2J")).contains("\u001b"));
    }

    private static String message(String text) {
        return Certificates.check(text).failure().message();
    }

    @ParameterizedTest
    @CsvSource({
        "code bb 3 3, code bb 10000 10000, OUT_OF_RANGE",
        "code bb 3 3, code bb 0 3, OUT_OF_RANGE",
        "a 1 3 4, a, OUT_OF_RANGE",
        "a 1 3 4, a 1 3 9, OUT_OF_RANGE",
        "a 1 3 4, a 1 3 3, NOT_ASCENDING",
        "k 4, k +4, SYNTAX",
        "k 4, k -4, SYNTAX",
        "k 4, k 4 4, SYNTAX",
        "k 4, k 4x, SYNTAX",
        "lower 4, lower 21, OUT_OF_RANGE",
        "generators 2, generators 65, OUT_OF_RANGE",
        "generators 2, generators 64, SYNTAX",
        "extra 0, extra 60000, SYNTAX",
        "extra 0, extra 60001, OUT_OF_RANGE",
        "ties 1, ties, OUT_OF_RANGE",
        "ties 1, ties 256, OUT_OF_RANGE",
        "tuning, tuning 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0, OUT_OF_RANGE",
        "trace, trace 1000000000000000001 , OUT_OF_RANGE",
        "end, 0 1 c, WRONG_COUNT",
        "end, end end, TEXT_AFTER_END"
    })
    void holdsToTheGrammarAndTheLimits(String old, String replacement, Reason reason) {
        assertEquals(
                reason,
                Certificates.check(example.replace("\n" + old, "\n" + replacement))
                        .failure()
                        .reason());
    }

    @Test
    void anEndlessLineIsRefusedQuickly() throws IOException {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }
        };
        assertEquals(
                Reason.OUT_OF_RANGE,
                Checker.check(endless, Checker.Options.plain(1)).failure().reason());
    }
}
