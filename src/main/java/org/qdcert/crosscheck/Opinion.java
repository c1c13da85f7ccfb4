package org.qdcert.crosscheck;

import java.util.List;
import java.util.Locale;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.qdcert.code.Witness;

/**
 * What one method says about one value.
 *
 * @param reason what the method established, for a person
 * @param witness the target that the method found, already tested
 */
public record Opinion(
        Method method,
        Answer answer,
        String reason,
        @Nullable Witness witness) {
    /** Only {@link #AGREES} supports the value, and only {@link #DISAGREES} speaks against it. */
    public enum Answer {
        AGREES,
        DISAGREES,
        OUT_OF_TIME,
        TOO_LARGE;

        /** The answer in words. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Whether some method confirmed the value and none contradicted it. */
    public static boolean agree(List<Opinion> opinions) {
        return !disagree(opinions) && opinions.stream().anyMatch(each -> each.answer == Answer.AGREES);
    }

    /** Whether some method contradicted the value. */
    public static boolean disagree(List<Opinion> opinions) {
        return opinions.stream().anyMatch(each -> each.answer == Answer.DISAGREES);
    }
}
