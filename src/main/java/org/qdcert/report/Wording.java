package org.qdcert.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.i;
import static j2html.TagCreator.sub;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.certificate.Statement;
import org.qdcert.code.BbCode;
import org.qdcert.code.ClassicalCode;
import org.qdcert.code.Code;
import org.qdcert.code.CssCode;
import org.qdcert.code.ObservableCode;
import org.qdcert.code.Quantity;
import org.qdcert.code.Side;

/** The words for a statement, which depend on the kind of code and on the quantity. */
final class Wording {
    private Wording() {}

    /** What a target of the problem is called. */
    static String target(Statement statement, Side side) {
        return switch (statement.quantity()) {
            case DA -> "annihilator logical";
            case DC -> "colon logical";
            case W_ANN -> "logical on the left block";
            case W_K -> "nonzero Z operator without syndrome";
            case D, DZ, DX ->
                statement.code() instanceof ClassicalCode
                        ? "nonzero codeword"
                        : statement.code() instanceof ObservableCode ? "undetected logical error" : side + " logical";
        };
    }

    /** What a column of the check matrix is called. */
    static String position(Code code) {
        return code instanceof ClassicalCode ? "bit" : code instanceof ObservableCode ? "fault" : "qubit";
    }

    /** Such as [[144,12,12]]. The distance is given only when it is the quantity, and is known. */
    static String parameters(Statement statement) {
        Code code = statement.code();
        boolean known = statement.isExact() && statement.quantity() == Quantity.D;
        String numbers = code.n() + "," + code.k() + (known ? "," + statement.lower() : "");
        return code.isQuantum() ? "[[" + numbers + "]]" : "[" + numbers + "]";
    }

    static String kind(Code code) {
        if (code instanceof BbCode bb) {
            return "bivariate bicycle code with ℓ = " + bb.torus().l() + ", m = "
                    + bb.torus().m() + ", a = " + Text.polynomial(bb.a()) + ", b = " + Text.polynomial(bb.b());
        }
        if (code instanceof CssCode css) {
            return "CSS code with " + Text.count(css.hx().rows(), "X check", "X checks") + " and "
                    + Text.count(css.hz().rows(), "Z check", "Z checks");
        }
        return code instanceof ClassicalCode ? "classical code" : "model of faults, detectors and observables";
    }

    /** Such as d = 12, 10 ≤ d ≤ 12 or d ≥ 10. */
    static DomContent bounds(Statement statement) {
        String label = statement.quantity().label();
        String index = statement.quantity() == Quantity.W_ANN ? "ann" : label.substring(1);
        DomContent symbol = each(i(label.substring(0, 1)), index.isEmpty() ? text("") : sub(index));
        String[] around = bounds("#", statement.lower(), statement.upper()).split("#", -1);
        return each(text(around[0]), symbol, text(around[1]));
    }

    static String bounds(String symbol, int lower, @Nullable Integer upper) {
        if (upper == null) {
            return symbol + " ≥ " + lower;
        }
        return upper == lower ? symbol + " = " + lower : lower + " ≤ " + symbol + " ≤ " + upper;
    }
}
