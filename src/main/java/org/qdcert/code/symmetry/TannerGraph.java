package org.qdcert.code.symmetry;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qdcert.gf2.SparseMatrix;

/**
 * Qubits joined to the rows of two matrices. The qubits come first among the vertices. A colour is
 * a hash: a collision can hide a symmetry but cannot make one up, since each is tested.
 */
final class TannerGraph {
    private final int qubits;
    private final int firstRows;
    private final int[][] neighbours;
    private final long size;

    TannerGraph(SparseMatrix first, SparseMatrix second) {
        qubits = first.columns();
        List<int[]> rows = distinctRows(first);
        firstRows = rows.size();
        rows.addAll(distinctRows(second));
        neighbours = new int[qubits + rows.size()][];
        int[] degree = new int[qubits];
        long edges = 0;
        for (int[] row : rows) {
            edges += row.length;
            for (int qubit : row) {
                degree[qubit]++;
            }
        }
        for (int qubit = 0; qubit < qubits; qubit++) {
            neighbours[qubit] = new int[degree[qubit]];
        }
        for (int row = 0; row < rows.size(); row++) {
            neighbours[qubits + row] = rows.get(row);
            for (int qubit : rows.get(row)) {
                neighbours[qubit][--degree[qubit]] = qubits + row;
            }
        }
        size = 2 * edges + 4L * neighbours.length;
    }

    /** Returns the rows without repeats and without the empty one. */
    static List<int[]> distinctRows(SparseMatrix matrix) {
        Set<IntBuffer> seen = new LinkedHashSet<>();
        List<int[]> rows = new ArrayList<>();
        for (int index = 0; index < matrix.rows(); index++) {
            int[] row = matrix.row(index);
            if (row.length > 0 && seen.add(IntBuffer.wrap(row))) {
                rows.add(row);
            }
        }
        return rows;
    }

    int qubits() {
        return qubits;
    }

    /** Returns the work of one round of refinement. */
    long size() {
        return size;
    }

    /**
     * Colours the qubits by their labels and the rows by their matrix. Qubits that lie in the same
     * rows get different colours: exchanging them is of no use, and would make the search deep.
     */
    long[] colours(int[] labels, boolean matricesSwapped) {
        long[] colours = new long[neighbours.length];
        Map<IntBuffer, Integer> twins = new HashMap<>();
        for (int qubit = 0; qubit < qubits; qubit++) {
            IntBuffer rows = IntBuffer.wrap(neighbours[qubit]);
            int earlier = twins.getOrDefault(rows, 0);
            twins.put(rows, earlier + 1);
            colours[qubit] = mix(mix(labels[qubit] + 3L) + earlier);
        }
        Arrays.fill(colours, qubits, qubits + firstRows, mix(matricesSwapped ? 2 : 1));
        Arrays.fill(colours, qubits + firstRows, colours.length, mix(matricesSwapped ? 1 : 2));
        return colours;
    }

    /**
     * Mixes its neighbours' colours into each row, then into each qubit, and returns a digest that
     * does not depend on how the vertices are numbered.
     */
    long refine(long[] colours) {
        long digest = 0;
        for (int vertex = neighbours.length - 1; vertex >= 0; vertex--) {
            digest += recolour(colours, vertex);
        }
        return digest;
    }

    private long recolour(long[] colours, int vertex) {
        long sum = 3 * colours[vertex];
        for (int neighbour : neighbours[vertex]) {
            sum += colours[neighbour];
        }
        colours[vertex] = mix(sum);
        return colours[vertex];
    }

    static long mix(long value) {
        long mixed = (value ^ value >>> 32) * 0x9E3779B97F4A7C15L + 1;
        mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
        return mixed ^ mixed >>> 32;
    }
}
