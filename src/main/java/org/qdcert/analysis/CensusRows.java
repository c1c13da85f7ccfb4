package org.qdcert.analysis;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.qdcert.AtomicFile;
import org.qdcert.Csv;

/** The three ways to lay a census out as a table. Each row ends with one operator. */
public enum CensusRows {
    ORBIT("orbit", "operators", "classes"),
    CLASS("class", "operators"),
    OPERATOR("orbit", "class");

    private final String[] leadingColumns;

    CensusRows(String... leadingColumns) {
        this.leadingColumns = leadingColumns;
    }

    public List<String> header() {
        return Stream.concat(
                        Arrays.stream(leadingColumns),
                        Stream.of("component", "shape", "weight", "leftWeight", "rightWeight", "u", "v", "qubits"))
                .toList();
    }

    public long count(Census census) {
        return switch (this) {
            case ORBIT -> census.orbits().size();
            case CLASS -> census.classes().size();
            case OPERATOR -> census.operators();
        };
    }

    /** The rows, made one at a time. */
    public Iterator<List<Object>> rows(Census census) {
        Stream<List<Object>> rows = switch (this) {
            case ORBIT ->
                IntStream.range(0, census.orbits().size()).mapToObj(index -> {
                    Census.Orbit orbit = census.orbits().get(index);
                    return row(
                            orbit.representative(),
                            orbit.component(),
                            orbit.shape(),
                            index,
                            orbit.size(),
                            orbit.classes());
                });
            case CLASS ->
                IntStream.range(0, census.classes().size()).mapToObj(index -> {
                    Census.LogicalClass logical = census.classes().get(index);
                    return row(
                            logical.representative(), logical.component(), logical.shape(), index, logical.operators());
                });
            case OPERATOR ->
                StreamSupport.stream(census.entries().spliterator(), false).map(entry -> {
                    Census.Orbit orbit = census.orbits().get(entry.orbit());
                    return row(entry.operator(), orbit.component(), orbit.shape(), entry.orbit(), entry.logicalClass());
                });
        };
        return rows.iterator();
    }

    public void writeCsv(Census census, Path file) throws IOException {
        AtomicFile.write(file, out -> {
            Csv csv = new Csv(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
            csv.row(header());
            for (Iterator<List<Object>> rows = rows(census); rows.hasNext(); ) {
                csv.row(rows.next());
            }
            csv.flush();
        });
    }

    private static List<Object> row(Operator operator, Component component, Shape shape, Number... leading) {
        List<Object> row = new ArrayList<>(Arrays.asList(leading));
        row.addAll(List.of(
                component.label(),
                shape.label(),
                operator.weight(),
                operator.u().weight(),
                operator.v().weight(),
                operator.u(),
                operator.v(),
                Arrays.stream(operator.qubits()).mapToObj(String::valueOf).collect(Collectors.joining(" "))));
        return row;
    }
}
