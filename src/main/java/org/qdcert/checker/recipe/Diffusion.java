package org.qdcert.checker.recipe;

/** The diffusion recipe, at work on one node in each of some lanes. No implementation needs trust. */
public interface Diffusion {
    /** The integer that stands for the weight of one qubit. */
    short UNIT = 512;

    /** Makes an instance for one thread. */
    @FunctionalInterface
    interface Factory {
        /** Returns the recipe for a proof. */
        Diffusion create(Setting setting);
    }

    /** Returns the number of lanes, from 1 to 32. */
    int lanes();

    /** Starts a lane afresh, on the node with these qubits not free and these checks unsatisfied. */
    void load(int lane, long[] notFree, long[] syndrome);

    /** Does one round in every lane. */
    void round();

    /** Returns the recipe's own sum of the values of the checks. */
    int bound(int lane);

    /** Returns the margin of a free qubit in the last round. */
    int margin(int lane, int qubit);

    /** Returns all shares; that of an edge in a lane is at the edge's slot plus the lane. */
    short[] shares();

    /** Returns where the shares of a base check's qubit start. */
    int slot(int check, int qubit);
}
