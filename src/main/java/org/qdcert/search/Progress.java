package org.qdcert.search;

import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * The bounds so far, and how far the current tree has grown.
 *
 * @param expectedNodes an estimate of the whole tree, never below {@code nodes}; 0 while the proof is being planned
 */
public record Progress(int lower, @Nullable Integer upper, int radius, long nodes, long expectedNodes) {}
