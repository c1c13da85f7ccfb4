package org.qdcert.algebra;

import org.qdcert.BadInputException;

/** A cursor over a typed polynomial. It skips spacing, folds look-alike characters, and places errors. */
final class PolynomialText {
    static final char END = '\uffff';

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String PLAIN = "0123456789+-";
    private static final String[] LATEX_SPACING = {"\\,", "\\;", "\\!", "\\ ", "\\left", "\\right"};
    private static final String[] TIMES = {"*", "·", "⋅", "×", "∗", "\\cdot", "\\times"};
    private static final int LONGEST_QUOTE = 80;

    private final String name;
    private final String text;
    private int position;

    PolynomialText(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /** Steps over a leading label such as {@code a =} or {@code A(x, y) =}. */
    void skipLabel() {
        int equals = text.indexOf('=');
        String label =
                text.substring(0, equals + 1).replace(" ", "").replace("$", "").replace("(x,y)", "");
        label = label.replace("(x)", "");
        if (label.length() == 2 && "abfgABFG".indexOf(label.charAt(0)) >= 0) {
            position = equals + 1;
        }
    }

    /** The next character after any spacing, in lower case. */
    char peek() {
        while (position < text.length()) {
            char next = text.charAt(position);
            if (Character.isWhitespace(next) || Character.isSpaceChar(next) || "$\u200b\ufeff".indexOf(next) >= 0) {
                position++;
            } else if (!skipAny(LATEX_SPACING)) {
                return next == '−' || next == '–' ? '-' : next == '⊕' ? '+' : Character.toLowerCase(next);
            }
        }
        return END;
    }

    boolean take(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    boolean takeTimes() {
        return peek() != END && skipAny(TIMES);
    }

    boolean takePower() {
        return take('^') || take('ˆ') || skipAny("**");
    }

    /** The decimal digits that come next, if any. */
    String takeDigits() {
        peek();
        int start = position;
        while (position < text.length() && isDigit(text.charAt(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    /** The superscript signs and digits that come next, as plain ones. */
    String takeSuperscripts() {
        StringBuilder plain = new StringBuilder();
        peek();
        while (position < text.length() && SUPERSCRIPTS.indexOf(text.charAt(position)) >= 0) {
            plain.append(PLAIN.charAt(SUPERSCRIPTS.indexOf(text.charAt(position++))));
        }
        return plain.toString();
    }

    static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private boolean skipAny(String... spellings) {
        for (String spelling : spellings) {
            if (text.startsWith(spelling, position)) {
                position += spelling.length();
                return true;
            }
        }
        return false;
    }

    BadInputException expected(String what) {
        String found = peek() == END ? "the end" : "'" + Character.toString(text.codePointAt(position)) + "'";
        return error("expected " + what + ", but found " + found);
    }

    BadInputException error(String cause) {
        return new BadInputException(this + ", at character " + (position + 1) + ": " + cause);
    }

    @Override
    public String toString() {
        String quoted = text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
        return name + " = \"" + quoted + "\"";
    }
}
