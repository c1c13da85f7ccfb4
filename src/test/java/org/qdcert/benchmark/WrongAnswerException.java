package org.qdcert.benchmark;

/** A timed program failed or gave a wrong answer, so its time is worth nothing. */
final class WrongAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongAnswerException(String message) {
        super(message);
    }
}
