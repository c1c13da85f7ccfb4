package org.qdcert.checker.recipe;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qdcert.checker.core.Bits;
import org.qdcert.checker.core.Incidence;

/** Chooses the branching of the diffusion order, from the margins and shares in a lane. */
public final class DiffusionOrder {
    private final Incidence base;
    private final Tuning tuning;
    private final Diffusion diffusion;
    private final int[][] slots;

    /** Prepares the order for a proof whose tuning is valid. */
    public DiffusionOrder(Setting setting, Diffusion diffusion) {
        int[][] rows = setting.base().rows();
        base = setting.base();
        tuning = Tuning.of(setting.tuning());
        this.diffusion = diffusion;
        slots = IntStream.range(0, rows.length)
                .mapToObj(check -> Arrays.stream(rows[check])
                        .map(q -> diffusion.slot(check, q))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Returns, for each base check, the slot of each of its qubits. */
    public int[][] slots() {
        return slots;
    }

    /** Makes the branching of the node in a lane, which has an unsatisfied base check. */
    public Branching choose(int lane, View view, Branching branching) {
        int best = -1;
        long bestScore = Long.MAX_VALUE;
        for (int i = 0; i < view.u; i++) {
            int check = view.unsatisfied[i];
            int[] row = base.rows()[check];
            long sum = 0;
            long largest = 0;
            for (int place = 0; place < row.length && sum + largest < bestScore; place++) {
                if (view.isFree(row[place])) {
                    int x = (int) Math.max(0, Math.min(priority(lane, view, check, place) + 4096, 16_383));
                    long size = (1024L - (x & 511)) << 32 >> (x >> 9);
                    sum += size;
                    largest = Math.max(largest, size);
                }
            }
            if (sum + largest < bestScore) {
                bestScore = sum + largest;
                best = check;
            }
        }
        branching.start(best);
        int[] row = base.rows()[best];
        for (int place = 0; place < row.length; place++) {
            if (view.isFree(row[place])) {
                branching.add(row[place], priority(lane, view, best, place));
            }
        }
        return branching;
    }

    private long priority(int lane, View view, int check, int place) {
        int q = base.rows()[check][place];
        long priority = diffusion.margin(lane, q);
        if (tuning.lean() != 0) {
            priority += tuning.lean() * diffusion.shares()[slots[check][place] + lane] >> 4;
        }
        if (tuning.touch() != 0) {
            for (int other : base.columns()[q]) {
                priority += Bits.has(view.syndrome, other) ? 0 : tuning.touch();
            }
        }
        return priority;
    }
}
