package org.qdcert.code.symmetry;

import java.util.List;

/** The orbits of a growing set of permutations. Each is named by its least point. */
public final class Orbits {
    private final int[] parent;
    private int count;

    /** Starts with each of the points in an orbit of its own. */
    public Orbits(int points) {
        parent = new int[points];
        for (int point = 0; point < points; point++) {
            parent[point] = point;
        }
        count = points;
    }

    private Orbits(Orbits other) {
        parent = other.parent.clone();
        count = other.count;
    }

    /** Returns the orbits of the group that the permutations generate. */
    public static Orbits of(int points, List<int[]> generators) {
        Orbits orbits = new Orbits(points);
        for (int[] generator : generators) {
            orbits.join(generator);
        }
        return orbits;
    }

    /** Returns the orbits with one more generator, and leaves these as they are. */
    public Orbits with(int[] permutation) {
        Orbits joined = new Orbits(this);
        joined.join(permutation);
        return joined;
    }

    private void join(int[] permutation) {
        for (int point = 0; point < parent.length; point++) {
            int first = least(point);
            int second = least(permutation[point]);
            if (first != second) {
                parent[Math.max(first, second)] = Math.min(first, second);
                count--;
            }
        }
    }

    /** Returns the least point in the orbit of a point. */
    public int least(int point) {
        int at = point;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Returns the number of orbits. */
    public int count() {
        return count;
    }

    /** Returns the number of points in the orbit of a point. */
    public int sizeOf(int point) {
        int name = least(point);
        int size = 0;
        for (int other = name; other < parent.length; other++) {
            size += least(other) == name ? 1 : 0;
        }
        return size;
    }

    /** Returns the number of each point's orbit, counted from 0 in the order of least points. */
    public int[] labels() {
        int[] labels = new int[parent.length];
        int next = 0;
        for (int point = 0; point < parent.length; point++) {
            int name = least(point);
            labels[point] = name == point ? next++ : labels[name];
        }
        return labels;
    }
}
