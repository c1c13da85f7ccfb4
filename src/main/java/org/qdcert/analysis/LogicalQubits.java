package org.qdcert.analysis;

import org.qdcert.BadInputException;
import org.qdcert.code.BbCode;

/** The one condition that every question about logical operators shares. */
final class LogicalQubits {
    private LogicalQubits() {}

    static void require(BbCode code, String wanted) {
        if (code.k() == 0) {
            throw new BadInputException("this code has no " + wanted + ", because k = 0: a and b generate the whole"
                    + " ring, so every operator that commutes with the checks is a stabilizer."
                    + " `analyze --algebra-only` prints its ideals");
        }
    }
}
