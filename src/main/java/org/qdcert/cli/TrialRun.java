package org.qdcert.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the common commands once, so that the launcher can have the JVM save their classes for a quick start. */
public final class TrialRun {
    private TrialRun() {}

    public static void main(String[] args) throws IOException {
        PrintWriter nowhere = new PrintWriter(OutputStream.nullOutputStream());
        Session session = new Session(nowhere, nowhere, Path.of(""), false, new Interruption(false));
        Path file = Files.createTempFile("qdcert", ".qdcert");
        try {
            Main.run(List.of("distance", "gross", "--json", "--out", file.toString()), session);
            Main.run(List.of("distance", "bb288", "--radius", "13", "--out", file.toString()), session);
            Main.run(List.of("check", file.toString()), session);
            Main.run(List.of("show", file.toString()), session);
            Main.run(List.of("analyze", "bb18"), session);
            Main.run(List.of("--help"), session);
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
