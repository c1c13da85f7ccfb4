package org.qdcert.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.qdcert.BadInputException;

/** Opens users' files, undoing gzip. A file is read once, so it may be a pipe. */
final class ByteInput {
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    private static final int BUFFER = 1 << 16;

    private ByteInput() {}

    static BufferedInputStream open(Path file) throws IOException {
        file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        // The stream of Files.newInputStream seeks, which a pipe cannot.
        BufferedInputStream in = new BufferedInputStream(new FileInputStream(file.toFile()), BUFFER);
        try {
            return startsWith(in, GZIP) ? new BufferedInputStream(new GZIPInputStream(in, BUFFER)) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Looks at the first bytes without consuming them; the stream must support marks. */
    static boolean startsWith(InputStream in, byte[] magic) throws IOException {
        in.mark(magic.length);
        byte[] head = in.readNBytes(magic.length);
        in.reset();
        return Arrays.equals(head, magic);
    }

    static BadInputException unreadable(Path file, IOException e) {
        Place place = Place.of(file.toString());
        if (e instanceof EOFException) {
            return place.error("the file is cut short");
        }
        return e instanceof ZipException
                ? place.error("the compressed data is damaged: " + e.getMessage())
                : BadInputException.unreadable(file, e);
    }
}
