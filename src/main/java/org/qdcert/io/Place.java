package org.qdcert.io;

import org.qdcert.BadInputException;

/**
 * A place in a user's file.
 *
 * @param source the name of the file, or of a part of it
 * @param line counted from 1, or 0 for the file as a whole
 */
public record Place(String source, int line) {
    private static final int QUOTED_LENGTH = 40;

    /** The file as a whole. */
    public static Place of(String source) {
        return new Place(source, 0);
    }

    /** The error to throw for a fault at this place. */
    public BadInputException error(String cause) {
        return new BadInputException(this + ": " + cause);
    }

    /** Text from a file, made short and printable for a message. */
    static String quote(String text) {
        String head = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + head.replace('\t', ' ').replaceAll("\\p{C}", "?") + "'";
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ", line " + line;
    }
}
