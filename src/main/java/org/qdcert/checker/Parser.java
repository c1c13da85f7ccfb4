package org.qdcert.checker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.checker.core.Claim;
import org.qdcert.checker.core.Code;
import org.qdcert.checker.core.Hints;
import org.qdcert.checker.core.Reason;
import org.qdcert.checker.core.Rejection;
import org.qdcert.checker.core.Side;
import org.qdcert.checker.core.Statement;

/** Reads all of a certificate but its nodes, by the grammar and limits of docs/certificate.md. */
final class Parser {
    private static final int MAX_ROWS = 60_000;
    private static final int MAX_ENTRIES = 4_000_000;
    private static final int MAX_GENERATORS = 64;
    private static final int MAX_TIE = 255;
    private static final int MAX_TUNING_NUMBERS = 16;
    private static final int MAX_TUNING = 65_535;

    /** The lines of a proof that come before its nodes. */
    record Header(Side side, int radius, Hints hints, int[] sweep, int[] tuning, long nodes) {}

    private final Lines lines;
    private final Map<String, Long> lineOfKeyword = new HashMap<>();

    Parser(Lines lines) {
        this.lines = lines;
    }

    /** Reads up to the witness, and moves to the line after it. */
    Statement statement() throws IOException {
        version();
        Code code = code();
        int qubits = code.n();
        String quantity = next("quantity").word("d", "dZ", "dX", "dA", "dC", "wAnn", "wK");
        int n = next("n").integer("n", 1, Claim.MAX_QUBITS);
        int k = next("k").integer("k", 0, Claim.MAX_QUBITS);
        int lower = next("lower").integer("the lower bound", 1, qubits + 2);
        Statement.Witness witness = null;
        if (!next("upper").accept("none")) {
            int upper = lines.integer("the upper bound", 1, qubits);
            Side side = Side.valueOf(next("witness").word("Z", "X"));
            witness = new Statement.Witness(upper, side, ascending("a qubit", qubits));
        }
        lines.next();
        return new Statement(code, quantity, n, k, lower, witness);
    }

    private void version() throws IOException {
        if (!lines.advance()) {
            throw new Rejection(Reason.NOT_A_CERTIFICATE, "the file is empty");
        }
        if (!lines.accept("qdcert")) {
            String hint = "it does not start with `qdcert`";
            if (lines.startsWith(0x1f, 0x8b)) {
                hint = "it is compressed; unpack it with gunzip";
            } else if (lines.startsWith(0xff, 0xfe)
                    || lines.startsWith(0xfe, 0xff)
                    || lines.startsWith('q', 0)
                    || lines.startsWith(0, 'q')) {
                hint = "it is UTF-16 or UTF-32 text; save it as ASCII or UTF-8";
            } else if (lines.startsWith("qdcert".chars().toArray())) {
                hint = "`qdcert` must be followed by a space";
            }
            throw new Rejection(Reason.NOT_A_CERTIFICATE, hint);
        }
        if (lines.startsWith(' ', '1', '\r')) {
            throw new Rejection(Reason.SYNTAX, "lines must end in LF or CRLF, not in CR");
        }
        long version = lines.wide("the version", 0, Lines.MAX_NUMBER);
        Reason.UNKNOWN_VERSION.unless(version == 1, "this checker reads version 1, and the file has", version);
    }

    private Code code() throws IOException {
        String kind = next("code").word("bb", "css", "classical", "observables");
        if ("bb".equals(kind)) {
            int l = lines.integer("l", 1, Claim.MAX_QUBITS / 2);
            int m = lines.integer("m", 1, Claim.MAX_QUBITS / 2 / l);
            int[] a = polynomial("a", l * m);
            int[] b = polynomial("b", l * m);
            requireEntries((long) l * m * (a.length + b.length));
            return new Code.Bb(l, m, a, b);
        }
        int n = lines.integer("the number of qubits", 1, Claim.MAX_QUBITS);
        return switch (kind) {
            case "css" -> new Code.Css(n, matrix("hx", n), matrix("hz", n));
            case "classical" -> new Code.Classical(n, matrix("h", n));
            default -> new Code.Observables(n, matrix("h", n), matrix("obs", n));
        };
    }

    private int[] polynomial(String name, int monomials) throws IOException {
        next(name);
        int[] terms = ascending("a monomial", monomials);
        Reason.OUT_OF_RANGE.unless(terms.length > 0, "a polynomial needs more terms than", 0);
        return terms;
    }

    /** Reads the swap and moves to the next line, if the current line is one. */
    int @Nullable [] swap(int n) throws IOException {
        if (!accept("swap")) {
            return null;
        }
        int[] swap = permutation(n);
        lines.next();
        return swap;
    }

    /** Reads up to the first node, if the current line starts a proof. */
    @Nullable
    Header header(Claim claim, int codeLength) throws IOException {
        if (!accept("proof")) {
            return null;
        }
        Side side = Side.valueOf(lines.word("Z", "X"));
        int n = claim.qubits(side);
        int radius = next("radius").integer("the radius", 0, codeLength);
        boolean even = "yes".equals(next("even").word("yes", "no"));
        boolean pairs = "yes".equals(next("pairs").word("yes", "no"));
        int[][] generators = new int[next("generators").integer("the number of generators", 0, MAX_GENERATORS)][];
        for (int i = 0; i < generators.length; i++) {
            lines.next("permutation");
            generators[i] = permutation(n);
        }
        int[] ties = next("ties").integers("a tie value", MAX_TIE);
        Reason.OUT_OF_RANGE.unless(ties.length == n, "the number of tie values must be", n);
        Hints hints = new Hints(even, pairs, generators, ties, matrix("half", n), matrix("extra", n));
        next("sweep");
        int[] sweep = permutation(n);
        int[] tuning = next("tuning").integers("a tuning number", MAX_TUNING);
        Reason.OUT_OF_RANGE.unless(
                tuning.length <= MAX_TUNING_NUMBERS, "there are more tuning numbers than", MAX_TUNING_NUMBERS);
        long nodes = next("trace").wide("the number of nodes", 0, Lines.MAX_NUMBER);
        lines.requireEndOfLine();
        return new Header(side, radius, hints, sweep, tuning, nodes);
    }

    /** Demands that the current line is {@code end}, and the last. */
    void end() throws IOException {
        if (!accept("end")) {
            throw lines.unexpected("`proof` or `end`");
        }
        Reason.TEXT_AFTER_END.unless(!lines.hasToken() && !lines.advance());
    }

    /** Returns the line to blame, as the core tests a statement or a header only once it is all read. */
    long lineOf(Reason reason) {
        String keyword = switch (reason) {
            case CHECKS_DO_NOT_COMMUTE -> "hz";
            case WRONG_QUANTITY, NO_TARGET -> "quantity";
            case WRONG_N -> "n";
            case WRONG_K -> "k";
            case WRONG_SIDE -> lineOfKeyword.containsKey("proof") ? "proof" : "witness";
            case WITNESS_WEIGHT, WITNESS_SYNDROME, WITNESS_TRIVIAL -> "witness";
            case SWAP_NOT_ALLOWED, FALSE_SWAP -> "swap";
            case PROOF_ORDER -> "proof";
            case RADIUS_TOO_SMALL -> "radius";
            case MISSING_PROOF -> "lower";
            case FALSE_PARITY -> "even";
            case FALSE_SYMMETRY -> "generators";
            case TIES_NOT_INVARIANT -> "ties";
            case HALF_NOT_TRIVIAL -> "half";
            case EXTRA_NOT_A_CHECK -> "extra";
            default -> "";
        };
        return lineOfKeyword.getOrDefault(keyword, lines.number());
    }

    private Lines next(String keyword) throws IOException {
        lines.next(keyword);
        lineOfKeyword.put(keyword, lines.number());
        return lines;
    }

    private boolean accept(String keyword) {
        boolean found = lines.accept(keyword);
        if (found) {
            lineOfKeyword.put(keyword, lines.number());
        }
        return found;
    }

    private int[][] matrix(String name, int n) throws IOException {
        int count = next(name).integer("the number of rows", 0, MAX_ROWS);
        List<int[]> rows = new ArrayList<>();
        long entries = 0;
        while (rows.size() < count) {
            lines.next("row");
            int[] row = ascending("a qubit", n);
            entries += row.length;
            requireEntries(entries);
            rows.add(row);
        }
        return rows.toArray(int[][]::new);
    }

    private static void requireEntries(long entries) {
        Reason.OUT_OF_RANGE.unless(entries <= MAX_ENTRIES, "a matrix has more entries than", MAX_ENTRIES);
    }

    private int[] ascending(String what, int bound) {
        int[] values = lines.integers(what, bound - 1);
        for (int i = 1; i < values.length; i++) {
            Reason.NOT_ASCENDING.unless(values[i - 1] < values[i], "at", values[i]);
        }
        return values;
    }

    private int[] permutation(int n) {
        int[] images = lines.integers("a qubit", n - 1);
        Reason.NOT_A_PERMUTATION.unless(
                images.length == n && Arrays.stream(images).distinct().count() == n);
        return images;
    }
}
