package org.qdcert.algebra;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qdcert.BadInputException;

/**
 * The group that some permutations generate. A product applies its left factor first, as in GAP.
 * Elements are numbered breadth first from the identity, multiplying by each generator on the right.
 */
public final class PermutationGroup implements FiniteGroup {
    /** The most generators. */
    public static final int MAX_GENERATORS = 32;

    /** The largest point that a generator may name. */
    public static final int MAX_POINT = 10_000;

    private static final int MAX_ORDER = 10_000;
    private static final int MAX_IMAGES = 10_000_000;

    private final int degree;
    private final List<int[]> elements = new ArrayList<>();
    // A wrapped array compares by content.
    private final Map<IntBuffer, Integer> numbers = new HashMap<>();

    private PermutationGroup(int degree) {
        this.degree = degree;
    }

    /** Lists the group. A generator fixes every point past its end. */
    public static PermutationGroup generatedBy(List<int[]> generators) {
        PermutationGroup group = new PermutationGroup(
                generators.stream().mapToInt(g -> g.length).max().orElse(0));
        group.add(IntStream.range(0, group.degree).toArray());
        for (int next = 0; next < group.order(); next++) {
            for (int[] generator : generators) {
                group.add(compose(group.elements.get(next), generator));
            }
        }
        return group;
    }

    /** The number of a permutation that is in the group. */
    public int indexOf(int[] permutation) {
        int[] full = permutation.length == degree ? permutation : compose(elements.get(0), permutation);
        Integer number = numbers.get(IntBuffer.wrap(full));
        if (number == null) {
            throw new IllegalArgumentException("the permutation is not in the group");
        }
        return number;
    }

    @Override
    public int order() {
        return elements.size();
    }

    @Override
    public int identity() {
        return 0;
    }

    @Override
    public int times(int left, int right) {
        return indexOf(compose(elements.get(left), elements.get(right)));
    }

    private void add(int[] element) {
        if (numbers.putIfAbsent(IntBuffer.wrap(element), order()) == null) {
            elements.add(element);
        }
        if (order() > MAX_ORDER) {
            throw new BadInputException(
                    "the generators give a group of more than the limit of " + MAX_ORDER + " elements");
        }
        if ((long) order() * degree > MAX_IMAGES) {
            throw new BadInputException("the group's order times its number of points is past the limit of "
                    + MAX_IMAGES + "; let it act on fewer points");
        }
    }

    private static int[] compose(int[] first, int[] second) {
        int[] images = new int[first.length];
        for (int point = 0; point < images.length; point++) {
            images[point] = first[point] < second.length ? second[first[point]] : first[point];
        }
        return images;
    }
}
