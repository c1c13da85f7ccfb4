package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qdcert.api.CertificateAssertions.assertAllValid;
import static org.qdcert.api.CertificateAssertions.assertProvesDistance;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qdcert.api.Code;
import org.qdcert.api.Result;
import org.qdcert.api.Search;

class CodesTest {
    @Test
    void everyCertificateIsValid() {
        assertAllValid(Path.of("certificates"));
    }

    @Test
    void myCodeHasDistanceTwelve(@TempDir Path folder) throws IOException {
        Code code = Code.bivariateBicycle(12, 6, "x^3+y+y^2", "y^3+x+x^2");
        Result result = Search.of(code).timeLimit(Duration.ofMinutes(5)).run();
        assertEquals(12, result.claim().lower());

        Path certificate = folder.resolve("mine.qdcert");
        result.writeCertificate(certificate);
        assertProvesDistance(certificate, code, 12);
    }
}
