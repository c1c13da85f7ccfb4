package org.qdcert.checker.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The test of {@link Kernel#closeBySplit} for 32 nodes at once, in 16-bit lanes.
 *
 * <p>It closes a node only if the plain test would. It leaves a node to the plain test if a share
 * of a free qubit is outside [-limit, limit), or if it takes an infinite value to close it. The
 * limit is so small that no sum over one check or one qubit can overflow.
 */
public final class LaneSplits {
    /** The number of nodes tested at once. */
    public static final int LANES = 32;

    private static final VectorSpecies<Short> SHORTS =
            ShortVector.SPECIES_PREFERRED.length() <= LANES ? ShortVector.SPECIES_PREFERRED : ShortVector.SPECIES_512;
    private static final VectorSpecies<Integer> INTS = SHORTS.withLanes(int.class);

    private final Kernel kernel;
    private final short limit;

    /** For each edge, qubit by qubit: its slot, and -1 or, at the qubit's last edge, the qubit. */
    private final int[] byQubit;

    /** For each edge, check by check: its slot, its qubit, and -1 or, at the last edge, the check. */
    private final int[] byCheck;

    // Item i of a lane is at i * LANES + lane. An item of a set holds 16 bits of it.
    private final short[] notFree;
    private final short[] syndrome;

    /** For each qubit, -limit if it is free and limit if not: a share raised that high has no effect. */
    private final short[] floor;

    /** Not 0 if the lane's split is out of range or too heavy. */
    private final short[] faults = new short[LANES];

    /** The sums of the values: those of the even lanes, then those of the odd ones. */
    private final int[] totals = new int[LANES];

    /**
     * Prepares to test splits over the first checks.
     *
     * @param kernel the kernel that discharges the nodes
     * @param slots for each of those checks, where the shares of each of its qubits start
     */
    public LaneSplits(Kernel kernel, int[][] slots) {
        int[][] rows = Arrays.copyOfRange(kernel.proof.checks.rows(), 0, slots.length);
        int[][] columns = Incidence.of(kernel.proof.problem.n(), rows).columns();
        IntStream.Builder edges = IntStream.builder();
        for (int q = 0; q < columns.length; q++) {
            for (int i = 0; i < columns[q].length; i++) {
                int check = columns[q][i];
                edges.add(slots[check][Arrays.binarySearch(rows[check], q)]).add(i == columns[q].length - 1 ? q : -1);
            }
        }
        byQubit = edges.build().toArray();
        edges = IntStream.builder();
        for (int check = 0; check < rows.length; check++) {
            for (int i = 0; i < rows[check].length; i++) {
                edges.add(slots[check][i]).add(rows[check][i]).add(i == rows[check].length - 1 ? check : -1);
            }
        }
        byCheck = edges.build().toArray();
        int degree = Stream.concat(Stream.of(rows), Stream.of(columns))
                .mapToInt(r -> r.length)
                .reduce(1, Math::max);
        this.kernel = kernel;
        limit = (short) Integer.highestOneBit(Short.MAX_VALUE / (degree + 1));
        notFree = new short[(Math.floorDiv(columns.length - 1, Short.SIZE) + 1) * LANES];
        syndrome = new short[(Math.floorDiv(rows.length - 1, Short.SIZE) + 1) * LANES];
        floor = new short[columns.length * LANES];
    }

    /**
     * Closes those of some nodes that their splits are seen to close.
     *
     * @param nodes the node of each lane
     * @param lanes the lanes to test, as bits
     * @param unit the unit of every split
     * @param shares the share of an edge in a lane, at the edge's slot plus the lane
     * @return the lanes that were closed, as bits
     */
    public int close(Node[] nodes, int lanes, short unit, short[] shares) {
        if (unit <= 0 || unit > limit) {
            return 0;
        }
        for (int rest = lanes; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            spread(nodes[lane].notFree, notFree, lane);
            spread(nodes[lane].syndrome, syndrome, lane);
        }
        int closed = 0;
        for (int first = 0; first < LANES; first += SHORTS.length()) {
            testLanes(first, unit, shares);
            for (int i = 0; i < SHORTS.length(); i++) {
                int lane = first + i;
                long total = totals[i % 2 * INTS.length() + i / 2];
                if ((lanes >> lane & 1) != 0 && faults[i] == 0 && kernel.exceedsRadius(nodes[lane], unit, total)) {
                    kernel.discharge(nodes[lane]);
                    closed |= 1 << lane;
                }
            }
        }
        return closed;
    }

    private static void spread(long[] set, short[] items, int lane) {
        for (int i = 0; i < items.length / LANES; i++) {
            items[i * LANES + lane] = (short) (set[i >> 2] >> (i & 3) * Short.SIZE);
        }
    }

    private void testLanes(int first, short unit, short[] shares) {
        Arrays.fill(faults, (short) 0);
        Arrays.fill(totals, 0);
        for (int at = 0; at < byQubit.length; ) {
            at = testQubit(at, first, unit, shares);
        }
        for (int at = 0; at < byCheck.length; ) {
            at = addValueOfCheck(at, first, shares);
        }
    }

    // JDK 17 keeps the vectors of these two methods in registers only while their loops do not branch.

    private int testQubit(int start, int first, short unit, short[] shares) {
        ShortVector limits = ShortVector.broadcast(SHORTS, limit);
        ShortVector room = ShortVector.broadcast(SHORTS, unit);
        ShortVector range = ShortVector.zero(SHORTS);
        int at = start;
        int qubit;
        do {
            ShortVector share = ShortVector.fromArray(SHORTS, shares, byQubit[at] + first);
            room = room.sub(share);
            range = range.or(share.add(limits));
            qubit = byQubit[at + 1];
            at += 2;
        } while (qubit < 0);
        ShortVector fault = range.and((short) (-2 * limit)).or(room.and(Short.MIN_VALUE));
        ShortVector blocked = has(notFree, qubit, first);
        fault.and(blocked.not()).or(ShortVector.fromArray(SHORTS, faults, 0)).intoArray(faults, 0);
        blocked.and(limits.add(limits)).sub(limits).intoArray(floor, qubit * LANES + first);
        return at;
    }

    private int addValueOfCheck(int start, int first, short[] shares) {
        ShortVector zero = ShortVector.zero(SHORTS);
        ShortVector signs = zero;
        ShortVector negatives = zero;
        ShortVector smallest = ShortVector.broadcast(SHORTS, limit);
        int at = start;
        int check;
        do {
            ShortVector share = ShortVector.fromArray(SHORTS, shares, byCheck[at] + first)
                    .max(ShortVector.fromArray(SHORTS, floor, byCheck[at + 1] * LANES + first));
            signs = signs.lanewise(VectorOperators.XOR, share);
            negatives = negatives.add(share.min(zero));
            smallest = smallest.min(share.abs());
            check = byCheck[at + 2];
            at += 3;
        } while (check < 0);
        ShortVector wrongParity =
                signs.lanewise(VectorOperators.ASHR, 15).lanewise(VectorOperators.XOR, has(syndrome, check, first));
        IntVector values = negatives.add(smallest.and(wrongParity)).reinterpretAsInts();
        IntVector even = values.lanewise(VectorOperators.LSHL, 16).lanewise(VectorOperators.ASHR, 16);
        IntVector odd = values.lanewise(VectorOperators.ASHR, 16);
        even.add(IntVector.fromArray(INTS, totals, 0)).intoArray(totals, 0);
        odd.add(IntVector.fromArray(INTS, totals, INTS.length())).intoArray(totals, INTS.length());
        return at;
    }

    /** Returns all ones in the lanes whose set holds i, and 0 in the others. */
    private static ShortVector has(short[] set, int i, int first) {
        return ShortVector.fromArray(SHORTS, set, (i >> 4) * LANES + first)
                .lanewise(VectorOperators.LSHL, 15 - (i & 15))
                .lanewise(VectorOperators.ASHR, 15);
    }
}
