package org.qdcert.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RandomCertificateTest {
    private static final int CERTIFICATES = 2000;

    @Test
    void acceptsExactlyThoseThatFollowTheRules() {
        int accepted = 0;
        for (int seed = 0; seed < CERTIFICATES; seed++) {
            RandomCertificate certificate = new RandomCertificate(seed);
            Verdict verdict = Certificates.check(certificate.text());
            assertEquals(certificate.isSound(), verdict.valid(), () -> verdict.describe() + "\n" + certificate.text());
            if (verdict.valid()) {
                accepted++;
                assertTrue(Truth.holds(verdict.statement()), certificate.text());
            }
        }
        assertTrue(accepted > CERTIFICATES / 4 && accepted < CERTIFICATES * 3 / 4, accepted + " accepted");
    }
}
