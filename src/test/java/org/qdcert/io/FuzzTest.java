package org.qdcert.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qdcert.BadInputException;

/** Damaged samples must be read or refused with their name; no other exception may escape. */
class FuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 120);
    private static final List<String> SPLICES = List.of(
            "0",
            "1",
            "-1",
            "2",
            "9",
            "99999999999999999999",
            "2147483647",
            "1e999",
            "0.5",
            "NaN",
            " ",
            "\n",
            ",",
            ";",
            "\t",
            "\"",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "#",
            "%",
            "^",
            "*",
            "+",
            "=",
            "X",
            "Y",
            "D",
            "L",
            "\0",
            "null",
            "repeat 99 {\n",
            "table\n");

    @TempDir
    Path folder;

    static List<Path> samples() throws IOException {
        return Samples.matching("{planar*,hz-*,code*,square*,*.dem,*.group}");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void damageNeverCrashesAReader(Path sample) throws IOException {
        String clean = Files.readString(sample, StandardCharsets.ISO_8859_1);
        Random random = new Random(sample.getFileName().toString().hashCode());
        Path file = folder.resolve(sample.getFileName());
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            String damaged = clean;
            for (int edits = random.nextInt(1, 4); edits > 0 && !damaged.isEmpty(); edits--) {
                damaged = edit(damaged, random);
            }
            Files.deleteIfExists(file);
            Files.writeString(file, damaged, StandardCharsets.ISO_8859_1);
            try {
                assertTrue(Samples.readAny(file).n() > 0);
            } catch (BadInputException e) {
                assertTrue(e.getMessage().contains(file.toString()), e.getMessage());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("try " + i + " crashed on:\n" + damaged, e);
            }
        }
        assertTrue(refused > 0);
    }

    private static String edit(String text, Random random) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + random.nextInt(1, 12));
        String splice = SPLICES.get(random.nextInt(SPLICES.size()));
        return text.substring(0, from)
                + switch (random.nextInt(8)) {
                    case 0 -> "";
                    case 1 -> text.substring(to);
                    case 2 -> text.substring(from, to) + text.substring(from);
                    case 3 -> splice + text.substring(from);
                    case 4, 5 -> splice + text.substring(from + 1);
                    default -> (char) (text.charAt(from) ^ 1 << random.nextInt(8)) + text.substring(from + 1);
                };
    }
}
