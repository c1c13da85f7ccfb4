package org.qdcert.crosscheck;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qdcert.code.Problem;
import org.qdcert.crosscheck.IntegerProgram.Constraint;
import org.qdcert.crosscheck.IntegerProgram.Term;
import org.qdcert.crosscheck.IntegerProgram.Variable;

/** A problem in the input formats of other solvers. */
final class SolverFormats {
    /** Some readers of the LP format take no line past 255 characters. */
    private static final int LP_TERMS_PER_LINE = 12;

    private SolverFormats() {}

    /** DIMACS CNF that is satisfiable exactly when a target weighs at most {@code radius}. */
    static String dimacs(Problem problem, int radius) {
        Cnf formula = SatFinder.formula(problem, radius);
        StringBuilder text = new StringBuilder();
        text.append("c Satisfiable exactly when a target weighs at most " + radius + ".\n");
        text.append("c Qubit q, from 0 to " + (problem.n() - 1) + ", is variable q + 1.\n");
        text.append("p cnf " + formula.variables() + " " + formula.clauses().size() + "\n");
        for (int[] clause : formula.clauses()) {
            for (int literal : clause) {
                text.append(literal).append(' ');
            }
            text.append("0\n");
        }
        return text.toString();
    }

    /** The integer program in the OPB format of the pseudo-Boolean competitions. */
    static String opb(Problem problem) {
        PseudoBoolean program = PseudoBoolean.of(IntegerProgram.minimising(problem));
        IntFunction<String> names = variable -> "x" + (variable + 1);
        StringBuilder text = new StringBuilder();
        text.append("* #variable= " + program.bits());
        text.append(" #constraint= " + program.constraints().size() + "\n");
        text.append("* The optimum is the least weight of a target. Qubit q is variable q + 1.\n");
        text.append("min: " + sum(weight(problem), names, Integer.MAX_VALUE) + ";\n");
        for (Constraint constraint : program.constraints()) {
            text.append(sum(constraint.terms(), names, Integer.MAX_VALUE) + bound(constraint) + " ;\n");
        }
        return text.toString();
    }

    /** The integer program in the CPLEX LP format. */
    static String lp(Problem problem) {
        IntegerProgram program = IntegerProgram.minimising(problem);
        List<Variable> variables = program.variables();
        IntFunction<String> names = variable -> variables.get(variable).name();
        StringBuilder text = new StringBuilder();
        text.append("\\ The optimum is the least weight of a target. Qubit 0 is z0, and so on.\n");
        text.append("Minimize\n weight: "
                + sum(weight(problem), names, LP_TERMS_PER_LINE).strip());
        text.append("\nSubject To\n");
        int number = 0;
        for (Constraint constraint : program.constraints()) {
            text.append(" c" + number++ + ": " + sum(constraint.terms(), names, LP_TERMS_PER_LINE));
            text.append(bound(constraint) + "\n");
        }
        text.append("Bounds\n");
        variables.forEach(each -> text.append(" 0 <= " + each.name() + " <= " + each.max() + "\n"));
        text.append("General\n");
        variables.forEach(each -> text.append(" " + each.name() + "\n"));
        return text.append("End\n").toString();
    }

    private static List<Term> weight(Problem problem) {
        return IntStream.range(0, problem.n())
                .mapToObj(qubit -> new Term(1, qubit))
                .toList();
    }

    private static String bound(Constraint constraint) {
        return (constraint.equality() ? "= " : ">= ") + constraint.constant();
    }

    private static String sum(List<Term> terms, IntFunction<String> names, int termsPerLine) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            text.append(i > 0 && i % termsPerLine == 0 ? "\n  " : "");
            text.append(term.coefficient() < 0 ? "" : "+").append(term.coefficient());
            text.append(' ').append(names.apply(term.variable())).append(' ');
        }
        return text.toString();
    }
}
