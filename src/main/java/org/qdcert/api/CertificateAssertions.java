package org.qdcert.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Assertions for JUnit, or any other framework in which an {@link AssertionError} fails a test. */
public final class CertificateAssertions {
    private CertificateAssertions() {}

    /** Asserts that the certificate is valid, and returns what it proves. */
    public static Claim assertValid(Path certificate) {
        Verdict verdict = Certificates.check(certificate);
        return verdict.claim().orElseThrow(() -> new AssertionError(certificate + ": " + verdict));
    }

    /** Asserts that the certificate is valid, is about this very code, and proves this distance exactly. */
    public static void assertProvesDistance(Path certificate, Code code, int distance) {
        Claim claim = assertValid(certificate);
        if (!claim.code().equals(code)) {
            throw new AssertionError(certificate + " is about another code: it proves " + claim);
        }
        if (claim.quantity() != Quantity.D || !claim.isExact() || claim.lower() != distance) {
            throw new AssertionError(certificate + " proves " + claim + ", not d = " + distance);
        }
    }

    /** Asserts that the folder, with those below it, has a file named {@code *.qdcert}, and that each is valid. */
    public static void assertAllValid(Path folder) {
        Map<Path, Verdict> verdicts = Certificates.checkAll(folder);
        if (verdicts.isEmpty()) {
            throw new AssertionError("there is no file named *.qdcert in " + folder);
        }
        List<String> faults = verdicts.entrySet().stream()
                .filter(entry -> !entry.getValue().isValid())
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .toList();
        if (!faults.isEmpty()) {
            throw new AssertionError(String.join("\n", faults));
        }
    }
}
