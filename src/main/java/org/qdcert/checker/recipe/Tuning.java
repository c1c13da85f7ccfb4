package org.qdcert.checker.recipe;

import java.util.Arrays;

/** The numbers of a {@code tuning} line, under their names in docs/recipes.md. */
public record Tuning(int limit, int patience, int start, int lean, int touch, int[] boosts) {
    private static final int FIXED_NUMBERS = 5;
    private static final int MAX_FACTOR = 64;
    private static final int MAX_SHIFT = 16;

    /** Returns whether a line is one that diffusion can use. */
    public static boolean isValid(int[] line) {
        if (line.length < FIXED_NUMBERS) {
            return false;
        }
        Tuning tuning = of(line);
        return tuning.limit >= 1
                && tuning.limit <= MAX_FACTOR
                && tuning.start <= Diffusion.UNIT
                && tuning.lean <= MAX_FACTOR
                && Arrays.stream(tuning.boosts).allMatch(boost -> boost <= MAX_FACTOR);
    }

    /** Names the numbers of a valid line. */
    public static Tuning of(int[] line) {
        return new Tuning(
                line[0], line[1], line[2], line[3], line[4], Arrays.copyOfRange(line, FIXED_NUMBERS, line.length));
    }

    /** Returns whether the order runs another round after one that left this gap. */
    public boolean goesOn(int round, long gap) {
        return round < limit && gap <= patience >> Math.min(round - 1, MAX_SHIFT);
    }
}
