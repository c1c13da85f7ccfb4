package org.qdcert.crosscheck;

import java.util.ArrayList;
import java.util.List;
import org.qdcert.crosscheck.IntegerProgram.Constraint;
import org.qdcert.crosscheck.IntegerProgram.Term;
import org.qdcert.crosscheck.IntegerProgram.Variable;

/**
 * An integer program with each integer written in bits. The qubits keep their numbers.
 *
 * @param bits the number of 0/1 variables
 * @param constraints the constraints on them, none of which is empty
 */
record PseudoBoolean(int bits, List<Constraint> constraints) {
    /** Integers up to this are written in unary, which propagates better; larger ones in binary. */
    private static final int UNARY_LIMIT = 6;

    static PseudoBoolean of(IntegerProgram program) {
        List<Constraint> constraints = new ArrayList<>();
        List<List<Term>> expansions = new ArrayList<>();
        int bits = 0;
        for (Variable variable : program.variables()) {
            boolean unary = variable.max() <= UNARY_LIMIT;
            List<Term> digits = new ArrayList<>();
            for (int reach = 0; reach < variable.max(); bits++) {
                int value = unary ? 1 : reach + 1;
                if (unary && reach > 0) {
                    constraints.add(new Constraint(List.of(new Term(1, bits - 1), new Term(-1, bits)), false, 0));
                }
                digits.add(new Term(value, bits));
                reach += value;
            }
            expansions.add(digits);
        }
        for (Constraint constraint : program.constraints()) {
            List<Term> terms = new ArrayList<>();
            for (Term term : constraint.terms()) {
                for (Term digit : expansions.get(term.variable())) {
                    terms.add(new Term(term.coefficient() * digit.coefficient(), digit.variable()));
                }
            }
            // Only an empty check, or a bound on no checks, has no terms, and both hold.
            if (!terms.isEmpty()) {
                constraints.add(new Constraint(terms, constraint.equality(), constraint.constant()));
            }
        }
        return new PseudoBoolean(bits, List.copyOf(constraints));
    }
}
