package org.qdcert.code;

/** The Pauli type of a target. Z targets are seen by the X checks. A code with one check matrix has only side Z. */
public enum Side {
    Z,
    X
}
