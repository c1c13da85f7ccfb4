package org.qdcert.code;

import java.util.List;
import org.qdcert.BadInputException;
import org.qdcert.gf2.BitVector;
import org.qdcert.gf2.SparseMatrix;

/** Checks and observables, as of a detector error model. A target flips no check and at least one observable. */
public record ObservableCode(SparseMatrix h, SparseMatrix observables) implements Code {
    public ObservableCode {
        if (h.columns() != observables.columns()) {
            throw new BadInputException("the checks have " + h.columns() + " columns and the observables have "
                    + observables.columns() + ", but both need one column for each error");
        }
        Limits.checkMatrix("the check matrix", h);
        Limits.checkMatrix("the matrix of observables", observables);
    }

    @Override
    public int n() {
        return h.columns();
    }

    @Override
    public int k() {
        return independentObservables().size();
    }

    @Override
    public List<Problem> problems(Quantity quantity) {
        if (quantity != Quantity.D) {
            throw quantity.doesNotApply("checks with observables", "d");
        }
        List<BitVector> logicals = independentObservables();
        if (logicals.isEmpty()) {
            throw new BadInputException("the code has no logical qubits (n = " + n()
                    + ", k = 0): no undetected error flips an observable, so it has no distance");
        }
        SparseMatrix none = SparseMatrix.empty(n());
        return List.of(Problem.of(Side.Z, h, none, SparseMatrix.of(n(), logicals), none, List.of()));
    }

    private List<BitVector> independentObservables() {
        return h.rowSpace().independentModulo(observables.dense().rowVectors());
    }
}
