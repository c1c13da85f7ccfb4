package org.qdcert.search.tree;

import java.io.Serializable;
import org.qdcert.certificate.Order;

/**
 * All that fixes a search tree, as plain arrays that can be sent to another machine. They must not be changed.
 *
 * @param logicals rows L such that a vector with zero syndrome is trivial when Lz = 0
 * @param orbits the orbits of the generators in the order in which they are closed, each with its root first
 * @param siblings whether a closed child blocks its qubit; only the paper's algorithm goes without
 */
public record Job(
        int n,
        int[][] checks,
        int[][] extraChecks,
        int[][] logicals,
        int[][] halfVectors,
        int[][] generators,
        int[][] orbits,
        int[] ties,
        boolean siblings,
        boolean pairs,
        Order order,
        int[] sweep,
        int[] tuning,
        int radius)
        implements Serializable {}
