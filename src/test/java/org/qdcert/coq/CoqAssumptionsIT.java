package org.qdcert.coq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build's audit of {@code Print Assumptions} can fail. */
class CoqAssumptionsIT {
    @TempDir
    private Path folder;

    @Test
    void primitivesPass() throws Exception {
        Coq.Run run = audit("Require Import PrimInt63.\nTheorem t : add 1 1 = 2%uint63.\nProof. reflexivity. Qed.");
        assertEquals(0, run.status(), run.output());
    }

    @Test
    void anAdmittedLemmaFails() throws Exception {
        assertFailsOn("gap", "Lemma gap : False.\nAdmitted.\nTheorem t : 0 = 1.\nProof. destruct gap. Qed.");
    }

    @Test
    void anUnusedAxiomFails() throws Exception {
        assertFailsOn("unused", "Axiom unused : False.\nTheorem t : 0 = 0.\nProof. reflexivity. Qed.");
    }

    @Test
    void anAxiomAboutThePrimitivesFails() throws Exception {
        assertFailsOn(
                "eqb_refl",
                "Require Import Uint63.\nTheorem t x : (x =? x)%uint63 = true.\nProof. apply eqb_refl. Qed.");
    }

    private void assertFailsOn(String assumption, String source) throws Exception {
        Coq.Run run = audit(source);
        assertEquals(1, run.status());
        assertTrue(run.output().contains(assumption), run.output());
    }

    private Coq.Run audit(String source) throws Exception {
        Path theories = Files.createDirectory(folder.resolve("theories"));
        String file =
                Files.writeString(theories.resolve("Sample.v"), source + "\n").toString();
        String report = Files.createDirectory(folder.resolve("reports"))
                .resolve("sample.txt")
                .toString();
        assertEquals(new Coq.Run(0, ""), Coq.run(List.of("coqc", "-q", "-Q", theories.toString(), "Qdcert", file)));
        return Coq.run(List.of("env", "THEORIES=" + theories, "proofs/audit-assumptions", report, file));
    }
}
