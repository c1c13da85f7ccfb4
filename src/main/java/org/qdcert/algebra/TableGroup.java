package org.qdcert.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.qdcert.BadInputException;

/** A group given by its multiplication table, which is tested against the axioms. */
public final class TableGroup implements FiniteGroup {
    /** The most elements. */
    public static final int MAX_ORDER = 2000;

    private final int[][] table;
    private final int identity;

    private TableGroup(int[][] table, int identity) {
        this.table = table;
        this.identity = identity;
    }

    /**
     * The group in which row i and column j hold the product of the i-th and the j-th element.
     *
     * @param first the number that the table, and so each message, uses for its first element
     */
    public static TableGroup of(int[][] rows, int first) {
        int order = rows.length;
        int[] all = IntStream.range(0, order).toArray();
        int[][] table = new int[order][];
        for (int i = 0; i < order; i++) {
            if (rows[i].length != order) {
                throw new BadInputException("the table has " + order + " rows, but " + rows[i].length + " columns");
            }
            table[i] = Arrays.stream(rows[i]).map(entry -> entry - first).toArray();
            if (!Arrays.equals(Arrays.stream(table[i]).sorted().toArray(), all)) {
                throw notAGroup("the row of g" + (i + first) + " does not hold each element once");
            }
        }
        int identity = IntStream.range(0, order)
                .filter(e -> IntStream.range(0, order).allMatch(g -> table[e][g] == g && table[g][e] == g))
                .findFirst()
                .orElseThrow(() -> notAGroup("it has no identity"));
        TableGroup group = new TableGroup(table, identity);
        group.requireAssociative(first);
        return group;
    }

    @Override
    public int order() {
        return table.length;
    }

    @Override
    public int identity() {
        return identity;
    }

    @Override
    public int times(int left, int right) {
        return table[left][right];
    }

    /** Light's test: the middle factors that associate are closed under products, so generators do. */
    private void requireAssociative(int first) {
        List<Integer> generators = new ArrayList<>();
        BitSet reached = span(generators);
        while (reached.cardinality() < order()) {
            int middle = reached.nextClearBit(0);
            for (int left = 0; left < order(); left++) {
                for (int right = 0; right < order(); right++) {
                    if (times(times(left, middle), right) != times(left, times(middle, right))) {
                        throw notAGroup("the product g%d*g%d*g%d is not associative"
                                .formatted(left + first, middle + first, right + first));
                    }
                }
            }
            generators.add(middle);
            reached = span(generators);
        }
    }

    private BitSet span(List<Integer> generators) {
        BitSet reached = new BitSet();
        reached.set(identity);
        List<Integer> queue = new ArrayList<>(List.of(identity));
        for (int next = 0; next < queue.size(); next++) {
            for (int generator : generators) {
                int product = times(queue.get(next), generator);
                if (!reached.get(product)) {
                    reached.set(product);
                    queue.add(product);
                }
            }
        }
        return reached;
    }

    private static BadInputException notAGroup(String reason) {
        return new BadInputException("the table is not that of a group: " + reason);
    }
}
