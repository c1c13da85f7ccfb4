package org.qdcert.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qdcert.checker.core.Reason;
import org.qdcert.testing.ClosingTable;

/** Certificates with consistent counts that claim something false, each by one trick. */
class ForgeriesTest {
    static Stream<Arguments> forgeries() {
        return """
        branch-on-satisfied-check CHECK_SATISFIED
        dropped-child MISSING_CHILD
        extra-row-outside-h EXTRA_NOT_A_CHECK
        false-cover-leaf BOUND_TOO_WEAK
        false-diffusion-leaf BOUND_TOO_WEAK
        false-parity FALSE_PARITY
        false-symmetry FALSE_SYMMETRY
        false-xz-map FALSE_SWAP
        half-rule-at-equality MISSING_CHILD
        half-vector-outside-t HALF_NOT_TRIVIAL
        later-sibling-blocked MISSING_CHILD
        missing-root MISSING_ROOT
        negative-share-forgotten BOUND_TOO_WEAK
        one-side-only MISSING_PROOF
        one-side-twice PROOF_ORDER
        overflowing-lower-bound OUT_OF_RANGE
        overflowing-share OUT_OF_RANGE
        overflowing-share-sum SPLIT_TOO_HEAVY
        overflowing-unit-times-radius BOUND_TOO_WEAK
        pair-used-before-closed MISSING_CHILD
        parity-at-odd-radius RADIUS_TOO_SMALL
        raised-k WRONG_K
        raised-lower-bound RADIUS_TOO_SMALL
        raised-radius BOUND_TOO_WEAK
        regrown-target REGROWTH_DIFFERS
        split-past-one SPLIT_TOO_HEAVY
        split-ties-the-radius BOUND_TOO_WEAK
        stabilizer-as-witness WITNESS_TRIVIAL
        swapped-code BOUND_TOO_WEAK
        symmetry-moves-t FALSE_SYMMETRY
        target-called-trivial NOT_TRIVIAL
        ties-vary-on-an-orbit TIES_NOT_INVARIANT
        witness-of-the-other-side WRONG_SIDE
        """.lines().map(line -> Arguments.of((Object[]) line.split(" ")));
    }

    @ParameterizedTest
    @MethodSource("forgeries")
    void isFalseAndIsRejectedForItsTrick(String name, Reason reason) {
        Verdict verdict = Certificates.check(Certificates.fixture("forged/" + name + ".qdcert"));
        assertEquals(Verdict.Status.REJECTED, verdict.status());
        assertEquals(reason, verdict.failure().reason());
        if (verdict.statement() == null) {
            assertTrue(verdict.failure().message().contains("lower bound"));
        } else {
            assertFalse(Truth.holds(verdict.statement()));
        }
    }

    @Test
    void everyFileIsListedAndRejected(TestReporter reporter) {
        assertEquals(
                Set.of(new File("fixtures/forged").list((folder, name) -> name.endsWith(".qdcert"))),
                forgeries().map(a -> a.get()[0] + ".qdcert").collect(Collectors.toSet()));
        long rejected = forgeries()
                .filter(a -> !Certificates.check(Certificates.fixture("forged/" + a.get()[0] + ".qdcert"))
                        .valid())
                .count();
        assertEquals(forgeries().count(), rejected);
        ClosingTable.report(reporter, "checker, under attack", rejected + " forgeries rejected");
    }
}
