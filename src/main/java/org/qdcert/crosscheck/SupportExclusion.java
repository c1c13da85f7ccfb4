package org.qdcert.crosscheck;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.qdcert.code.Problem;

/**
 * The orbit-reduced support exclusion of Rowshan and Devitt: no target lies within a support E when
 * ker H and T have the same dimension there. Those are |E| less the rank of the columns E of H, and
 * |E| less the rank of the same columns of H stacked on L, so the test compares two ranks.
 */
final class SupportExclusion implements TargetFinder {
    private static final double MAX_SUPPORTS = 2e10;

    @Override
    public boolean reaches(Problem problem, int radius) {
        double supports = 0;
        int qubits = problem.n();
        for (int[] orbit : Anchor.orbits(problem)) {
            double choices = 1;
            for (int size = 1; size <= Math.min(radius, qubits); size++) {
                supports += choices;
                choices *= (double) (qubits - size) / size;
            }
            qubits -= orbit.length;
        }
        return supports <= MAX_SUPPORTS;
    }

    @Override
    public Optional<int[]> find(Problem problem, int radius, BooleanSupplier stop) {
        List<int[]> orbits = Anchor.orbits(problem);
        int[] order = orbits.stream().flatMapToInt(Arrays::stream).toArray();
        // Sizes ascend, so the first support that holds a target has no room for anything else.
        for (int size = 1; size <= Math.min(radius, problem.n()); size++) {
            Supports supports = new Supports(problem, order, size, stop);
            int root = 0;
            for (int[] orbit : orbits) {
                if (supports.holdTarget(0, root)) {
                    return Optional.of(Arrays.stream(supports.chosen).sorted().toArray());
                }
                root += orbit.length;
            }
        }
        return Optional.empty();
    }

    /** The supports of one size. Those with a common beginning share its Gaussian elimination. */
    private static final class Supports {
        private static final int DEPENDENT = -1;
        private static final int POLL_MASK = 0xFFF;

        private final int[] order;
        private final BooleanSupplier stop;
        private final int checks;
        private final long[][] columns;
        private final int[] chosen;
        private final long[][] reduced;
        private final int[] pivots;
        private long visited;

        Supports(Problem problem, int[] order, int size, BooleanSupplier stop) {
            this.order = order;
            this.stop = stop;
            checks = problem.allChecks().rows();
            List<int[]> stacked = Rows.of(problem.allChecks(), problem.logicals());
            int words = stacked.size() / Long.SIZE + 1;
            columns = new long[problem.n()][words];
            for (int row = 0; row < stacked.size(); row++) {
                for (int qubit : stacked.get(row)) {
                    columns[qubit][row / Long.SIZE] |= 1L << row;
                }
            }
            chosen = new int[size];
            reduced = new long[size][words];
            pivots = new int[size];
        }

        /** Takes the qubit at {@code position} as number {@code depth}, then each set of later ones. */
        boolean holdTarget(int depth, int position) {
            if ((visited++ & POLL_MASK) == 0 && stop.getAsBoolean()) {
                throw new OutOfTimeException();
            }
            chosen[depth] = order[position];
            pivots[depth] = eliminate(depth);
            // A pivot among the rows of L raises the rank of the stack and not that of H.
            if (pivots[depth] >= checks) {
                return true;
            }
            int missing = chosen.length - depth - 1;
            for (int next = position + 1; missing > 0 && next + missing <= order.length; next++) {
                if (holdTarget(depth + 1, next)) {
                    return true;
                }
            }
            return false;
        }

        /** Reduces the newest column by the earlier ones, and returns the row of its first one. */
        private int eliminate(int depth) {
            long[] column = reduced[depth];
            System.arraycopy(columns[chosen[depth]], 0, column, 0, column.length);
            for (int earlier = 0; earlier < depth; earlier++) {
                int pivot = pivots[earlier];
                if (pivot != DEPENDENT && (column[pivot / Long.SIZE] >>> pivot & 1) == 1) {
                    for (int word = 0; word < column.length; word++) {
                        column[word] ^= reduced[earlier][word];
                    }
                }
            }
            for (int word = 0; word < column.length; word++) {
                if (column[word] != 0) {
                    return word * Long.SIZE + Long.numberOfTrailingZeros(column[word]);
                }
            }
            return DEPENDENT;
        }
    }
}
