package org.qdcert.crosscheck;

import org.qdcert.BadInputException;

/** A way to decide a distance without the search. */
public enum Method {
    SAT("sat", "SAT4J"),
    INTEGER_PROGRAM("ilp", "integer program"),
    SUPPORT_EXCLUSION("exclusion", "support exclusion"),
    EXHAUSTIVE("exhaustive", "exhaustive enumeration");

    private final String label;
    private final String title;

    Method(String label, String title) {
        this.label = label;
        this.title = title;
    }

    /** The method with this label, in any case. */
    public static Method parse(String text) {
        for (Method method : values()) {
            if (method.label.equalsIgnoreCase(text.strip())) {
                return method;
            }
        }
        throw new BadInputException("unknown method '" + text + "'; choose sat, ilp, exclusion or exhaustive");
    }

    /** The name on the command line and in JSON. */
    public String label() {
        return label;
    }

    /** The name for a person. */
    public String title() {
        return title;
    }

    TargetFinder finder() {
        return switch (this) {
            case SAT -> new SatFinder();
            case INTEGER_PROGRAM -> new ProgramFinder();
            case SUPPORT_EXCLUSION -> new SupportExclusion();
            case EXHAUSTIVE -> new Exhaustive();
        };
    }
}
