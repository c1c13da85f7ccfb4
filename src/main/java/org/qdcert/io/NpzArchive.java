package org.qdcert.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.qdcert.gf2.SparseMatrix;

/** NumPy's .npz: a zip of named arrays, of which only those that are needed are unpacked. */
final class NpzArchive {
    static final byte[] MAGIC = {'P', 'K', 3, 4};

    private static final int MAX_MEMBERS = 1000;
    private static final String SUFFIX = ".npy";
    private static final List<String> X_CHECKS = List.of("hx", "xchecks", "checksx");
    private static final List<String> Z_CHECKS = List.of("hz", "zchecks", "checksz");
    private static final List<String> CHECKS = List.of("h", "checks", "pcm");
    private static final List<String> OBSERVABLES = List.of("obs", "observables", "l", "logicals");

    private final ZipFile zip;
    private final Place place;
    private final Map<String, ZipEntry> arrays = new TreeMap<>();

    /** Makes something of an array's data. */
    interface Reading<T> {
        T from(NpyArray array) throws IOException;
    }

    private NpzArchive(ZipFile zip, Place place) {
        this.zip = zip;
        this.place = place;
    }

    /** {@code in} is the file's content, needed only when the file itself is a pipe or is gzipped. */
    static Contents read(Path file, InputStream in) throws IOException {
        Place place = Place.of(file.toString());
        if (Files.isRegularFile(file)) {
            try (InputStream raw = Files.newInputStream(file)) {
                if (raw.read() == MAGIC[0]) {
                    return unpack(file, place);
                }
            }
        }
        byte[] bytes = in.readNBytes(TextInput.MAX_BYTES + 1);
        if (bytes.length > TextInput.MAX_BYTES) {
            throw place.error("a piped or gzipped archive is limited to " + (TextInput.MAX_BYTES >> 20) + " MiB");
        }
        Path copy = Files.createTempFile("qdcert", ".npz");
        try {
            return unpack(Files.write(copy, bytes), place);
        } finally {
            Files.delete(copy);
        }
    }

    static void write(Map<String, SparseMatrix> matrices, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<String, SparseMatrix> matrix : matrices.entrySet()) {
            ZipEntry entry = new ZipEntry(matrix.getKey() + SUFFIX);
            // A fixed date, so that the same code gives the same bytes.
            entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
            zip.putNextEntry(entry);
            NpyArray.write(matrix.getValue(), zip);
        }
        zip.finish();
    }

    private static Contents unpack(Path file, Place place) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            NpzArchive archive = new NpzArchive(zip, place);
            archive.index();
            return archive.contents();
        }
    }

    private void index() {
        if (zip.size() > MAX_MEMBERS) {
            throw place.error("the archive has more than the limit of " + MAX_MEMBERS + " members");
        }
        List<? extends ZipEntry> entries;
        try {
            entries = Collections.list(zip.entries());
        } catch (IllegalArgumentException e) {
            throw place.error("the archive's list of members is damaged");
        }
        for (ZipEntry entry : entries) {
            String name = entry.getName().toLowerCase(Locale.ROOT);
            if (name.endsWith(SUFFIX)) {
                String key = name.substring(0, name.length() - SUFFIX.length()).replace("_", "");
                if (arrays.put(key, entry) != null) {
                    throw place.error("two arrays go by the name " + Place.quote(key));
                }
            }
        }
    }

    private Contents contents() throws IOException {
        if (arrays.isEmpty()) {
            throw place.error(
                    "this zip holds no NumPy arrays; unpack it, or if it is a workbook, save the sheet as CSV");
        }
        if (has("format") && has("shape") && has("data")) {
            return ScipySparse.read(this, place);
        }
        Optional<String> hx = named(X_CHECKS);
        Optional<String> hz = named(Z_CHECKS);
        if (hx.isPresent() && hz.isPresent()) {
            return new Contents.Whole(Assembly.css(matrix(hx.get()), matrix(hz.get())));
        }
        Optional<String> checks = named(CHECKS);
        Optional<String> observables = named(OBSERVABLES);
        if (checks.isPresent() && observables.isPresent()) {
            return new Contents.Whole(Assembly.observables(matrix(checks.get()), matrix(observables.get())));
        }
        if (arrays.size() == 1) {
            return matrix(arrays.keySet().iterator().next());
        }
        throw place.error("the roles of the arrays " + Place.quote(String.join(", ", arrays.keySet()))
                + " are ambiguous; name them hx and hz, or h and obs");
    }

    private Optional<String> named(List<String> names) {
        List<String> present = names.stream().filter(this::has).toList();
        if (present.size() > 1) {
            throw place.error("the arrays " + String.join(" and ", present) + " have the same role; keep one");
        }
        return present.stream().findFirst();
    }

    private PlacedMatrix matrix(String name) throws IOException {
        return array(name, NpyArray::matrix);
    }

    boolean has(String name) {
        return arrays.containsKey(name);
    }

    <T> T array(String name, Reading<T> reading) throws IOException {
        ZipEntry entry = arrays.get(name);
        InputStream packed = entry == null ? null : zip.getInputStream(entry);
        if (entry == null || packed == null) {
            throw place.error("the array '" + name + "' is missing");
        }
        Place member = Place.of(place.source() + ", array " + Place.quote(name));
        try (CheckedInputStream in = new CheckedInputStream(packed, new CRC32())) {
            T result = reading.from(NpyArray.open(in, member));
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw member.error("the data is damaged: its checksum does not match");
            }
            return result;
        }
    }
}
