package org.qdcert.search.tree;

import java.util.List;

/**
 * Grows independent subtrees, on threads or on a cluster. A runner for other machines sends each the job and some of the
 * paths, calls {@link ThreadRunner#growAll} there, and hands the results to the harvest as they come.
 */
public interface SubtreeRunner {
    /** Returns once every subtree that the harvest still wants is finished, or the harvest has stopped. */
    void run(Job job, List<int[]> paths, Harvest harvest);
}
