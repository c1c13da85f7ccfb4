package org.qdcert.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.qdcert.code.BbCode;
import org.qdcert.code.CssCode;
import org.qdcert.gf2.SparseMatrix;

/** CSS codes of several families, as bare matrices. A seed fixes each random choice. */
public final class Families {
    private Families() {}

    public static CssCode matrices(BbCode code) {
        return new CssCode(code.hx(), code.hz());
    }

    /** The rotated surface code on a square of an odd side, which is its distance. */
    public static CssCode surface(int side) {
        List<int[]> x = new ArrayList<>();
        List<int[]> z = new ArrayList<>();
        for (int row = -1; row < side; row++) {
            for (int column = -1; column < side; column++) {
                int[] face = face(side, row, column);
                boolean isX = (row + column) % 2 == 0;
                boolean onTopOrBottom = row < 0 || row == side - 1;
                if (face.length == 4 || face.length == 2 && isX == onTopOrBottom) {
                    (isX ? x : z).add(face);
                }
            }
        }
        return code(side * side, x, z);
    }

    private static int[] face(int side, int row, int column) {
        return IntStream.range(0, 4)
                .filter(corner -> row + corner / 2 >= 0 && row + corner / 2 < side)
                .filter(corner -> column + corner % 2 >= 0 && column + corner % 2 < side)
                .map(corner -> (row + corner / 2) * side + column + corner % 2)
                .toArray();
    }

    /** The hypergraph product with itself of a random code with 3 checks on each bit and about 4 bits in each check. */
    public static CssCode hypergraphProduct(int bits, long seed) {
        Random random = new Random(seed);
        int[][] shifts = new int[3 * bits / 4][bits];
        Arrays.stream(shifts).forEach(row -> Arrays.fill(row, -1));
        int[] filled = new int[shifts.length];
        for (int bit = 0; bit < bits; bit++) {
            List<Integer> checks = shuffledRange(shifts.length, random);
            checks.sort((first, second) -> filled[first] - filled[second]);
            for (int check : checks.subList(0, 3)) {
                shifts[check][bit] = 0;
                filled[check]++;
            }
        }
        return liftedProduct(1, shifts);
    }

    /** The lifted product with itself of a matrix of cyclic shifts, in which -1 stands for a zero block. */
    public static CssCode liftedProduct(int lift, int[][] shifts) {
        int rows = shifts.length;
        int columns = shifts[0].length;
        int second = columns * columns;
        List<int[]> x = new ArrayList<>();
        List<int[]> z = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                for (int t = 0; t < lift; t++) {
                    IntStream.Builder xRow = IntStream.builder();
                    IntStream.Builder zRow = IntStream.builder();
                    for (int c = 0; c < columns; c++) {
                        if (shifts[i][c] >= 0) {
                            xRow.add((c * columns + j) * lift + (t + shifts[i][c]) % lift);
                            zRow.add((j * columns + c) * lift + (t + shifts[i][c]) % lift);
                        }
                    }
                    for (int r = 0; r < rows; r++) {
                        if (shifts[r][j] >= 0) {
                            xRow.add((second + i * rows + r) * lift + Math.floorMod(t - shifts[r][j], lift));
                            zRow.add((second + r * rows + i) * lift + Math.floorMod(t - shifts[r][j], lift));
                        }
                    }
                    x.add(xRow.build().toArray());
                    z.add(zRow.build().toArray());
                }
            }
        }
        return code((second + rows * rows) * lift, x, z);
    }

    /** A two-block code over the cyclic group, with {@code terms} random terms in each block. */
    public static CssCode bicycle(int order, int terms, long seed) {
        return twoBlock(order, 1, 1, terms, seed);
    }

    /**
     * A two-block code over the group of x and y with x^p = y^q = 1 and yx = x^r y. One block multiplies on the left
     * and the other on the right, so little more than the group's centre is left as symmetry.
     */
    public static CssCode twoBlock(int p, int q, int r, int terms, long seed) {
        int order = p * q;
        Random random = new Random(seed);
        List<Integer> a = shuffledRange(order, random).subList(0, terms);
        List<Integer> b = shuffledRange(order, random).subList(0, terms);
        int[][] x = new int[order][2 * terms];
        int[][] z = new int[order][2 * terms];
        for (int g = 0; g < order; g++) {
            for (int term = 0; term < terms; term++) {
                int left = product(p, q, r, a.get(term), g);
                int right = product(p, q, r, g, b.get(term));
                x[left][term] = g;
                x[right][terms + term] = order + g;
                z[g][term] = right;
                z[g][terms + term] = order + left;
            }
        }
        return code(2 * order, List.of(x), List.of(z));
    }

    private static int product(int p, int q, int r, int first, int second) {
        int moved = second / q;
        for (int step = 0; step < first % q; step++) {
            moved = moved * r % p;
        }
        return (first / q + moved) % p * q + (first + second) % q;
    }

    /** The same code with its qubits and its checks in a random order. */
    public static CssCode shuffled(CssCode code, long seed) {
        Random random = new Random(seed);
        List<Integer> images = shuffledRange(code.n(), random);
        return code(code.n(), shuffled(code.hx(), images, random), shuffled(code.hz(), images, random));
    }

    private static List<int[]> shuffled(SparseMatrix matrix, List<Integer> images, Random random) {
        return shuffledRange(matrix.rows(), random).stream()
                .map(row -> Arrays.stream(matrix.row(row)).map(images::get).toArray())
                .toList();
    }

    private static List<Integer> shuffledRange(int size, Random random) {
        List<Integer> values = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(values, random);
        return values;
    }

    private static CssCode code(int n, List<int[]> x, List<int[]> z) {
        return new CssCode(SparseMatrix.of(n, x.toArray(int[][]::new)), SparseMatrix.of(n, z.toArray(int[][]::new)));
    }
}
