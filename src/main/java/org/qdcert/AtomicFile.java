package org.qdcert;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a failure leaves no part of it, and leaves an earlier file as it was. */
public final class AtomicFile {
    private AtomicFile() {}

    /** What to write. It may close the stream, but need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Throws {@link BadInputException} now if the file could not be written after a long computation. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("cannot write " + file + ": it is a folder; give the name of a file");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new BadInputException("cannot write " + file + ": permission denied");
        }
        if (isDevice(file)) {
            return;
        }
        try {
            Path target = resolveLinks(file);
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                throw new BadInputException("cannot write " + file + ": there is no folder " + folder);
            }
            Files.delete(Files.createFile(temporaryBeside(target)));
            if (Files.notExists(target) == Files.exists(target)) {
                throw new BadInputException("cannot write " + file + ": the file system does not allow this name");
            }
        } catch (IOException e) {
            throw new BadInputException("cannot write " + file + ": " + BadInputException.reason(e), e);
        }
    }

    /** Writes the text in UTF-8. */
    public static void writeString(Path file, CharSequence text) throws IOException {
        write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) throws IOException {
        checkWritable(file);
        try {
            if (isDevice(file)) {
                fill(file, content);
            } else {
                replace(resolveLinks(file), content);
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + BadInputException.reason(e), e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path temporary = Files.createFile(temporaryBeside(target));
        try {
            temporary.toFile().deleteOnExit();
            fill(temporary, content);
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(false);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16)) {
            content.writeTo(out);
        }
    }

    /** A pipe or a device such as /dev/null, which must be written in place and never replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static Path resolveLinks(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static Path temporaryBeside(Path target) {
        return target.resolveSibling(
                ".qdcert-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }
}
