package org.qdcert.search.diffusion;

import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.nio.ByteOrder;
import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarLanes} with one node in each 16-bit lane of a vector.
 *
 * <p>JDK 17 boxes a vector that outlives a loop iteration or crosses a call that it chose not to inline, and that costs
 * a factor of 100. So each loop body is straight-line, calls only the Vector API, and keeps its state in arrays. This
 * is why x ⊞ y is spelled out each time as {@code x.min(y).max(x.max(y).neg())}, and why the commonest degrees have
 * loops of their own.
 */
final class VectorLanes extends Lanes {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final int WIDTH = SHORTS.length();

    /** A part that leaves every share at the cap or above, where it changes no ⊞. */
    private static final short NEUTRAL = 2 * MAX_CAP;

    // Scratch entries.
    private static final int CAP = FRESH + WIDTH;
    private static final int CARRY = FRESH + 2 * WIDTH;
    private static final int LAST_PART = FRESH + 3 * WIDTH;
    private static final int PART = FRESH + 4 * WIDTH;
    private static final int SUM = FRESH + 5 * WIDTH;
    private static final int UPPER_SUM = FRESH + 6 * WIDTH;

    /** Each step is the entry to go on from, then three slots of one check. */
    private final int[] steps;

    /** The places in the sweep where the degree changes. */
    private final int[] stretches;

    private VectorLanes(int n, int[][] checks, int[] sweep, int[] tuning) {
        super(WIDTH, new Layout(WIDTH, n, checks, sweep), tuning, lengthThatIsAligned());
        Arrays.fill(memory, CAP, CAP + WIDTH, cap);
        steps = layout.stepsOfThree(CAP, CARRY);
        stretches = layout.stretchesOfOneDegree();
    }

    /**
     * A vector that straddles two cache lines is far slower, and Java cannot ask for alignment. But G1 puts an array of
     * over half a region at the start of one and never moves it; a region is at most a 1024th of the heap.
     */
    private static int lengthThatIsAligned() {
        long regionBytes = Long.highestOneBit(Runtime.getRuntime().maxMemory() / 1024 - 1);
        return (int) (Math.max(1 << 20, Math.min(regionBytes, 32 << 20)) / 4);
    }

    static Lanes of(int n, int[][] checks, int[] sweep, int[] tuning) {
        return new VectorLanes(n, checks, sweep, tuning);
    }

    static boolean isNative() {
        return WIDTH >= 8 && ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;
    }

    @Override
    public void round() {
        setSigns();
        for (int boost : tuning.boosts()) {
            sweep(boost, (short) 0);
        }
        sweep(0, (short) -1);
        Arrays.fill(memory, layout.spareSlot(), layout.end, (short) 0);
        Arrays.fill(bounds, 0);
        addNegatives(layout.shares, layout.end, -1);
        addNegatives(layout.running, layout.shares, 1);
    }

    private void setSigns() {
        for (int check = 0; check < layout.slotsOf.length; check++) {
            ShortVector odd = fromArray(SHORTS, memory, layout.syndrome + (check >> 4) * WIDTH)
                    .lanewise(LSHL, ~check & 15)
                    .lanewise(ASHR, 15);
            odd.lanewise(XOR, cap).sub(odd).intoArray(memory, layout.signs + check * WIDTH);
        }
    }

    /** {@code settles} is all ones in a settling sweep, and otherwise 0. */
    private void sweep(int boost, short settles) {
        combineLater((short) tuning.start());
        Arrays.fill(memory, FRESH, FRESH + WIDTH, (short) 0);
        System.arraycopy(memory, layout.signs, memory, layout.running, layout.margins - layout.signs);
        for (int i = 1; i < stretches.length; i++) {
            int from = stretches[i - 1];
            int degree = layout.degree(from);
            short factor = (short) factor(boost, Math.max(degree, 1));
            switch (degree) {
                case 2 -> updateTwos(from, stretches[i], factor, settles);
                case 3 -> updateThrees(from, stretches[i], factor, settles);
                case 4 -> updateFours(from, stretches[i], factor, settles);
                default -> updateAny(from, stretches[i], factor, settles);
            }
        }
    }

    private void combineLater(short start) {
        short[] memory = this.memory;
        int[] steps = this.steps;
        for (int i = 0; i < steps.length - 3; i += 4) {
            int slot0 = steps[i + 1];
            int slot1 = steps[i + 2];
            int slot2 = steps[i + 3];
            ShortVector restarts = fromArray(SHORTS, memory, FRESH);
            ShortVector later0 = fromArray(SHORTS, memory, steps[i]);
            ShortVector share0 = fromArray(SHORTS, memory, slot0).bitwiseBlend(start, restarts);
            ShortVector share1 = fromArray(SHORTS, memory, slot1).bitwiseBlend(start, restarts);
            ShortVector share2 = fromArray(SHORTS, memory, slot2).bitwiseBlend(start, restarts);
            ShortVector later1 = later0.min(share0).max(later0.max(share0).neg());
            ShortVector later2 = later1.min(share1).max(later1.max(share1).neg());
            later2.min(share2).max(later2.max(share2).neg()).intoArray(memory, CARRY);
            later0.intoArray(memory, slot0);
            later1.intoArray(memory, slot1);
            later2.intoArray(memory, slot2);
        }
    }

    private void updateTwos(int from, int to, short factor, short settles) {
        short[] memory = this.memory;
        int[] sweep = layout.sweep;
        int[] runningOf = layout.runningOf;
        for (int place = from, edge = layout.firstEdge[from]; place < to; place++, edge += 2) {
            int qubit = sweep[place];
            int slot = layout.shares + edge * WIDTH;
            int check0 = runningOf[edge];
            int check1 = runningOf[edge + 1];
            ShortVector before0 = fromArray(SHORTS, memory, check0);
            ShortVector after0 = fromArray(SHORTS, memory, slot);
            ShortVector pull0 = before0.min(after0).max(before0.max(after0).neg());
            ShortVector before1 = fromArray(SHORTS, memory, check1);
            ShortVector after1 = fromArray(SHORTS, memory, slot + WIDTH);
            ShortVector pull1 = before1.min(after1).max(before1.max(after1).neg());
            ShortVector margin = pull0.add(pull1).add((short) UNIT);
            margin.intoArray(memory, layout.margins + (qubit * WIDTH & settles));
            ShortVector held = fromArray(SHORTS, memory, layout.notFree + (qubit >> 4) * WIDTH)
                    .lanewise(LSHL, ~qubit & 15)
                    .lanewise(ASHR, 15);
            ShortVector part = margin.lanewise(ASHR, 3).mul(factor).lanewise(ASHR, 3);
            ShortVector rest = margin.sub(part.mul((short) 2)).and(held.not()).and(settles);
            part = part.bitwiseBlend(NEUTRAL, held);
            ShortVector share0 = part.sub(pull0);
            share0.intoArray(memory, slot);
            before0.min(share0).max(before0.max(share0).neg()).intoArray(memory, check0);
            ShortVector share1 = part.add(rest).sub(pull1);
            share1.intoArray(memory, slot + WIDTH);
            before1.min(share1).max(before1.max(share1).neg()).intoArray(memory, check1);
        }
    }

    private void updateThrees(int from, int to, short factor, short settles) {
        short[] memory = this.memory;
        int[] sweep = layout.sweep;
        int[] runningOf = layout.runningOf;
        for (int place = from, edge = layout.firstEdge[from]; place < to; place++, edge += 3) {
            int qubit = sweep[place];
            int slot = layout.shares + edge * WIDTH;
            int check0 = runningOf[edge];
            int check1 = runningOf[edge + 1];
            int check2 = runningOf[edge + 2];
            ShortVector before0 = fromArray(SHORTS, memory, check0);
            ShortVector after0 = fromArray(SHORTS, memory, slot);
            ShortVector pull0 = before0.min(after0).max(before0.max(after0).neg());
            ShortVector before1 = fromArray(SHORTS, memory, check1);
            ShortVector after1 = fromArray(SHORTS, memory, slot + WIDTH);
            ShortVector pull1 = before1.min(after1).max(before1.max(after1).neg());
            ShortVector before2 = fromArray(SHORTS, memory, check2);
            ShortVector after2 = fromArray(SHORTS, memory, slot + 2 * WIDTH);
            ShortVector pull2 = before2.min(after2).max(before2.max(after2).neg());
            ShortVector margin = pull0.add(pull1).add(pull2).add((short) UNIT);
            margin.intoArray(memory, layout.margins + (qubit * WIDTH & settles));
            ShortVector held = fromArray(SHORTS, memory, layout.notFree + (qubit >> 4) * WIDTH)
                    .lanewise(LSHL, ~qubit & 15)
                    .lanewise(ASHR, 15);
            ShortVector part = margin.lanewise(ASHR, 3).mul(factor).lanewise(ASHR, 3);
            ShortVector rest = margin.sub(part.mul((short) 3)).and(held.not()).and(settles);
            part = part.bitwiseBlend(NEUTRAL, held);
            ShortVector share0 = part.sub(pull0);
            share0.intoArray(memory, slot);
            before0.min(share0).max(before0.max(share0).neg()).intoArray(memory, check0);
            ShortVector share1 = part.sub(pull1);
            share1.intoArray(memory, slot + WIDTH);
            before1.min(share1).max(before1.max(share1).neg()).intoArray(memory, check1);
            ShortVector share2 = part.add(rest).sub(pull2);
            share2.intoArray(memory, slot + 2 * WIDTH);
            before2.min(share2).max(before2.max(share2).neg()).intoArray(memory, check2);
        }
    }

    private void updateFours(int from, int to, short factor, short settles) {
        short[] memory = this.memory;
        int[] sweep = layout.sweep;
        int[] runningOf = layout.runningOf;
        for (int place = from, edge = layout.firstEdge[from]; place < to; place++, edge += 4) {
            int qubit = sweep[place];
            int slot = layout.shares + edge * WIDTH;
            int check0 = runningOf[edge];
            int check1 = runningOf[edge + 1];
            int check2 = runningOf[edge + 2];
            int check3 = runningOf[edge + 3];
            ShortVector before0 = fromArray(SHORTS, memory, check0);
            ShortVector after0 = fromArray(SHORTS, memory, slot);
            ShortVector pull0 = before0.min(after0).max(before0.max(after0).neg());
            ShortVector before1 = fromArray(SHORTS, memory, check1);
            ShortVector after1 = fromArray(SHORTS, memory, slot + WIDTH);
            ShortVector pull1 = before1.min(after1).max(before1.max(after1).neg());
            ShortVector before2 = fromArray(SHORTS, memory, check2);
            ShortVector after2 = fromArray(SHORTS, memory, slot + 2 * WIDTH);
            ShortVector pull2 = before2.min(after2).max(before2.max(after2).neg());
            ShortVector before3 = fromArray(SHORTS, memory, check3);
            ShortVector after3 = fromArray(SHORTS, memory, slot + 3 * WIDTH);
            ShortVector pull3 = before3.min(after3).max(before3.max(after3).neg());
            ShortVector margin = pull0.add(pull1).add(pull2).add(pull3).add((short) UNIT);
            margin.intoArray(memory, layout.margins + (qubit * WIDTH & settles));
            ShortVector held = fromArray(SHORTS, memory, layout.notFree + (qubit >> 4) * WIDTH)
                    .lanewise(LSHL, ~qubit & 15)
                    .lanewise(ASHR, 15);
            ShortVector part = margin.lanewise(ASHR, 3).mul(factor).lanewise(ASHR, 3);
            ShortVector rest = margin.sub(part.mul((short) 4)).and(held.not()).and(settles);
            part = part.bitwiseBlend(NEUTRAL, held);
            ShortVector share0 = part.sub(pull0);
            share0.intoArray(memory, slot);
            before0.min(share0).max(before0.max(share0).neg()).intoArray(memory, check0);
            ShortVector share1 = part.sub(pull1);
            share1.intoArray(memory, slot + WIDTH);
            before1.min(share1).max(before1.max(share1).neg()).intoArray(memory, check1);
            ShortVector share2 = part.sub(pull2);
            share2.intoArray(memory, slot + 2 * WIDTH);
            before2.min(share2).max(before2.max(share2).neg()).intoArray(memory, check2);
            ShortVector share3 = part.add(rest).sub(pull3);
            share3.intoArray(memory, slot + 3 * WIDTH);
            before3.min(share3).max(before3.max(share3).neg()).intoArray(memory, check3);
        }
    }

    private void updateAny(int from, int to, short factor, short settles) {
        short[] memory = this.memory;
        int[] sweep = layout.sweep;
        int[] runningOf = layout.runningOf;
        for (int place = from; place < to; place++) {
            int qubit = sweep[place];
            int first = layout.firstEdge[place];
            int end = layout.firstEdge[place + 1];
            ShortVector.broadcast(SHORTS, (short) UNIT).intoArray(memory, LAST_PART);
            for (int edge = first; edge < end; edge++) {
                ShortVector before = fromArray(SHORTS, memory, runningOf[edge]);
                ShortVector after = fromArray(SHORTS, memory, layout.shares + edge * WIDTH);
                ShortVector pull = before.min(after).max(before.max(after).neg());
                pull.intoArray(memory, layout.shares + edge * WIDTH);
                fromArray(SHORTS, memory, LAST_PART).add(pull).intoArray(memory, LAST_PART);
            }
            ShortVector margin = fromArray(SHORTS, memory, LAST_PART);
            margin.intoArray(memory, layout.margins + (qubit * WIDTH & settles));
            ShortVector held = fromArray(SHORTS, memory, layout.notFree + (qubit >> 4) * WIDTH)
                    .lanewise(LSHL, ~qubit & 15)
                    .lanewise(ASHR, 15);
            ShortVector part = margin.lanewise(ASHR, 3).mul(factor).lanewise(ASHR, 3);
            ShortVector rest = margin.sub(part.mul((short) (end - first))).and(settles);
            part.bitwiseBlend(NEUTRAL, held).intoArray(memory, PART);
            part.add(rest).bitwiseBlend(NEUTRAL, held).intoArray(memory, LAST_PART);
            for (int edge = first; edge < end; edge++) {
                int which = (edge + 1 - end) >> 31 & WIDTH;
                int check = runningOf[edge];
                ShortVector share = fromArray(SHORTS, memory, LAST_PART + which)
                        .sub(fromArray(SHORTS, memory, layout.shares + edge * WIDTH));
                ShortVector before = fromArray(SHORTS, memory, check);
                share.intoArray(memory, layout.shares + edge * WIDTH);
                before.min(share).max(before.max(share).neg()).intoArray(memory, check);
            }
        }
    }

    /** Adds to each bound {@code sign} times the magnitudes of that lane's negative values. */
    private void addNegatives(int from, int to, int sign) {
        Arrays.fill(memory, SUM, UPPER_SUM + WIDTH, (short) 0);
        sumNegatives(from, to);
        for (int lane = 0; lane < WIDTH; lane += 2) {
            int upper = intAt(UPPER_SUM + lane);
            bounds[lane] += sign * (intAt(SUM + lane) - (upper << 16));
            bounds[lane + 1] += sign * upper;
        }
    }

    private int intAt(int place) {
        return memory[place] & 0xffff | memory[place + 1] << 16;
    }

    /** Two magnitudes fit 16 unsigned bits. Two lanes are summed as one int, and the upper one also by itself. */
    private void sumNegatives(int from, int to) {
        short[] memory = this.memory;
        for (int at = from; at < to; at += 4 * WIDTH) {
            IntVector first = fromArray(SHORTS, memory, at)
                    .min((short) 0)
                    .add(fromArray(SHORTS, memory, at + WIDTH).min((short) 0))
                    .neg()
                    .reinterpretAsInts();
            IntVector second = fromArray(SHORTS, memory, at + 2 * WIDTH)
                    .min((short) 0)
                    .add(fromArray(SHORTS, memory, at + 3 * WIDTH).min((short) 0))
                    .neg()
                    .reinterpretAsInts();
            IntVector uppers = first.lanewise(LSHR, 16).add(second.lanewise(LSHR, 16));
            fromArray(SHORTS, memory, SUM)
                    .reinterpretAsInts()
                    .add(first.add(second))
                    .reinterpretAsShorts()
                    .intoArray(memory, SUM);
            fromArray(SHORTS, memory, UPPER_SUM)
                    .reinterpretAsInts()
                    .add(uppers)
                    .reinterpretAsShorts()
                    .intoArray(memory, UPPER_SUM);
        }
    }
}
