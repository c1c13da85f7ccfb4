package org.qdcert.code;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.qdcert.BadInputException;

/** The codes that Rowshan and Devitt study, and the two larger ones of Bravyi et al. (2024). */
public final class NamedCodes {
    private NamedCodes() {}

    public static List<String> names() {
        return List.of("bb18", "bb72", "bb90", "bb108", "bb144", "gross", "bb288", "bb360", "bb756");
    }

    /** The code of this name, in any case. */
    public static Optional<BbCode> find(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "bb18" -> code(3, 3, "x+y+xy", "x^2+y^2+x^2y^2");
            case "bb72" -> code(6, 6, "x^3+y+y^2", "y^3+x+x^2");
            case "bb90" -> code(15, 3, "x^9+y+y^2", "1+x^2+x^7");
            case "bb108" -> code(9, 6, "x^3+y+y^2", "y^3+x+x^2");
            case "bb144", "gross" -> code(12, 6, "x^3+y+y^2", "y^3+x+x^2");
            case "bb288" -> code(12, 12, "x^3+y^2+y^7", "y^3+x+x^2");
            case "bb360" -> code(30, 6, "x^9+y+y^2", "y^3+x^25+x^26");
            case "bb756" -> code(21, 18, "x^3+y^10+y^17", "y^5+x^3+x^19");
            default -> Optional.empty();
        };
    }

    public static BbCode get(String name) {
        Optional<BbCode> code = find(name);
        if (code.isEmpty()) {
            throw new BadInputException("unknown code '" + name + "'; the names are " + String.join(", ", names()));
        }
        return code.get();
    }

    private static Optional<BbCode> code(int l, int m, String a, String b) {
        return Optional.of(BbCode.parse(l, m, a, b));
    }
}
