package org.qdcert.audit;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.qdcert.AtomicFile;
import org.qdcert.certificate.Certificate;
import org.qdcert.certificate.CertificateWriter;
import org.qdcert.certificate.Statement;
import org.qdcert.code.Code;
import org.qdcert.code.Quantity;

/** SHA-256 digests, in hexadecimal. */
final class Digests {
    private Digests() {}

    static String of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return ofWritten(in::transferTo);
        }
    }

    static String of(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The digest of the certificate that states this code and claims no more than d ≥ 1. */
    static String of(Code code) {
        Certificate bare = new Certificate(new Statement(code, Quantity.D, 1, null), null, List.of());
        try {
            return ofWritten(out -> CertificateWriter.write(bare, out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String ofWritten(AtomicFile.Content content) throws IOException {
        MessageDigest digest = sha256();
        content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
