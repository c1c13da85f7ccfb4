package org.qdcert.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.qdcert.code.CssCode;
import org.qdcert.code.Limits;

/** Stabilizers as Pauli strings, dense ({@code +XX_Z}) or indexed ({@code X0*X1*Z3}). */
final class PauliList {
    private static final Pattern LABEL =
            Pattern.compile("^[\\w\\s-]++[:=]|^[\\s\"]*+[A-Za-z]?+_?+\\d++[\\s\",;]++(?=[+-]?[IXYZ_]{2})");
    private static final Pattern NEXT_FACTOR = Pattern.compile("(?i)(?<=\\d)(?=[IXYZ]_?\\d)");
    private static final Pattern DENSE = Pattern.compile("(?i)[IXYZ_.]++");
    private static final Pattern INDEXED = Pattern.compile("(?i)[IXYZ]_?\\d++");
    private static final Pattern IMAGINARY = Pattern.compile("i[IXYZ_]++");
    private static final String SEPARATORS = " \t,;[]()\"'*+-\u2212\u2297";

    private final Lines lines;
    private final MatrixBuilder x;
    private final MatrixBuilder z;
    private int rows;
    private int denseWidth;
    private int indexedWidth;
    private boolean namesQubitZero;

    private PauliList(TextInput input) {
        lines = new Lines(input);
        x = new MatrixBuilder(input.source());
        z = new MatrixBuilder(input.source());
    }

    static CssCode read(TextInput input) {
        PauliList list = new PauliList(input);
        while (list.lines.next()) {
            List<String> words = words(list.lines.text());
            if (!words.isEmpty() && (list.rows > 0 || resembles(list.lines.text()))) {
                list.line(words);
            }
        }
        return list.code(input.place());
    }

    /** Whether a line is meant as Pauli strings, even with a slip in it, and not as a title. */
    static boolean resembles(String line) {
        List<String> words = words(line);
        long letters = words.stream()
                .filter(word -> DENSE.matcher(word).matches() || isIndexed(word))
                .count();
        return (letters >= 2 && 2 * letters > words.size())
                || (words.size() == 1 && isIndexed(words.get(0)))
                || words.stream().anyMatch(word -> word.length() >= 2 && 2 * pauliLetters(word) > word.length());
    }

    private static long pauliLetters(String word) {
        String letters = DENSE.matcher(word).matches() ? word.toUpperCase(Locale.ROOT) : word;
        return letters.chars().anyMatch(c -> "IXYZ".indexOf(c) >= 0)
                ? letters.chars().filter(c -> "IXYZ_.".indexOf(c) >= 0).count()
                : 0;
    }

    private static boolean isIndexed(String word) {
        return INDEXED.matcher(word).matches();
    }

    private static List<String> words(String line) {
        String unlabelled = LABEL.matcher(line).replaceFirst("");
        return Lines.split(NEXT_FACTOR.matcher(unlabelled).replaceAll(" "), SEPARATORS);
    }

    private void line(List<String> words) {
        if (words.stream().allMatch(PauliList::isIndexed)) {
            indexed(words);
        } else if (words.stream().allMatch(word -> word.length() == 1)) {
            dense(String.join("", words));
        } else if (words.size() > 1 && lines.text().chars().noneMatch(c -> ",;\"'".indexOf(c) >= 0)) {
            throw lines.error(
                    "the spaces could split one Pauli string or separate several; write one string on each line");
        } else {
            words.forEach(this::dense);
        }
    }

    private void dense(String string) {
        if (!DENSE.matcher(string).matches()) {
            throw lines.error(Place.quote(string) + " is not a Pauli string of I, X, Y and Z");
        }
        if (IMAGINARY.matcher(string).matches()) {
            throw lines.error("a stabilizer cannot have the phase i");
        }
        if (denseWidth != 0 && string.length() != denseWidth) {
            throw lines.error("the widths differ: this string has " + string.length() + " qubits, and the first has "
                    + denseWidth);
        }
        denseWidth = string.length();
        MatrixBuilder.checkShape(rows + 1L, denseWidth, lines.place());
        for (int qubit = 0; qubit < denseWidth; qubit++) {
            add(string.charAt(qubit), qubit);
        }
        rows++;
    }

    private void indexed(List<String> factors) {
        long groups = Lines.split(lines.text(), ",;").stream()
                .filter(group -> !words(group).isEmpty())
                .count();
        if (groups > 1 && groups < factors.size()) {
            throw lines.error("write one indexed Pauli string on each line");
        }
        MatrixBuilder.checkShape(rows + 1L, 1, lines.place());
        for (String factor : factors) {
            String index = factor.substring(1).replace("_", "");
            int qubit = Numbers.inRange(index, 0, Limits.MAX_QUBITS - 1, "a qubit's index", lines.place());
            indexedWidth = Math.max(indexedWidth, qubit + 1);
            namesQubitZero |= qubit == 0;
            add(factor.charAt(0), qubit);
        }
        rows++;
    }

    private void add(char letter, int qubit) {
        char pauli = Character.toUpperCase(letter);
        if (pauli == 'X' || pauli == 'Y') {
            x.add(rows, qubit, lines.place().line());
        }
        if (pauli == 'Z' || pauli == 'Y') {
            z.add(rows, qubit, lines.place().line());
        }
    }

    private CssCode code(Place file) {
        if (rows == 0) {
            throw file.error("holds no Pauli strings");
        }
        if (denseWidth > 0 && indexedWidth > 0) {
            throw file.error("mixes strings like XXI with strings like X0*X1; use one form");
        }
        if (indexedWidth > 0 && !namesQubitZero) {
            throw file.error("no string names qubit 0, so the qubits may count from 0 or from 1; count them from 0,"
                    + " and write I0 if qubit 0 is in no check");
        }
        int width = Math.max(denseWidth, indexedWidth);
        return Assembly.stabilizers(x.build(rows, width), z.build(rows, width));
    }
}
