package org.qdcert.crosscheck;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Runs a loaded SAT4J solver whose first variables are the qubits. */
final class Sat4j {
    private Sat4j() {}

    /** The qubits of a model, or nothing if the constraints are unsatisfiable. */
    static Optional<int[]> solve(ISolver solver, int qubits, BooleanSupplier stop) {
        // A limit on conflicts replaces SAT4J's timer thread; the listener does the stopping.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new Stopper(stop));
        try {
            if (!solver.isSatisfiable()) {
                return Optional.empty();
            }
        } catch (TimeoutException outOfConflicts) {
            throw new OutOfTimeException();
        }
        return Optional.of(Arrays.stream(solver.model())
                .filter(literal -> literal > 0 && literal <= qubits)
                .map(literal -> literal - 1)
                .sorted()
                .toArray());
    }

    @SuppressWarnings("serial") // SAT4J's listeners are Serializable, but none is ever written.
    private static final class Stopper extends SearchListenerAdapter<ISolverService> {
        private final BooleanSupplier stop;

        Stopper(BooleanSupplier stop) {
            this.stop = stop;
        }

        @Override
        public void beginLoop() {
            if (stop.getAsBoolean()) {
                throw new OutOfTimeException();
            }
        }
    }
}
