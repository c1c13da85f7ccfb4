package org.qdcert.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.BadInputException;
import org.qdcert.code.BbCode;
import org.qdcert.code.Problem;
import org.qdcert.code.Quantity;
import org.qdcert.code.Side;
import org.qdcert.gf2.BitVector;
import org.qdcert.gf2.SparseMatrix;
import org.qdcert.search.Enumerator;
import org.qdcert.search.Monitor;
import org.qdcert.search.Options;

/**
 * The lightest operators of one logical class.
 *
 * @param weight bounds on their weight; once they are all known, its witness has the fewest qubits in a block
 * @param operators how many they are, or null if the search was stopped
 */
public record ClassMinimum(Bounds weight, @Nullable Long operators) {

    static ClassMinimum of(BbCode code, Operator logical, Options options, Monitor monitor) {
        Allowance time = new Allowance(options, monitor);
        LogicalClasses names = new LogicalClasses(code);
        BitVector name = names.of(logical.qubits());
        Translations translations = new Translations(code.torus());
        List<Integer> fixing = new ArrayList<>();
        for (int monomial = 0; monomial < code.torus().size(); monomial++) {
            if (names.of(logical.shift(monomial).qubits()).equals(name)) {
                fixing.add(monomial);
            }
        }
        Problem problem = problem(code, names, name, fixing);
        int step = problem.evenWeights() ? 2 : 1;
        Set<int[]> found = new TreeSet<>(Arrays::compare);
        for (int weight = step; weight <= logical.weight(); weight += step) {
            boolean finished = Enumerator.forEachLightest(problem, weight, options.threads(), time::isSpent, qubits -> {
                fixing.forEach(monomial -> found.add(translations.shift(qubits, monomial)));
                if (found.size() > CensusTally.CAPACITY) {
                    throw new BadInputException("the class has more than " + CensusTally.CAPACITY
                            + " lightest operators, which is too many to hold");
                }
            });
            if (!finished || !found.isEmpty()) {
                Operator best = found.stream()
                        .map(qubits -> Operator.of(code.torus(), qubits))
                        .min(Comparator.comparingInt(Operator::lighterSide))
                        .orElse(logical);
                return new ClassMinimum(new Bounds(weight, best), finished ? Long.valueOf(found.size()) : null);
            }
        }
        throw new IllegalStateException("the search of a class missed its operator " + logical);
    }

    /** The problem whose targets are the operators of one class. Only translations that fix the class preserve it. */
    private static Problem problem(BbCode code, LogicalClasses names, BitVector name, List<Integer> fixing) {
        SparseMatrix logicals = code.problems(Quantity.DZ).get(0).logicals();
        SparseMatrix nontrivial = SparseMatrix.of(code.n(), List.of(logicals.rowVector(name.nextSetBit(0))));
        List<int[]> generators = new ArrayList<>();
        for (int monomial : new Translations(code.torus()).generators(fixing)) {
            generators.add(code.torus().translation(monomial, 2));
        }
        return Problem.of(Side.Z, code.hx(), names.checksIsolating(name), nontrivial, code.hz(), generators);
    }

    /** Null if the search was stopped. */
    public @Nullable Shape shape(int tau) {
        Operator lightest = weight.witness();
        return operators == null || lightest == null ? null : Shape.of(lightest.lighterSide(), tau);
    }
}
