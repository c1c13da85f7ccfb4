package org.qdcert.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qdcert.checker.core.Statement;
import org.qdcert.coq.Coq;

/** The checker that Coq has proved, extracted and in Coq's kernel, against the Java checker. */
class CoqAgreementIT {
    private static final int CERTIFICATES = 2000;

    /** Four quantities of CSS codes, seven of BB codes, and one for each of the other two kinds. */
    private static final int KINDS_OF_CLAIM = 13;

    @TempDir
    private Path folder;

    @Test
    void theExtractedCheckerRejectsEveryForgedAndEveryBadFile() throws Exception {
        for (String kind : List.of("forged", "bad")) {
            List<Path> files = fixtures(kind);
            assertFalse(files.isEmpty());
            List<String> verdicts = Coq.verdicts(files);
            for (int i = 0; i < files.size(); i++) {
                assertEquals("rejected", verdicts.get(i), files.get(i).toString());
                assertFalse(
                        Checker.check(files.get(i), Checker.Options.plain(1)).valid());
            }
        }
    }

    @Test
    void bothCheckersJudgeRandomCertificatesAlike() throws Exception {
        List<Path> files = new ArrayList<>();
        for (int seed = 0; seed < CERTIFICATES; seed++) {
            files.add(write(seed, new RandomCertificate(seed).text()));
        }
        List<String> verdicts = Coq.verdicts(files);
        for (int seed = 0; seed < CERTIFICATES; seed++) {
            String text = Files.readString(files.get(seed));
            assertEquals(Coq.inWords(Certificates.check(text)), verdicts.get(seed), text);
        }
    }

    @Test
    void coqProvesEveryKindOfClaimExactOrNot() throws Exception {
        Set<List<Object>> kinds = new HashSet<>();
        Set<List<Object>> forms = new HashSet<>();
        List<Path> files = new ArrayList<>();
        for (int seed = 0; seed < CERTIFICATES; seed++) {
            String text = new RandomCertificate(seed).text();
            Verdict verdict = Certificates.check(text);
            if (!verdict.valid()) {
                continue;
            }
            Statement claim = verdict.statement();
            List<Object> kind = List.of(claim.code().getClass(), claim.quantity());
            kinds.add(kind);
            if (forms.add(List.of(kind, claim.upper() == null))) {
                files.add(write(seed, text));
                files.add(write(CERTIFICATES + seed, text.replaceFirst("\nlower \\d+", "\nlower 1")));
            }
        }
        assertEquals(KINDS_OF_CLAIM, kinds.size());
        assertEquals(new Coq.Run(0, ""), Coq.compile(files, folder));
    }

    @Test
    void coqRefusesTheExportOfAForgery() throws Exception {
        Coq.Run run = Coq.compile(List.of(Path.of("fixtures", "forged", "dropped-child.qdcert")), folder);
        assertNotEquals(0, run.status());
        assertTrue(run.output().contains("accepts the_statement the_evidence = true"), run.output());
    }

    private Path write(int number, String text) throws IOException {
        return Files.writeString(folder.resolve(number + ".qdcert"), text);
    }

    /** The limit on closed pairs guards the Java checker's memory and is no rule, so Coq's does not have it. */
    private static List<Path> fixtures(String kind) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("fixtures", kind))) {
            return files.filter(file -> file.toString().endsWith(".qdcert"))
                    .filter(file -> !file.endsWith("too-many-pairs.qdcert"))
                    .sorted()
                    .toList();
        }
    }
}
