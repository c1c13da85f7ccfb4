package org.qdcert.algebra;

/** A finite group, abelian or not, whose elements are numbered from 0. */
public sealed interface FiniteGroup permits PermutationGroup, TableGroup {
    /** The number of elements. */
    int order();

    /** The neutral element. */
    int identity();

    /** The product of two elements, in this order. */
    int times(int left, int right);

    /** A power of an element; the exponent may be negative. */
    default int power(int element, long exponent) {
        int result = identity();
        int square = element;
        for (int rest = Math.floorMod(exponent, order()); rest > 0; rest >>= 1) {
            result = (rest & 1) == 1 ? times(result, square) : result;
            square = times(square, square);
        }
        return result;
    }
}
