package org.qdcert.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.qdcert.BadInputException;

/** Turns the files and folders that a user names into jobs. */
public final class AuditInputs {
    static final String CERTIFICATE = ".qdcert";
    private static final String[] CLAIM = {".json", ".json.gz"};

    private AuditInputs() {}

    /**
     * A job for each certificate and claim, and for each entry of a manifest. A file that is named twice counts once.
     *
     * @param results the audit's own folder, which is left out of any folder that holds it
     */
    public static List<Job> jobs(List<Path> paths, Path results) {
        List<Job> jobs = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            try {
                for (Path file : Files.isDirectory(path) ? contents(path, results) : List.of(path)) {
                    if (seen.add(absolute(file))) {
                        jobs.addAll(endsWith(file, ".csv") ? Manifest.read(file).jobs(false) : List.of(job(file)));
                    }
                }
            } catch (BadInputException unusable) {
                jobs.add(new Job(path.toString(), options -> {
                    throw unusable;
                }));
            }
        }
        return jobs;
    }

    private static Job job(Path file) {
        return endsWith(file, CLAIM)
                ? Job.ofClaim(file.toString(), () -> Claim.read(file))
                : new Job(file.toString(), options -> CertificateAudit.of(file, options.limitedReplay()));
    }

    private static List<Path> contents(Path folder, Path results) {
        boolean isResults = absolute(folder).startsWith(absolute(results));
        List<Path> files = below(folder).stream()
                .filter(file -> endsWith(file, CERTIFICATE) || endsWith(file, CLAIM))
                .filter(file -> isResults || !absolute(file).startsWith(absolute(results)))
                .toList();
        if (files.isEmpty()) {
            throw new BadInputException(folder + " holds no certificate (.qdcert) and no claim (.json)");
        }
        return files;
    }

    /** The files at any depth in a folder, in the order of their names, without hidden ones or linked folders. */
    static List<Path> below(Path folder) {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (String.valueOf(entry.getFileName()).startsWith(".")) {
                    continue;
                }
                if (!Files.isDirectory(entry)) {
                    files.add(entry);
                } else if (!Files.isSymbolicLink(entry)) {
                    files.addAll(below(entry));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            String reason = e instanceof IOException io ? BadInputException.reason(io) : e.toString();
            throw new BadInputException("cannot list " + folder + ": " + reason, e);
        }
        return files;
    }

    static boolean endsWith(Path file, String... endings) {
        return Stream.of(endings).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
