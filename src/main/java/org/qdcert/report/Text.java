package org.qdcert.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qdcert.algebra.Polynomial;

/** Numbers as a person reads them, and users' text made harmless for LaTeX and a shell. */
final class Text {
    /** Characters that XML forbids, or that reorder the text around them. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private static final Pattern EXPONENT = Pattern.compile("\\^[0-9]+");
    private static final Pattern SHELL_WORD = Pattern.compile("[A-Za-z0-9_./+,-]+");

    private static final Map<Character, String> LATEX = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('`', "\\textasciigrave{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('≤', "$\\le$"),
            Map.entry('≥', "$\\ge$"),
            Map.entry('·', "$\\cdot$"),
            Map.entry('×', "$\\times$"),
            Map.entry('²', "$^2$"),
            Map.entry('ℓ', "$\\ell$"),
            Map.entry('π', "$\\pi$"),
            Map.entry('–', "--"));

    private Text() {}

    static String printable(String text) {
        return UNPRINTABLE.matcher(text.replaceAll("[\\t\\r\\n]+", " ")).replaceAll("\uFFFD");
    }

    static String latex(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : printable(text).replace('\uFFFD', '?').toCharArray()) {
            if ("{}$&#_%".indexOf(c) >= 0) {
                out.append('\\').append(c);
            } else if (c == '[' || c == '*') {
                // At the start of a row, the line break before it would take these as its options.
                out.append('{').append(c).append('}');
            } else if (c == '-' && out.length() > 0 && out.charAt(out.length() - 1) == '-') {
                out.append("{}-");
            } else {
                out.append(LATEX.getOrDefault(c, String.valueOf(c)));
            }
        }
        return out.toString();
    }

    /** A file name as one word of a POSIX shell, which no command takes for a flag or a file of arguments. */
    static String shellWord(String file) {
        String word = file.startsWith("-") || file.startsWith("@") ? "./" + file : file;
        return SHELL_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** With its exponents raised, as in x³ + y. */
    static String polynomial(Polynomial polynomial) {
        return EXPONENT.matcher(
                        polynomial.toString().replace(" ", "").replace("*", "").replace("+", " + "))
                .replaceAll(power -> {
                    StringBuilder raised = new StringBuilder();
                    power.group().chars().skip(1).forEach(digit -> raised.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
                    return raised.toString();
                });
    }

    static String list(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    static String count(long value, String one, String many) {
        return count(value) + " " + (value == 1 ? one : many);
    }

    /** At most two decimals, and no trailing zero. */
    static String decimal(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
