package org.qdcert.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.qdcert.AtomicFile;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. The build runs it, with the script's path as its argument. */
public final class Completion {
    private Completion() {}

    public static void main(String[] args) throws IOException {
        AtomicFile.writeString(Path.of(args[0]), AutoComplete.bash("qdcert", Commands.all()));
    }
}
