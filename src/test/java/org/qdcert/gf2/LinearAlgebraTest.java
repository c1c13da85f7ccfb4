package org.qdcert.gf2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.qdcert.testing.RandomCodes;

@ParameterizedClass
@ValueSource(ints = {1, 7, 63, 64, 65, 127, 128, 129})
record LinearAlgebraTest(int columns) {
    /** Sparse, dense and low-rank matrices, both wide and tall. */
    private List<Matrix> samples() {
        Random random = new Random(columns);
        List<Matrix> samples = new ArrayList<>();
        for (int rows : new int[] {0, columns / 2, columns, columns + 9}) {
            samples.add(RandomCodes.matrix(random, rows, columns, 0, 3).dense());
            samples.add(RandomCodes.matrix(random, rows, columns, 0, columns).dense());
            samples.add(RandomCodes.matrix(random, rows, 11, 0, 11)
                    .dense()
                    .times(RandomCodes.matrix(random, 11, columns, 0, columns).dense()));
        }
        return samples;
    }

    private static int plainRank(List<BitVector> rows) {
        List<BigInteger> basis = new ArrayList<>();
        for (BitVector row : rows) {
            BigInteger rest = BigInteger.ZERO;
            for (int bit : row.support()) {
                rest = rest.setBit(bit);
            }
            for (BigInteger earlier : basis) {
                rest = rest.min(rest.xor(earlier));
            }
            if (rest.signum() != 0) {
                basis.add(rest);
            }
        }
        return basis.size();
    }

    @Test
    void theRowSpaceIsInReducedEchelonForm() {
        for (Matrix matrix : samples()) {
            Subspace space = matrix.rowSpace();
            assertEquals(plainRank(matrix.rowVectors()), space.dimension());
            assertTrue(matrix.rowVectors().stream().allMatch(space::contains));
            BitVector pivots = BitVector.of(columns, space.pivots());
            for (int i = 0; i < space.dimension(); i++) {
                assertEquals(
                        BitVector.of(columns, pivots.support()[i]),
                        space.basis().get(i).and(pivots));
            }
        }
    }

    @Test
    void theKernelHasTheRightSizeAndIsKilled() {
        for (Matrix matrix : samples()) {
            assertEquals(columns - matrix.rank(), matrix.kernel().dimension());
            assertTrue(matrix.kernel().basis().stream()
                    .allMatch(x -> matrix.times(x).isZero()));
            assertEquals(matrix.rowSpace(), matrix.kernel().orthogonal());
        }
    }

    @Test
    void solvesExactlyTheImage() {
        Random random = new Random(1);
        for (Matrix matrix : samples()) {
            BitVector reachable = matrix.times(BitVectorTest.random(random, columns));
            assertEquals(Optional.of(reachable), matrix.solve(reachable).map(matrix::times));
            BitVector any = BitVectorTest.random(random, matrix.rows());
            assertEquals(matrix.image().contains(any), matrix.solve(any).isPresent());
        }
    }

    @Test
    void sumsIntersectionsAndQuotientsHaveMatchingDimensions() {
        List<Matrix> samples = samples();
        for (int i = 1; i < samples.size(); i++) {
            Subspace u = samples.get(i - 1).rowSpace();
            Subspace v = samples.get(i).rowSpace();
            Subspace common = u.intersection(v);
            assertTrue(u.contains(common) && v.contains(common));
            assertEquals(u.dimension() + v.dimension(), u.sum(v).dimension() + common.dimension());
            assertEquals(u.dimension() - common.dimension(), u.basisModulo(v).size());
            assertEquals(u.sum(v), v.sum(Subspace.span(columns, u.basisModulo(v))));
        }
    }

    @Test
    void sparseAndDenseAgree() {
        Random random = new Random(2);
        for (Matrix matrix : samples()) {
            SparseMatrix sparse = SparseMatrix.of(columns, matrix.rowVectors());
            BitVector x = BitVectorTest.random(random, columns);
            assertEquals(matrix.times(x), sparse.times(x));
            assertEquals(matrix.transpose(), sparse.transpose().dense());
            assertEquals(sparse, sparse.transpose().transpose());
            assertEquals(matrix.rowSpace(), sparse.stack(sparse).rowSpace());
        }
    }
}
