package org.qdcert.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The machine on which the figures are taken. */
final class Hardware {
    private Hardware() {}

    static String describe() throws IOException {
        Path file = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(file) ? Files.readAllLines(file) : List.of();
        String flags = field(lines, "flags", "");
        return String.format(
                Locale.ROOT,
                "%s, %d cores%s; %s %s on %s; load average %.1f at the start.",
                field(lines, "model name", System.getProperty("os.arch")),
                Runtime.getRuntime().availableProcessors(),
                flags.contains("avx512bw") ? ", AVX-512" : flags.contains("avx2") ? ", AVX2" : "",
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    private static String field(List<String> lines, String name, String otherwise) {
        return lines.stream()
                .filter(line -> line.startsWith(name))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(otherwise);
    }
}
