package org.qdcert.io;

import org.qdcert.gf2.SparseMatrix;

/**
 * A matrix that remembers where it was read, for messages.
 *
 * @param lines the line on which each row starts, or 0 where there is none
 */
record PlacedMatrix(SparseMatrix matrix, String source, int[] lines) implements Contents {
    static PlacedMatrix of(SparseMatrix matrix, String source) {
        return new PlacedMatrix(matrix, source, new int[matrix.rows()]);
    }

    Place placeOf(int row) {
        return new Place(source, lines[row]);
    }
}
