package org.qdcert.checker.core;

/** Whether targets are Z operators, tested by H_X, or X operators, tested by H_Z. */
public enum Side {
    Z,
    X
}
