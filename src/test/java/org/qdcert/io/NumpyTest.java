package org.qdcert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qdcert.io.Samples.PLANAR;
import static org.qdcert.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumpyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bad-pickle.npy  | pickled
            bad-ternary.npy | entry [0, 0] is 2, which is not in GF(2)
            bad-cube.npy    | 3 dimensions
            bad-complex.npy | '<c16'
            bad-unnamed.npz | ambiguous
            bad-index.npz   | entry [0, 2] is out of range
            bad-count.npz   | 'indptr' has 2 entries, not 3
            """)
    void aFaultIsNamed(String name, String cause) {
        assertRefused(() -> CodeFiles.readChecks(Samples.file("numpy/" + name), null), name, cause);
    }

    @Test
    void anArchiveMayBeGzipped() throws IOException {
        byte[] packed = Samples.gzip(Files.readAllBytes(Samples.file("numpy/code.npz")));
        assertEquals(PLANAR, CodeFiles.read(Files.write(folder.resolve("code.npz.gz"), packed)));
    }

    @Test
    void aFlippedBitInAnArchiveIsCaughtByItsChecksum() throws IOException {
        byte[] bytes = Files.readAllBytes(Samples.file("numpy/hz-unnamed.npz"));
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("NUMPY") - 1 + 128] ^= 1;
        assertRefused(() -> CodeFiles.readChecks(Files.write(folder.resolve("a.npz"), bytes), null), "checksum");
    }

    @Test
    void theDataMustFillTheShapeExactly() throws IOException {
        byte[] bytes = Files.readAllBytes(Samples.file("numpy/hz-uint8.npy"));
        Path cut = Files.write(folder.resolve("cut.npy"), Arrays.copyOf(bytes, bytes.length - 1));
        Path longer = Files.write(folder.resolve("long.npy"), Arrays.copyOf(bytes, bytes.length + 1));
        assertRefused(() -> CodeFiles.readChecks(cut, null), "cut short");
        assertRefused(() -> CodeFiles.readChecks(longer, null), "more data follows");
    }

    @Test
    void aHugeArrayIsRefusedFromItsHeader() throws IOException {
        String sample = Files.readString(Samples.file("numpy/hz-int64.npy"), StandardCharsets.ISO_8859_1);
        byte[] huge = sample.replace("(4, 8), }        ", "(60000, 20000), }").getBytes(StandardCharsets.ISO_8859_1);
        assertRefused(() -> CodeFiles.read(zip("h.npy", huge)), "limit of 2 GiB");
    }

    @Test
    void aWorkbookIsNotTakenForAnArchive() {
        assertRefused(() -> CodeFiles.read(zip("xl/workbook.xml", new byte[1])), "save the sheet as CSV");
    }

    private Path zip(String member, byte[] content) throws IOException {
        Path file = folder.resolve("a.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry(member));
            out.write(content);
        }
        return file;
    }
}
