package org.qdcert.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.junit.platform.launcher.TestIdentifier;

class ClosingTableTest {
    private final ClosingTable table = new ClosingTable();

    @Test
    void onlyTheReportsOfTestsThatPassedAreListed() {
        run("bb108", TestExecutionResult.successful());
        run("bb72", TestExecutionResult.successful());
        run("bb90", TestExecutionResult.failed(new AssertionError()));
        run("bb144", TestExecutionResult.aborted(null));
        assertEquals(
                List.of("SAT4J bb72; bb108"),
                table.render().replaceAll(" +", " ").lines().skip(1).toList());
    }

    private void run(String subject, TestExecutionResult result) {
        TestIdentifier test = TestIdentifier.from(new EngineDescriptor(UniqueId.forEngine(subject), subject));
        table.reportingEntryPublished(test, ReportEntry.from("confirmed by SAT4J", subject));
        table.executionFinished(test, result);
    }
}
