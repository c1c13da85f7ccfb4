package org.qdcert.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qdcert.checker.core.Reason;
import org.qdcert.checker.recipe.PlainDiffusion;

/** Samples and parts. */
class ScopeTest {
    private static final Path GOOD = Path.of("fixtures/compact/bb144-cover.qdcert");

    @TempDir
    Path folder;

    private static Verdict check(Path file, Scope scope, Watcher watcher) throws IOException {
        return Checker.check(
                file,
                new Checker.Options(1, scope, null, Checker.Options.CHECKPOINT_INTERVAL, watcher, PlainDiffusion::new));
    }

    private static Verdict check(Path file, Scope scope) throws IOException {
        return check(file, scope, Watcher.NONE);
    }

    private static List<Verdict> parts(Path file, int count) throws IOException {
        List<Verdict> verdicts = new ArrayList<>();
        for (int number = count; number >= 1; number--) {
            verdicts.add(check(file, new Scope.Part(number, count)));
        }
        return verdicts;
    }

    private Path faulty() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(GOOD));
        Certificates.moveNodes(lines, 1);
        return Files.write(folder.resolve("faulty.qdcert"), lines);
    }

    @Test
    void aSampleIsNeverValidEvenIfItTakesEverything() throws IOException {
        Verdict verdict = check(GOOD, new Scope.Sample(7, 1_000_000));
        assertFalse(verdict.valid());
        assertEquals(Verdict.Status.SAMPLED, verdict.status());
        assertEquals(0, verdict.tally().skipped());
        assertEquals(
                "NOT A FULL CHECK: no fault in a sample of 1000000 nodes with seed 7",
                verdict.describe().get(0));
    }

    @Test
    void aSampleFollowsItsSeedAndHasAboutItsSize() throws IOException {
        List<Long> sizes = new ArrayList<>();
        for (long seed = 0; seed < 30; seed++) {
            Verdict verdict = check(GOOD, new Scope.Sample(seed, 1000));
            assertEquals(3221, verdict.nodes());
            assertEquals(
                    verdict.tally(), check(GOOD, new Scope.Sample(seed, 1000)).tally());
            sizes.add(verdict.tally().regrown());
        }
        assertTrue(sizes.stream().distinct().count() > 20);
        assertEquals(1000, sizes.stream().mapToLong(s -> s).average().orElseThrow(), 300);
        assertFalse(LongStream.range(0, 100).anyMatch(i -> new Scope.Sample(0, 10).includes(i, 11, 11)));
    }

    @Test
    void aSampleFindsFaultsInTheHintsTheStructureAndWhatItTakes() throws IOException {
        Scope tiny = new Scope.Sample(0, 1);
        assertEquals(
                Reason.FALSE_SYMMETRY,
                check(Path.of("fixtures/bad/false-symmetry.qdcert"), tiny)
                        .failure()
                        .reason());
        assertEquals(
                Reason.MISSING_CHILD,
                check(Path.of("fixtures/bad/missing-child.qdcert"), tiny)
                        .failure()
                        .reason());
        assertEquals(
                Reason.REGROWTH_DIFFERS,
                check(faulty(), new Scope.Sample(0, 5000)).failure().reason());
    }

    @Test
    void partsCombineToTheVerdictOfAWholeCheck() throws IOException {
        for (Path file : List.of(
                GOOD,
                faulty(),
                Path.of("fixtures/forged/split-past-one.qdcert"),
                Path.of("fixtures/bad/wrong-k.qdcert"))) {
            for (int count : new int[] {1, 3, 40}) {
                List<Verdict> parts = parts(file, count);
                assertTrue(parts.stream().noneMatch(Verdict::valid));
                assertEquals(
                        check(file, Scope.WHOLE).describe(),
                        Parts.combine(parts).describe());
            }
        }
    }

    @Test
    void aMissingRepeatedForeignOrUnfinishedPartIsNamed() throws IOException {
        Verdict first = check(GOOD, new Scope.Part(1, 2));
        Scope second = new Scope.Part(2, 2);
        assertRefused("there are no parts");
        assertRefused("part 2 of 2 is missing", first);
        assertRefused("part 1 of 2 is repeated", first, first);
        assertRefused("part 2 of 2 is of another certificate", first, check(faulty(), second));
        assertRefused("part 2 of 3 is not one of 2 parts", first, check(GOOD, new Scope.Part(2, 3)));
        assertRefused("part 2 of 2 was not finished", first, check(GOOD, second, Certificates.cancelAfter(0)));
        assertRefused("a verdict is not on a part: whole", first, check(GOOD, Scope.WHOLE));
        assertThrows(IllegalArgumentException.class, () -> new Scope.Part(0, 2));
        assertThrows(IllegalArgumentException.class, () -> new Scope.Part(3, 2));
    }

    private static void assertRefused(String message, Verdict... parts) {
        assertEquals(
                message,
                assertThrows(IllegalArgumentException.class, () -> Parts.combine(List.of(parts)))
                        .getMessage());
    }

    @Test
    void aVerdictCanBeSentToAnotherMachine() throws IOException, ClassNotFoundException {
        Verdict sent = check(GOOD, new Scope.Part(1, 1));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(sent);
        }
        Verdict received = (Verdict) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals(
                check(GOOD, Scope.WHOLE).describe(),
                Parts.combine(List.of(received)).describe());
    }
}
