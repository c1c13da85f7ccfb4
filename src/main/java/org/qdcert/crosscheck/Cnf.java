package org.qdcert.crosscheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Clauses under construction. Variables count from 1 and a negative number negates, as in DIMACS. */
final class Cnf {
    /** A parity of this many variables takes 8 clauses; longer ones are chained. */
    private static final int PARITY_PIECE = 4;

    private final List<int[]> clauses = new ArrayList<>();
    private int variables;

    Cnf(int variables) {
        this.variables = variables;
    }

    int variables() {
        return variables;
    }

    List<int[]> clauses() {
        return Collections.unmodifiableList(clauses);
    }

    int newVariable() {
        return ++variables;
    }

    void addClause(int... literals) {
        clauses.add(literals);
    }

    /** An even number of these variables is true. */
    void addEven(int[] terms) {
        int[] rest = terms.clone();
        int from = 0;
        while (rest.length - from > PARITY_PIECE) {
            int[] piece = Arrays.copyOfRange(rest, from, from + PARITY_PIECE);
            piece[PARITY_PIECE - 1] = newVariable();
            forbidOddPatterns(piece);
            from += PARITY_PIECE - 2;
            rest[from] = piece[PARITY_PIECE - 1];
        }
        forbidOddPatterns(Arrays.copyOfRange(rest, from, rest.length));
    }

    private void forbidOddPatterns(int[] terms) {
        for (int pattern = 1; pattern < 1 << terms.length; pattern++) {
            if (Integer.bitCount(pattern) % 2 == 1) {
                int[] clause = new int[terms.length];
                for (int i = 0; i < terms.length; i++) {
                    clause[i] = (pattern >> i & 1) == 1 ? -terms[i] : terms[i];
                }
                addClause(clause);
            }
        }
    }

    /** At most {@code bound} of these variables are true, by a totalizer cut off past the bound. */
    void addAtMost(int[] terms, int bound) {
        if (bound < terms.length) {
            addClause(-unarySum(terms, bound + 1)[bound]);
        }
    }

    /** Variables of which number i is forced when more than i terms are true, for i below cap. */
    private int[] unarySum(int[] terms, int cap) {
        if (terms.length == 1) {
            return terms;
        }
        int middle = terms.length / 2;
        int[] left = unarySum(Arrays.copyOf(terms, middle), cap);
        int[] right = unarySum(Arrays.copyOfRange(terms, middle, terms.length), cap);
        int[] sum = new int[Math.min(cap, left.length + right.length)];
        Arrays.setAll(sum, i -> newVariable());
        for (int j = 0; j < right.length; j++) {
            addClause(-right[j], sum[j]);
        }
        for (int i = 0; i < left.length; i++) {
            addClause(-left[i], sum[i]);
            for (int j = 0; j < right.length && i + j + 1 < sum.length; j++) {
                addClause(-left[i], -right[j], sum[i + j + 1]);
            }
        }
        return sum;
    }
}
