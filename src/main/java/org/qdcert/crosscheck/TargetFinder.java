package org.qdcert.crosscheck;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.qdcert.code.Problem;

/** An exact answer to one question: does some target weigh at most a given radius? */
interface TargetFinder {
    /** Whether the question is small enough to be worth asking this way. */
    boolean reaches(Problem problem, int radius);

    /**
     * A target of weight at most {@code radius}, or nothing if there is none.
     *
     * @throws OutOfTimeException if {@code stop} came first
     */
    Optional<int[]> find(Problem problem, int radius, BooleanSupplier stop);
}
