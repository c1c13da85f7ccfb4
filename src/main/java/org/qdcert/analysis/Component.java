package org.qdcert.analysis;

/** Where a logical class lies in the exact sequence. Every operator of a class has the same component. */
public enum Component {
    /** The projection is zero: the class has a representative on one block, though perhaps not a lightest one. */
    ANNIHILATOR("annihilator"),
    /** The projection is not zero. */
    COLON("colon");

    private final String label;

    Component(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
