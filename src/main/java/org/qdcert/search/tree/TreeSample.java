package org.qdcert.search.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * An unbiased estimate of a tree, by stochastic enumeration: it is grown one depth at a time, and each depth is thinned
 * to a fixed population whose members stand for the rest. A node's chance grows with its gap, as its subtree does.
 *
 * @param work what growing the whole tree would take
 * @param spent what the sample took
 */
public record TreeSample(double nodes, double work, long spent) {
    /** The same job and population always give the same sample. It is exact if no depth outgrows the population. */
    public static TreeSample of(Job job, int population) {
        Rules rules = new Rules(job);
        Decider decider = Decider.of(rules);
        SplittableRandom random = new SplittableRandom(population);
        // The growth of a subtree with each unit of gap, as seen on checks of weight 6 to 16.
        double logGrowth = StrictMath.log(Math.max(2, 0.8 * Math.sqrt(rules.maxWeight)));
        int stride = (job.orbits().length - 1) / (4 * population) + 1;
        List<Node> level = new ArrayList<>();
        for (int orbit = random.nextInt(stride); orbit < job.orbits().length; orbit += stride) {
            Node root = rules.newNode();
            rules.follow(new int[] {orbit}, root);
            level.add(root);
        }
        // A node's id is the index of its parent here.
        double[] parentWeights = {stride};
        double nodes = 0;
        double work = 0;
        long spent = 0;
        while (!level.isEmpty()) {
            Batch.decide(decider, level);
            double[] chances = chances(level, parentWeights, logGrowth, population);
            double[] weights = new double[level.size()];
            List<Node> below = new ArrayList<>();
            double carry = random.nextDouble();
            for (int i = 0; i < weights.length; i++) {
                Node node = level.get(i);
                double weight = parentWeights[node.id];
                nodes += weight;
                work += weight * node.work;
                spent += node.work;
                carry += chances[i];
                if (carry >= 1) {
                    carry--;
                    weights[i] = weight / chances[i];
                    node.id = i;
                    Batch.addChildren(rules, node, below);
                }
            }
            parentWeights = weights;
            level = below;
        }
        return new TreeSample(Math.min(nodes, 1e300), Math.min(work, 1e300), spent);
    }

    private static double[] chances(List<Node> level, double[] parentWeights, double logGrowth, int population) {
        double largestGap = 0;
        int parents = 0;
        for (Node node : level) {
            if (node.childCount > 0) {
                largestGap = Math.max(largestGap, node.gap);
                parents++;
            }
        }
        double[] chances = new double[level.size()];
        double sum = 0;
        for (int i = 0; i < chances.length; i++) {
            Node node = level.get(i);
            if (node.childCount > 0) {
                double share = parents <= population ? 1 : StrictMath.exp(logGrowth * (node.gap - largestGap));
                chances[i] = parents <= population ? 1 : Math.min(parentWeights[node.id], 1e280) * share;
                sum += chances[i];
            }
        }
        for (int i = 0; i < chances.length && sum > 0; i++) {
            chances[i] = Math.min(1, chances[i] / sum * (population + 0.5));
        }
        return chances;
    }
}
