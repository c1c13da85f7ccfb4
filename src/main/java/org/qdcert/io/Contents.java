package org.qdcert.io;

import org.qdcert.code.Code;

/** What a file holds: a whole code, or one matrix whose role the user must name. */
sealed interface Contents permits Contents.Whole, PlacedMatrix {
    /** A code that needs no other file. */
    record Whole(Code code) implements Contents {}
}
