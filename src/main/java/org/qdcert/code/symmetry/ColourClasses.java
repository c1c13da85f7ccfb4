package org.qdcert.code.symmetry;

/** The qubits of a coloured graph, grouped by colour in a hash table. */
final class ColourClasses {
    private final long[] colours;

    /** For each slot, 1 plus the first qubit of its class, or 0 when the slot is empty. */
    private final int[] first;

    private final int[] sizes;
    private final int count;
    private final int largest;

    ColourClasses(long[] colours, int qubits) {
        this.colours = colours;
        first = new int[4 * Integer.highestOneBit(qubits)];
        sizes = new int[first.length];
        int classes = 0;
        int top = 0;
        for (int qubit = 0; qubit < qubits; qubit++) {
            int slot = slot(first, colours, colours[qubit]);
            if (sizes[slot]++ == 0) {
                first[slot] = qubit + 1;
                classes++;
            }
            if (sizes[slot] > sizes[top]) {
                top = slot;
            }
        }
        count = classes;
        largest = first[top] - 1;
    }

    private static int slot(int[] first, long[] colours, long colour) {
        int slot = (int) colour & first.length - 1;
        while (first[slot] != 0 && colours[first[slot] - 1] != colour) {
            slot = slot + 1 & first.length - 1;
        }
        return slot;
    }

    int count() {
        return count;
    }

    /** Returns the first qubit of a largest class. */
    int largest() {
        return largest;
    }

    /** Returns the first qubit of a colour, or -1 if none has it. */
    int firstOf(long colour) {
        return first[slot(first, colours, colour)] - 1;
    }
}
