package org.qdcert.checker.core;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A matrix H and a subspace T of its kernel. A target is a vector of ker H outside T.
 *
 * @param n the number of qubits
 * @param baseChecks the rows of H that a trace numbers first
 * @param rowSpace the row space of H
 * @param trivial T
 */
record Problem(int n, int[][] baseChecks, Space rowSpace, Space trivial) {
    /** A code's k, and the problem of each side of one of its quantities. */
    record Sides(int k, Map<Side, Problem> problems) {}

    /** Follows the table "What is claimed" of docs/certificate.md. */
    static Sides of(Code code, String quantity) {
        if (code instanceof Code.Classical c) {
            return classical(c.n(), c.h(), Space.span(c.n(), Stream.empty()), quantity);
        }
        if (code instanceof Code.Observables c) {
            Space both = Space.ofRows(c.n(), c.h()).plus(Stream.of(c.obs()).map(Space::vector));
            return classical(c.n(), c.h(), both.orthogonal(), quantity);
        }
        Code.Css css = code instanceof Code.Bb bb ? bb.css() : (Code.Css) code;
        int n = css.n();
        Space hx = Space.ofRows(n, css.hx());
        Space hz = Space.ofRows(n, css.hz());
        Reason.CHECKS_DO_NOT_COMMUTE.unless(hz.basis().allMatch(hx.orthogonal()::contains));
        Problem z = new Problem(n, css.hx(), hx, hz);
        Problem x = new Problem(n, css.hz(), hz, hx);
        return new Sides(
                z.logicalDimension(),
                switch (quantity) {
                    case "d" -> Map.of(Side.Z, z, Side.X, x);
                    case "dZ" -> Map.of(Side.Z, z);
                    case "dX" -> Map.of(Side.X, x);
                    case "wK" -> Map.of(Side.Z, new Problem(n, css.hx(), hx, Space.span(n, Stream.empty())));
                    default -> Map.of(Side.Z, component(code, quantity, z));
                });
    }

    private static Sides classical(int n, int[][] h, Space trivial, String quantity) {
        Reason.WRONG_QUANTITY.unless("d".equals(quantity));
        Problem problem = new Problem(n, h, Space.ofRows(n, h), trivial);
        return new Sides(problem.logicalDimension(), Map.of(Side.Z, problem));
    }

    /** The quantities that only a BB code has, from the problem z of its Z side. */
    private static Problem component(Code code, String quantity, Problem z) {
        if (!(code instanceof Code.Bb bb)) {
            throw new Rejection(Reason.WRONG_QUANTITY, "");
        }
        int s = bb.l() * bb.m();
        int[][] a = bb.matrix(bb.a());
        Space rowsOfA = Space.ofRows(s, a);
        Stream<BitSet> kernelOfA = rowsOfA.orthogonal().basis();
        return switch (quantity) {
            case "dC" -> new Problem(z.n, z.baseChecks, z.rowSpace, z.trivial.plus(kernelOfA));
            case "dA" -> {
                Stream<BitSet> kernel =
                        Space.ofRows(s, bb.transposed(bb.a())).orthogonal().basis();
                Stream<BitSet> rows =
                        kernel.map(w -> Space.vector(bb.onRight(w.stream()).toArray()));
                yield new Problem(z.n, z.baseChecks, z.rowSpace.plus(rows), z.trivial);
            }
            case "wAnn" -> {
                BitSet[] columnsOfB =
                        Stream.of(bb.transposed(bb.b())).map(Space::vector).toArray(BitSet[]::new);
                yield new Problem(s, a, rowsOfA, Space.span(s, kernelOfA.map(u -> times(columnsOfB, u))));
            }
            default -> throw new Rejection(Reason.WRONG_QUANTITY, "");
        };
    }

    private static BitSet times(BitSet[] columns, BitSet vector) {
        BitSet sum = new BitSet();
        vector.stream().forEach(j -> sum.xor(columns[j]));
        return sum;
    }

    /** Returns dim ker H − dim T. */
    int logicalDimension() {
        return n - rowSpace.dimension() - trivial.dimension();
    }

    /** Returns whether the permutation takes this problem's H and T into those of the other. */
    boolean mapsInto(int[] permutation, Problem other) {
        return rowSpace.mapsInto(permutation, other.rowSpace) && trivial.mapsInto(permutation, other.trivial);
    }
}
