package org.qdcert.crosscheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.qdcert.code.Problem;

/**
 * The integer program of Rowshan and Devitt, with their anchor: minimise Σz subject to Hz − 2p = 0,
 * Lz − y − 2q = 0 and Σy ≥ 1. Variables count from 0, and the first n are z.
 */
final class IntegerProgram {
    /** An integer from 0 to {@code max}. */
    record Variable(String name, int max) {}

    record Term(int coefficient, int variable) {}

    /** The sum of the terms equals {@code constant}, or is at least that. */
    record Constraint(List<Term> terms, boolean equality, int constant) {}

    private final int qubits;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    private IntegerProgram(int qubits) {
        this.qubits = qubits;
    }

    /** The program whose optimum is the least weight of a target. */
    static IntegerProgram minimising(Problem problem) {
        IntegerProgram program = new IntegerProgram(problem.n());
        program.addDefinition(problem);
        return program;
    }

    /** The program that is feasible exactly when a target weighs at most {@code radius}. */
    static IntegerProgram within(Problem problem, int radius) {
        IntegerProgram program = new IntegerProgram(problem.n());
        List<Integer> halves = program.addDefinition(problem);
        int weight = Rows.weightBound(problem, radius);
        program.addAtMost(IntStream.range(0, problem.n()).boxed().toList(), weight);
        // The sum of the base checks' equations, which a solver without an LP would not find.
        program.addAtMost(halves.subList(0, problem.checks().rows()), Rows.halfIncidences(problem, weight));
        return program;
    }

    List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** Adds the variables and constraints, and returns the variables p. */
    private List<Integer> addDefinition(Problem problem) {
        for (int qubit = 0; qubit < qubits; qubit++) {
            newVariable("z" + qubit, 1);
        }
        List<Integer> halves = new ArrayList<>();
        for (int[] check : Rows.of(problem.allChecks())) {
            int half = newVariable("p" + halves.size(), check.length / 2);
            halves.add(half);
            constraints.add(new Constraint(sum(check, new Term(-2, half)), true, 0));
        }
        List<Term> flips = new ArrayList<>();
        for (int[] logical : Rows.of(problem.logicals())) {
            int flip = newVariable("y" + flips.size(), 1);
            int half = newVariable("q" + flips.size(), logical.length / 2);
            flips.add(new Term(1, flip));
            constraints.add(new Constraint(sum(logical, new Term(-1, flip), new Term(-2, half)), true, 0));
        }
        constraints.add(new Constraint(flips, false, 1));
        for (Anchor.Implication anchor : Anchor.implications(problem)) {
            constraints.add(new Constraint(sum(anchor.roots(), new Term(-1, anchor.qubit())), false, 0));
        }
        return halves;
    }

    private int newVariable(String name, int max) {
        variables.add(new Variable(name, max));
        return variables.size() - 1;
    }

    private void addAtMost(List<Integer> summands, int bound) {
        List<Term> terms =
                summands.stream().map(variable -> new Term(-1, variable)).toList();
        constraints.add(new Constraint(terms, false, -bound));
    }

    private static List<Term> sum(int[] summands, Term... others) {
        List<Term> terms = new ArrayList<>();
        for (int variable : summands) {
            terms.add(new Term(1, variable));
        }
        Collections.addAll(terms, others);
        return terms;
    }
}
