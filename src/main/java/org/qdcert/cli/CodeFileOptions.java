package org.qdcert.cli;

import java.nio.file.Path;
import org.qdcert.BadInputException;

/** The ways to give a code in files. */
final class CodeFileOptions {
    /** Whether any option of this class was given. */
    boolean isGiven() {
        return false;
    }

    /** The code that the options of this class give. */
    GivenCode read(Session session) {
        throw new BadInputException("no file was given");
    }

    /** The code in the one file that stands in the place of a name. */
    GivenCode read(Path file, Session session) {
        throw new BadInputException("cannot read " + file + ": its format is unknown");
    }
}
