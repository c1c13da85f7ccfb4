package org.qdcert.report;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** Places a small graph in the plane so that distances on paper follow those in the graph (stress majorization). */
final class GraphLayout {
    private static final int SWEEPS = 120;
    private static final int STARTS = 6;
    private static final double CLOSEST = 0.7;

    private GraphLayout() {}

    /** The x and y of each vertex, with edges about 1 long and the long side across. The result is repeatable. */
    static double[][] of(List<List<Integer>> neighbours) {
        int size = neighbours.size();
        int[][] hops = new int[size][];
        Arrays.setAll(hops, vertex -> hopsFrom(vertex, neighbours));
        Random random = new Random(1);
        double[][] best = new double[size][2];
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < STARTS; start++) {
            double[][] points = new double[size][];
            Arrays.setAll(points, vertex -> new double[] {random.nextDouble(), random.nextDouble()});
            double stress = 0;
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                // Weighing all pairs alike at first settles the overall shape without twists.
                stress = relax(points, hops, 3 * sweep >= SWEEPS);
            }
            if (stress < least) {
                least = stress;
                best = points;
            }
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            separate(best);
        }
        return turned(best);
    }

    private static int[] hopsFrom(int source, List<List<Integer>> neighbours) {
        int[] hops = new int[neighbours.size()];
        Arrays.fill(hops, -1);
        hops[source] = 0;
        Deque<Integer> queue = new ArrayDeque<>(List.of(source));
        while (!queue.isEmpty()) {
            int vertex = queue.remove();
            for (int next : neighbours.get(vertex)) {
                if (hops[next] < 0) {
                    hops[next] = hops[vertex] + 1;
                    queue.add(next);
                }
            }
        }
        int apart = Arrays.stream(hops).max().orElse(0) + 2;
        return Arrays.stream(hops).map(count -> count < 0 ? apart : count).toArray();
    }

    /** Moves each vertex to where the others want it, and returns the stress that it met. */
    private static double relax(double[][] points, int[][] hops, boolean nearPairsFirst) {
        double stress = 0;
        for (int i = 0; i < points.length && points.length > 1; i++) {
            double x = 0;
            double y = 0;
            double weights = 0;
            for (int j = 0; j < points.length; j++) {
                if (j != i) {
                    double dx = points[i][0] - points[j][0];
                    double dy = points[i][1] - points[j][1];
                    double length = Math.max(1e-6, Math.sqrt(dx * dx + dy * dy));
                    double wanted = hops[i][j];
                    double weight = nearPairsFirst ? 1 / (wanted * wanted) : 1;
                    x += weight * (points[j][0] + wanted * dx / length);
                    y += weight * (points[j][1] + wanted * dy / length);
                    weights += weight;
                    stress += weight * (length - wanted) * (length - wanted);
                }
            }
            points[i][0] = x / weights;
            points[i][1] = y / weights;
        }
        return stress;
    }

    /** Pushes apart vertices whose marks would overlap. */
    private static void separate(double[][] points) {
        for (double[] point : points) {
            for (double[] other : points) {
                double dx = point[0] - other[0];
                double dy = point[1] - other[1];
                double length = Math.sqrt(dx * dx + dy * dy);
                if (length > 0 && length < CLOSEST) {
                    point[0] += dx * (CLOSEST / length - 1) / 2;
                    point[1] += dy * (CLOSEST / length - 1) / 2;
                }
            }
        }
    }

    /** Centres the points, and turns their principal axis onto the x axis. */
    private static double[][] turned(double[][] points) {
        double meanX = Arrays.stream(points).mapToDouble(p -> p[0]).average().orElse(0);
        double meanY = Arrays.stream(points).mapToDouble(p -> p[1]).average().orElse(0);
        double mixed = 0;
        double difference = 0;
        for (double[] p : points) {
            p[0] -= meanX;
            p[1] -= meanY;
            mixed += 2 * p[0] * p[1];
            difference += p[0] * p[0] - p[1] * p[1];
        }
        double angle = StrictMath.atan2(mixed, difference) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double[][] result = new double[points.length][];
        Arrays.setAll(result, i ->
                new double[] {points[i][0] * cos + points[i][1] * sin, points[i][1] * cos - points[i][0] * sin});
        return result;
    }
}
