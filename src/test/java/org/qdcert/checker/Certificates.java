package org.qdcert.checker;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks certificates that tests hold as text, one byte to a character. */
final class Certificates {
    static final String TUNING = "tuning 4 1024 300 0 0 51 51 38";

    private Certificates() {}

    static Verdict check(String text) {
        return check(text, Checker.Options.plain(1));
    }

    static Verdict check(String text, Checker.Options options) {
        try {
            return Checker.check(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String fixture(String name) {
        try {
            return Files.readString(Path.of("fixtures", name), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
