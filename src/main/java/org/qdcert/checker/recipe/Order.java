package org.qdcert.checker.recipe;

/** The ways to grow a subtree again. */
public enum Order {
    COVER,
    DIFFUSION,
    PAPER
}
