package org.qdcert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "earlier");
        IOException failure = assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("cannot write " + file + ": No space left on device", failure.getMessage());
        assertEquals("earlier", Files.readString(file));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void theContentMayCloseTheStream() throws IOException {
        AtomicFile.write(folder.resolve("a"), out -> {
            out.write('x');
            out.close();
        });
        assertEquals("x", Files.readString(folder.resolve("a")));
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "earlier");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.writeString(link, "later");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("later", Files.readString(file));
    }

    @Test
    void theEarlyTestNamesTheCauseAndLeavesNothing() {
        assertTrue(refusal(folder).contains("it is a folder"));
        assertTrue(refusal(folder.resolve("missing/a")).contains("there is no folder"));
        assertTrue(refusal(folder.resolve("a".repeat(300))).contains("does not allow this name"));
        AtomicFile.checkWritable(folder.resolve("a"));
        assertEquals(0, folder.toFile().list().length);
    }

    private static String refusal(Path file) {
        return assertThrows(BadInputException.class, () -> AtomicFile.checkWritable(file))
                .getMessage();
    }
}
