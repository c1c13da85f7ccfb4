package org.qdcert.crosscheck;

/** A method was told to stop before it had an answer. */
final class OutOfTimeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
