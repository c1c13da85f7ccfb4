package org.qdcert.checker.core;

import java.util.Arrays;

/**
 * A sparse matrix, by rows and by columns. Its entries, the edges, are numbered row by row.
 *
 * @param rows the columns of each row, ascending
 * @param columns the rows of each column, ascending
 * @param firstEdge the number of each row's first edge, and last the number of edges
 */
public record Incidence(int[][] rows, int[][] columns, int[] firstEdge) {
    /** Builds a matrix of n columns, which shares no array with the rows given. */
    public static Incidence of(int n, int[][] supports) {
        int[][] rows = Arrays.stream(supports)
                .map(r -> Space.vector(r).stream().toArray())
                .toArray(int[][]::new);
        int[] degree = new int[n];
        Arrays.stream(rows).flatMapToInt(Arrays::stream).forEach(q -> degree[q]++);
        int[][] columns = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
        int[] filled = new int[n];
        int[] firstEdge = new int[rows.length + 1];
        for (int row = 0; row < rows.length; row++) {
            firstEdge[row + 1] = firstEdge[row] + rows[row].length;
            for (int q : rows[row]) {
                columns[q][filled[q]++] = row;
            }
        }
        return new Incidence(rows, columns, firstEdge);
    }

    /** Returns a copy of the first rows. */
    public Incidence firstRows(int count) {
        return of(columns.length, Arrays.stream(rows, 0, count).toArray(int[][]::new));
    }

    /** Returns the number of edges. */
    public int edges() {
        return firstEdge[rows.length];
    }
}
