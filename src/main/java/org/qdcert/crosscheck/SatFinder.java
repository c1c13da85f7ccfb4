package org.qdcert.crosscheck;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.qdcert.code.Problem;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;

/** Hz = 0, Lz ≠ 0 and a bound on the weight as clauses, for SAT4J. Qubit q is variable q + 1. */
final class SatFinder implements TargetFinder {
    static final long MAX_CLAUSES = 5_000_000;

    @Override
    public boolean reaches(Problem problem, int radius) {
        int weight = Rows.weightBound(problem, radius);
        long checks = problem.checks().rows();
        long touched = Rows.halfIncidences(problem, weight);
        long counters = (long) problem.n() * weight + (touched < checks ? checks * touched : 0);
        return counters + 5 * Rows.entries(problem) <= MAX_CLAUSES;
    }

    @Override
    public Optional<int[]> find(Problem problem, int radius, BooleanSupplier stop) {
        Cnf formula = formula(problem, radius);
        ISolver solver = SolverFactory.newDefault();
        solver.newVar(formula.variables());
        try {
            for (int[] clause : formula.clauses()) {
                solver.addClause(new VecInt(clause.clone()));
            }
        } catch (ContradictionException refutedByPropagation) {
            return Optional.empty();
        }
        return Sat4j.solve(solver, problem.n(), stop);
    }

    /** A formula that is satisfiable exactly when a target weighs at most {@code radius}. */
    static Cnf formula(Problem problem, int radius) {
        Cnf formula = new Cnf(problem.n());
        for (int[] check : Rows.of(problem.allChecks())) {
            formula.addEven(variables(check));
        }
        List<int[]> logicals = Rows.of(problem.logicals());
        int[] flips = new int[logicals.size()];
        for (int i = 0; i < flips.length; i++) {
            flips[i] = formula.newVariable();
            formula.addEven(append(variables(logicals.get(i)), flips[i]));
        }
        formula.addClause(flips);
        int weight = Rows.weightBound(problem, radius);
        formula.addAtMost(IntStream.rangeClosed(1, problem.n()).toArray(), weight);
        boundTouchedChecks(formula, problem, weight);
        for (Anchor.Implication anchor : Anchor.implications(problem)) {
            formula.addClause(append(variables(anchor.roots()), -(anchor.qubit() + 1)));
        }
        return formula;
    }

    /** The other clauses imply this bound, but by counting, which a SAT solver does badly. */
    private static void boundTouchedChecks(Cnf formula, Problem problem, int weight) {
        List<int[]> checks = Rows.of(problem.checks());
        int bound = Rows.halfIncidences(problem, weight);
        if (bound >= checks.size()) {
            return;
        }
        int[] touched = new int[checks.size()];
        for (int check = 0; check < touched.length; check++) {
            touched[check] = formula.newVariable();
            for (int qubit : checks.get(check)) {
                formula.addClause(-(qubit + 1), touched[check]);
            }
        }
        formula.addAtMost(touched, bound);
    }

    private static int[] variables(int[] qubits) {
        return Arrays.stream(qubits).map(qubit -> qubit + 1).toArray();
    }

    private static int[] append(int[] literals, int last) {
        int[] longer = Arrays.copyOf(literals, literals.length + 1);
        longer[literals.length] = last;
        return longer;
    }
}
