package org.qdcert.checker.recipe;

import java.util.Arrays;
import org.qdcert.checker.core.Bits;
import org.qdcert.checker.core.Incidence;
import org.qdcert.checker.core.Kernel;
import org.qdcert.checker.core.Node;

/** A split in the sparse form that the core tests. One instance is filled again and again. */
public final class Split {
    private final int[] firstEdge;
    private int unit;

    /** The checks with shares, and all unsatisfied ones, since those may be infinite without any. */
    private final long[] checks;

    /** The share of each edge; those of the other checks are left over from earlier splits. */
    private final int[] shares;

    /** Makes room for any split over these checks. */
    public Split(Incidence incidence) {
        firstEdge = incidence.firstEdge();
        checks = Bits.empty(incidence.rows().length);
        shares = new int[incidence.edges()];
    }

    /** Starts a split whose maker then gives shares to every unsatisfied base check. */
    void start(View view, int newUnit) {
        unit = newUnit;
        System.arraycopy(view.syndrome, 0, checks, 0, checks.length);
        for (int i = view.u; i < view.all; i++) {
            give(view.unsatisfied[i], 0);
        }
    }

    /** Gives each qubit of a check that the split reads the same share. */
    void give(int check, int share) {
        for (int edge = firstEdge[check]; edge < firstEdge[check + 1]; edge++) {
            shares[edge] = share;
        }
    }

    /** Becomes the split that gives {@code values[i]} to the edge {@code edges[i]} of {@code of[i]}. */
    public void list(View view, int newUnit, int[] of, int[] edges, int[] values) {
        start(view, newUnit);
        Arrays.stream(view.unsatisfied, 0, view.u).forEach(check -> give(check, 0));
        for (int i = 0; i < edges.length; i++) {
            if (!Bits.has(checks, of[i])) {
                Bits.add(checks, of[i]);
                give(of[i], 0);
            }
            shares[edges[i]] = values[i];
        }
    }

    /** Becomes the split in a lane of the diffusion, given the slots of each base check. */
    public void takeLane(View view, short[] lanes, int[][] slots, int lane) {
        start(view, Diffusion.UNIT);
        int edge = 0;
        for (int check = 0; check < slots.length; check++) {
            Bits.add(checks, check);
            for (int slot : slots[check]) {
                shares[edge++] = lanes[slot + lane];
            }
        }
    }

    /** Asks the core to close a node by this split. */
    public void close(Kernel kernel, Node node) {
        kernel.closeBySplit(node, unit, checks, shares);
    }
}
