package org.qdcert.search;

/** The expected size of a proof: its nodes, its time on the given threads, and the bytes of its certificate. */
public record Estimate(int radius, double nodes, double seconds, double bytes) {}
