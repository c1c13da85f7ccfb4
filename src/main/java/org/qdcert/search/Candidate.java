package org.qdcert.search;

import org.qdcert.certificate.Order;
import org.qdcert.code.Problem;
import org.qdcert.search.diffusion.WarmUp;
import org.qdcert.search.tree.TreeSample;

/** A choice with a sample of the tree that it would grow to prove a lower bound. */
record Candidate(Choice choice, Strategy strategy, int lower, int population, TreeSample sample) {
    static Candidate of(Problem problem, Choice choice, int lower, int population) {
        Strategy strategy = choice.strategy(problem);
        TreeSample sample = TreeSample.of(strategy.job(strategy.radiusFor(lower)), population);
        return new Candidate(choice, strategy, lower, population, sample);
    }

    /** The work of the tree in a fresh JVM. It is the same on every machine, so that the choice can be reproduced. */
    double cost() {
        return choice.order() == Order.DIFFUSION ? WarmUp.withWarmUp(sample.work()) : sample.work();
    }
}
