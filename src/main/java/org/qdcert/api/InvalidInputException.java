package org.qdcert.api;

import java.util.function.Supplier;
import org.qdcert.BadInputException;

/** A code, a file or a setting cannot be used. The message names the cause and the place. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    InvalidInputException(String message) {
        super(message);
    }

    InvalidInputException(BadInputException cause) {
        super(String.valueOf(cause.getMessage()), cause);
    }

    /** Runs internal code, whose own exception must not reach the caller. */
    static <T> T translating(Supplier<T> action) {
        try {
            return action.get();
        } catch (BadInputException e) {
            throw new InvalidInputException(e);
        }
    }
}
