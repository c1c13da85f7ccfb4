package org.qdcert.certificate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.BadInputException;
import org.qdcert.algebra.Polynomial;
import org.qdcert.algebra.Torus;
import org.qdcert.code.BbCode;
import org.qdcert.code.ClassicalCode;
import org.qdcert.code.Code;
import org.qdcert.code.CssCode;
import org.qdcert.code.Limits;
import org.qdcert.code.ObservableCode;
import org.qdcert.code.Quantity;
import org.qdcert.code.Side;
import org.qdcert.code.Witness;
import org.qdcert.gf2.SparseMatrix;

/**
 * Reads a certificate's text. It tests the grammar, n and k, but not whether the bounds are proved: that is the
 * checker's job. An unreadable or malformed file throws {@link BadInputException}.
 */
public final class CertificateReader {
    private static final long MAX_NODES = 1_000_000_000_000_000_000L;
    private static final int MAX_GENERATORS = 64;
    private static final int MAX_TIE = 255;
    private static final int MAX_TUNING = 65_535;
    private static final int MAX_TUNING_NUMBERS = 16;
    private static final int HEAD_BYTES = 4096;

    private final Path file;
    private final RecordReader in;

    private CertificateReader(Path file, RecordReader in) {
        this.file = file;
        this.in = in;
    }

    /** Whether the file is meant as a certificate, by its extension or its first word. It may still be malformed. */
    public static boolean recognises(Path file) {
        boolean named = file.toString().endsWith(".qdcert");
        if (named || !Files.isRegularFile(file)) {
            return named;
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Without byte-order marks and zeros, so that one saved as UTF-16 is rejected for that reason.
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            return head.replaceAll("[^\\x01-\\x7F]", "").matches("(?s)\\s*qdcert[ \\t].*");
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** The traces stay in the file, which must not change while they are in use. */
    public static Certificate read(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new BadInputException("cannot read " + file + ": a certificate must be a file, not a pipe or device");
        }
        try (RecordReader in = new RecordReader(file, RecordReader.Mark.START)) {
            return new CertificateReader(file, in).certificate();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** Reads the claim alone, however long the rest of the file is. */
    public static Statement readStatement(Path file) {
        try (RecordReader in = new RecordReader(file, RecordReader.Mark.START)) {
            return new CertificateReader(file, in).statement();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** Reads the claim of a certificate that is embedded in another file, which errors then name. */
    public static Statement readStatement(Path file, byte[] text) {
        try (RecordReader in = new RecordReader(file, new ByteArrayInputStream(text), RecordReader.Mark.START)) {
            return new CertificateReader(file, in).statement();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private Certificate certificate() throws IOException {
        Statement statement = statement();
        int[] swap = in.startsWith('s') ? permutation("swap", statement.code().n()) : null;
        List<Proof> proofs = new ArrayList<>();
        while (proofs.size() < Side.values().length && in.startsWith('p')) {
            proofs.add(proof(statement));
        }
        in.expect("end");
        in.endLine();
        if (!in.atEndOfFile()) {
            throw in.error("there is more text after 'end'");
        }
        return new Certificate(statement, swap, proofs);
    }

    private Statement statement() throws IOException {
        in.open();
        if (!in.startsWith('q')) {
            throw in.error("this is not a certificate: it does not start with 'qdcert 1'");
        }
        field("qdcert", "the format version", 1, 1);
        Code code = code();
        Quantity quantity = quantity();
        field("n", "the code's n", code.n(), code.n());
        int k = code.k();
        field("k", "the code's k", k, k);
        int lower = field("lower", "a bound", 1, code.n() + 2);
        return new Statement(code, quantity, lower, witness(code.n()));
    }

    private Code code() throws IOException {
        in.expect("code");
        int kind = in.choice("bb", "css", "classical", "observables");
        if (kind == 0) {
            int l = in.integer("a period", 1, Torus.MAX_SIZE);
            Torus torus = new Torus(l, in.integer("a period", 1, Torus.MAX_SIZE / l));
            in.endLine();
            Polynomial a = Polynomial.of(torus, ascending("a", torus.size()));
            Polynomial b = Polynomial.of(torus, ascending("b", torus.size()));
            return placed(() -> new BbCode(a, b));
        }
        int n = in.integer("a number of qubits", 1, Limits.MAX_QUBITS);
        in.endLine();
        SparseMatrix first = matrix(kind == 1 ? "hx" : "h", n);
        if (kind == 2) {
            return new ClassicalCode(first);
        }
        SparseMatrix second = matrix(kind == 1 ? "hz" : "obs", n);
        return placed(() -> kind == 1 ? new CssCode(first, second) : new ObservableCode(first, second));
    }

    private Code placed(Supplier<Code> construction) {
        try {
            return construction.get();
        } catch (BadInputException e) {
            throw in.error("in the code above, " + e.getMessage());
        }
    }

    private Quantity quantity() throws IOException {
        Quantity[] quantities = Quantity.values();
        String[] labels = new String[quantities.length];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = quantities[i].label();
        }
        return quantities[choice("quantity", labels)];
    }

    private @Nullable Witness witness(int n) throws IOException {
        in.expect("upper");
        if (in.startsWith('n')) {
            in.expect("none");
            in.endLine();
            return null;
        }
        int upper = in.integer("a bound", 1, n);
        in.endLine();
        in.expect("witness");
        Witness witness = new Witness(Side.values()[in.choice("Z", "X")], ascending(n));
        if (witness.weight() != upper) {
            throw in.error("the witness has " + witness.weight() + " qubits, but the upper bound is " + upper);
        }
        in.endLine();
        return witness;
    }

    private Proof proof(Statement statement) throws IOException {
        int qubits = statement.code().n() / (statement.quantity() == Quantity.W_ANN ? 2 : 1);
        Side side = Side.values()[choice("proof", "Z", "X")];
        int radius = field("radius", "a radius", 0, statement.code().n());
        Hints hints = hints(qubits);
        in.expect("trace");
        long nodes = in.number("a number of nodes", 0, MAX_NODES);
        in.endLine();
        FileTrace trace = new FileTrace(file, in.mark(), nodes, qubits, radius);
        trace.parse(in, new TraceSummary());
        return new Proof(side, radius, hints, trace);
    }

    private Hints hints(int qubits) throws IOException {
        boolean even = choice("even", "yes", "no") == 0;
        boolean pairs = choice("pairs", "yes", "no") == 0;
        List<int[]> generators = new ArrayList<>();
        for (int left = field("generators", "a count", 0, MAX_GENERATORS); left > 0; left--) {
            generators.add(permutation("permutation", qubits));
        }
        int[] ties = oneForEachQubit("ties", "a tie value", MAX_TIE, qubits);
        in.endLine();
        SparseMatrix half = matrix("half", qubits);
        SparseMatrix extra = matrix("extra", qubits);
        int[] sweep = permutation("sweep", qubits);
        in.expect("tuning");
        int[] tuning = in.integers("a number", 0, MAX_TUNING, MAX_TUNING_NUMBERS);
        in.endLine();
        return new Hints(even, pairs, generators, ties, half, extra, sweep, tuning);
    }

    private SparseMatrix matrix(String keyword, int columns) throws IOException {
        int[][] rows = new int[field(keyword, "a number of rows", 0, Limits.MAX_ROWS)][];
        long entries = 0;
        for (int i = 0; i < rows.length; i++) {
            rows[i] = ascending("row", columns);
            entries += rows[i].length;
            if (entries > Limits.MAX_ENTRIES) {
                throw in.error("'" + keyword + "' has more than the limit of " + Limits.MAX_ENTRIES + " entries");
            }
        }
        return SparseMatrix.of(columns, rows);
    }

    private int[] permutation(String keyword, int qubits) throws IOException {
        int[] images = oneForEachQubit(keyword, "a qubit", qubits - 1, qubits);
        boolean[] seen = new boolean[qubits];
        for (int image : images) {
            if (seen[image]) {
                throw in.error("this is not a permutation: it lists " + image + " twice");
            }
            seen[image] = true;
        }
        in.endLine();
        return images;
    }

    private int[] oneForEachQubit(String keyword, String what, int max, int qubits) throws IOException {
        in.expect(keyword);
        int[] values = in.integers(what, 0, max, qubits);
        if (values.length != qubits) {
            throw in.error("expected " + qubits + " numbers, one for each qubit, but found " + values.length);
        }
        return values;
    }

    private int[] ascending(String keyword, int bound) throws IOException {
        in.expect(keyword);
        int[] values = ascending(bound);
        in.endLine();
        return values;
    }

    private int[] ascending(int bound) throws IOException {
        int[] values = in.integers("a number", 0, bound - 1, bound);
        for (int i = 1; i < values.length; i++) {
            if (values[i] <= values[i - 1]) {
                throw in.error("the numbers must ascend, but " + values[i] + " follows " + values[i - 1]);
            }
        }
        return values;
    }

    private int field(String keyword, String what, int min, int max) throws IOException {
        in.expect(keyword);
        int value = in.integer(what, min, max);
        in.endLine();
        return value;
    }

    private int choice(String keyword, String... words) throws IOException {
        in.expect(keyword);
        int index = in.choice(words);
        in.endLine();
        return index;
    }
}
