package org.qdcert.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.TestReporter;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.qdcert.AtomicFile;

/**
 * The table that ends {@code mvn verify}: which method confirmed what. A test reports what it has established, and the
 * report counts only if that test then passes. The table goes to the file that {@code qdcert.closingTable} names.
 */
public final class ClosingTable implements TestExecutionListener {
    private static final String KEY = "confirmed by ";
    private static final int METHOD_WIDTH = 26;
    private static final int SUBJECT_WIDTH = 84;
    private static final Comparator<String> SHORTER_NUMBERS_FIRST = Comparator.comparingInt(
                    (String subject) -> subject.split("[^\\w]", 2)[0].length())
            .thenComparing(Comparator.naturalOrder());

    private final Map<String, List<ReportEntry>> pending = new HashMap<>();
    private final Map<String, Set<String>> subjectsByMethod = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private int properties;

    /** Reports that the running test has established {@code subject} by {@code method}. */
    public static void report(TestReporter reporter, String method, String subject) {
        reporter.publishEntry(KEY + method, subject);
    }

    @Override
    public synchronized void reportingEntryPublished(TestIdentifier test, ReportEntry entry) {
        pending.computeIfAbsent(test.getUniqueId(), id -> new ArrayList<>()).add(entry);
    }

    @Override
    public synchronized void executionFinished(TestIdentifier test, TestExecutionResult result) {
        List<ReportEntry> entries = pending.remove(test.getUniqueId());
        if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            return;
        }
        if ("property".equals(test.getUniqueIdObject().getLastSegment().getType())) {
            properties++;
        }
        for (ReportEntry entry : entries == null ? List.<ReportEntry>of() : entries) {
            entry.getKeyValuePairs().forEach((key, subject) -> {
                if (key.startsWith(KEY)) {
                    subjectsByMethod
                            .computeIfAbsent(key.substring(KEY.length()), any -> new TreeSet<>(SHORTER_NUMBERS_FIRST))
                            .add(subject);
                }
            });
        }
    }

    @Override
    public synchronized void testPlanExecutionFinished(TestPlan plan) {
        String file = System.getProperty("qdcert.closingTable");
        try {
            if (file != null) {
                AtomicFile.writeString(Path.of(file), render());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized String render() {
        StringBuilder table = new StringBuilder(row("METHOD", List.of("WHAT IT CONFIRMED IN THIS RUN")));
        subjectsByMethod.forEach((method, subjects) -> table.append(row(method, List.copyOf(subjects))));
        if (properties > 0) {
            table.append(row("jqwik", List.of(properties + " properties on random inputs")));
        }
        return table.toString();
    }

    private static String row(String method, List<String> subjects) {
        List<String> lines = new ArrayList<>();
        for (String subject : subjects) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + subject.length() < SUBJECT_WIDTH) {
                lines.set(last, lines.get(last) + "; " + subject);
            } else {
                lines.add(subject);
            }
        }
        return ("%-" + METHOD_WIDTH + "s%s\n").formatted(method, String.join("\n" + " ".repeat(METHOD_WIDTH), lines));
    }
}
