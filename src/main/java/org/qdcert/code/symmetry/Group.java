package org.qdcert.code.symmetry;

import java.util.List;

/**
 * A group of qubit permutations.
 *
 * @param order the number of elements; a lower bound if the search for them ran out of work
 */
record Group(List<int[]> generators, double order) {}
