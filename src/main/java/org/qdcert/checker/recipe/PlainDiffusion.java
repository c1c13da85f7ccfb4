package org.qdcert.checker.recipe;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qdcert.checker.core.Bits;
import org.qdcert.checker.core.Incidence;

/** The diffusion recipe in one lane, in plain Java. Edges are numbered in the order of the sweep. */
public final class PlainDiffusion implements Diffusion {
    private static final int WHOLE = 64;

    private final Incidence base;
    private final Tuning tuning;
    private final int cap;
    private final int[] sweep;
    private final int[] firstSlot;
    private final int[] checkOfSlot;
    private final short[] shares;
    private final int[] margins;
    private final long[] notFree;
    private final int[] signs;

    /** For each check, the ⊞ of its sign and the shares that this pass has visited. */
    private final int[] visited;

    /** For each edge, the ⊞ of the shares that its check has later in the sweep; then its μ. */
    private final int[] others;

    /** Prepares the recipe for a proof whose tuning is valid. */
    public PlainDiffusion(Setting setting) {
        int[][] columns = setting.base().columns();
        base = setting.base();
        tuning = Tuning.of(setting.tuning());
        cap = Math.min(1536, 24_000 / setting.largestDegree());
        sweep = Arrays.stream(setting.sweep())
                .filter(q -> columns[q].length > 0)
                .toArray();
        checkOfSlot =
                Arrays.stream(sweep).flatMap(q -> IntStream.of(columns[q])).toArray();
        firstSlot = new int[setting.n()];
        for (int i = 1; i < sweep.length; i++) {
            firstSlot[sweep[i]] = firstSlot[sweep[i - 1]] + columns[sweep[i - 1]].length;
        }
        shares = new short[base.edges()];
        others = new int[base.edges()];
        margins = new int[setting.n()];
        notFree = Bits.empty(setting.n());
        signs = new int[base.rows().length];
        visited = new int[base.rows().length];
    }

    private static int combine(int x, int y) {
        return Math.max(Math.min(x, y), -Math.max(x, y));
    }

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void load(int lane, long[] blocked, long[] syndrome) {
        System.arraycopy(blocked, 0, notFree, 0, notFree.length);
        for (int check = 0; check < signs.length; check++) {
            signs[check] = Bits.has(syndrome, check) ? -cap : cap;
        }
        Arrays.fill(shares, (short) tuning.start());
    }

    @Override
    public void round() {
        for (int boost : tuning.boosts()) {
            sweep(boost, false);
        }
        sweep(0, true);
    }

    private void sweep(int boost, boolean settling) {
        Arrays.fill(visited, cap);
        for (int slot = shares.length - 1; slot >= 0; slot--) {
            int check = checkOfSlot[slot];
            others[slot] = visited[check];
            visited[check] = combine(visited[check], shares[slot]);
        }
        System.arraycopy(signs, 0, visited, 0, signs.length);
        for (int q : sweep) {
            update(q, boost, settling);
        }
    }

    private void update(int q, int boost, boolean settling) {
        int degree = base.columns()[q].length;
        int first = firstSlot[q];
        int last = first + degree - 1;
        int margin = UNIT;
        for (int slot = first; slot <= last; slot++) {
            others[slot] = combine(others[slot], visited[checkOfSlot[slot]]);
            margin += others[slot];
        }
        margins[q] = margin;
        int part = (margin >> 3) * Math.min(WHOLE, (WHOLE + boost) / degree) >> 3;
        boolean free = !Bits.has(notFree, q);
        int rest = UNIT;
        for (int slot = first; slot <= last; slot++) {
            int share = !free ? cap : settling && slot == last ? rest : part - others[slot];
            rest -= share;
            shares[slot] = (short) share;
            visited[checkOfSlot[slot]] = combine(visited[checkOfSlot[slot]], share);
        }
    }

    @Override
    public int bound(int lane) {
        long sum = 0;
        for (short share : shares) {
            sum += Math.min(share, 0);
        }
        for (int whole : visited) {
            sum += Math.max(0, -whole);
        }
        return (int) Math.max(sum, Integer.MIN_VALUE);
    }

    @Override
    public int margin(int lane, int qubit) {
        return margins[qubit];
    }

    @Override
    public short[] shares() {
        return shares;
    }

    @Override
    public int slot(int check, int qubit) {
        return firstSlot[qubit] + Arrays.binarySearch(base.columns()[qubit], check);
    }
}
