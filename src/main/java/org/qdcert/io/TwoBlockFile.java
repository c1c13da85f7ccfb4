package org.qdcert.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qdcert.algebra.FiniteGroup;
import org.qdcert.algebra.PermutationGroup;
import org.qdcert.algebra.TableGroup;
import org.qdcert.code.CssCode;
import org.qdcert.code.TwoBlock;

/** A two-block code: a finite group, by generators or by its table, and two sums of its elements. */
final class TwoBlockFile {
    static final Pattern SIGN = Pattern.compile("(?i)\\s*(generator\\s+\\w+\\s*:?=|table[\\s,;]*$)");

    private static final int MAX_TERMS = 100;
    private static final int MAX_SUM_LENGTH = 10_000;
    private static final Pattern GENERATOR = Pattern.compile("(?i)generator\\s+([a-z]\\w*)\\s*:?=(.*)");
    private static final Pattern TABLE = Pattern.compile("(?i)table[\\s,;]*");
    private static final Pattern SUM = Pattern.compile("(?i)([ab])\\s*:?=(.*)");
    private static final Pattern FACTOR = Pattern.compile("(\\w+)(?:\\^\\(?(-?\\d{1,18})\\)?)?");

    private final Lines lines;
    private final Map<String, int[]> generators = new LinkedHashMap<>();
    private final List<int[]> table = new ArrayList<>();
    private final Map<String, Sum> sums = new HashMap<>();
    private final Map<String, Integer> elements = new HashMap<>();
    private boolean inTable;
    private Place groupPlace;

    private record Sum(String text, Place place) {}

    private TwoBlockFile(TextInput input) {
        lines = new Lines(input);
        groupPlace = input.place();
    }

    static CssCode read(TextInput input) {
        TwoBlockFile file = new TwoBlockFile(input);
        while (file.lines.next()) {
            file.line(file.lines.text().strip());
        }
        if (file.generators.isEmpty() == file.table.isEmpty()) {
            throw input.place().error("give the group either by 'generator' lines or by a 'table'");
        }
        FiniteGroup group = file.table.isEmpty() ? file.generated() : file.tabulated();
        int[] a = file.terms(group, "a", input.place());
        int[] b = file.terms(group, "b", input.place());
        return Assembly.at(input.place(), () -> TwoBlock.code(group, a, b));
    }

    private void line(String text) {
        Matcher generator = GENERATOR.matcher(text);
        Matcher sum = SUM.matcher(text);
        if (generator.matches()) {
            generator(String.valueOf(generator.group(1)), String.valueOf(generator.group(2)));
        } else if (sum.matches()) {
            String name = String.valueOf(sum.group(1)).toLowerCase(Locale.ROOT);
            if (sums.put(name, new Sum(String.valueOf(sum.group(2)), lines.place())) != null) {
                throw lines.error("'" + name + "' is given twice");
            }
        } else if (TABLE.matcher(text).matches()) {
            inTable = true;
            groupPlace = lines.place();
        } else if (inTable) {
            tableRow(Lines.split(text, " \t,;[]"));
        } else {
            throw lines.error(
                    "expected 'generator NAME = ...', 'table', 'a = ...' or 'b = ...', not " + Place.quote(text));
        }
    }

    private void generator(String name, String permutation) {
        if (generators.size() == PermutationGroup.MAX_GENERATORS) {
            throw lines.error("there are more than the limit of " + PermutationGroup.MAX_GENERATORS + " generators");
        }
        if (generators.put(name, Permutations.parse(permutation, lines.place())) != null) {
            throw lines.error("the generator " + Place.quote(name) + " is given twice");
        }
    }

    private void tableRow(List<String> words) {
        if (words.isEmpty()) {
            return;
        }
        int order = table.isEmpty() ? words.size() : table.get(0).length;
        if (order > TableGroup.MAX_ORDER) {
            throw lines.error("a table is limited to " + TableGroup.MAX_ORDER + " elements; give generators instead");
        }
        if (words.size() != order || table.size() == order) {
            throw lines.error(
                    "the count does not match: the table must have " + order + " rows of " + order + " entries");
        }
        table.add(words.stream()
                .mapToInt(word -> Numbers.inRange(word, 0, order, "an entry", lines.place()))
                .toArray());
    }

    private FiniteGroup generated() {
        PermutationGroup group =
                Assembly.at(groupPlace, () -> PermutationGroup.generatedBy(List.copyOf(generators.values())));
        generators.forEach((name, permutation) -> elements.put(name, group.indexOf(permutation)));
        return group;
    }

    private FiniteGroup tabulated() {
        // Every row of a group's table holds every element, so the first tells how they are numbered.
        int first = Arrays.stream(table.get(0)).min().orElse(0) == 0 ? 0 : 1;
        for (int element = 0; element < table.size(); element++) {
            elements.put("g" + (element + first), element);
            elements.put("G" + (element + first), element);
        }
        return Assembly.at(groupPlace, () -> TableGroup.of(table.toArray(int[][]::new), first));
    }

    /** The elements of a sum, after equal ones have cancelled. */
    private int[] terms(FiniteGroup group, String name, Place file) {
        Sum sum = sums.get(name);
        if (sum == null) {
            throw file.error("the line '" + name + " = ...' is missing");
        }
        String[] terms = sum.text().replace(';', ' ').split("\\+", MAX_TERMS + 1);
        if (terms.length > MAX_TERMS || sum.text().length() > MAX_SUM_LENGTH) {
            throw sum.place()
                    .error("a sum is limited to " + MAX_TERMS + " terms and " + MAX_SUM_LENGTH + " characters");
        }
        BitSet support = new BitSet();
        for (String term : terms) {
            support.flip(product(group, term, sum.place()));
        }
        if (support.isEmpty()) {
            throw sum.place().error("the terms of '" + name + "' cancel to 0");
        }
        return support.stream().toArray();
    }

    private int product(FiniteGroup group, String term, Place place) {
        List<String> factors = Lines.split(term.replace("**", "^").replaceAll("\\s*\\^\\s*", "^"), " \t*");
        if (factors.isEmpty()) {
            throw place.error("a term is missing beside a '+'");
        }
        int product = group.identity();
        for (String factor : factors) {
            Matcher parts = FACTOR.matcher(factor);
            Integer base = parts.matches() ? elements.get(String.valueOf(parts.group(1))) : null;
            if (base != null) {
                String exponent = parts.group(2);
                product = group.times(product, group.power(base, exponent == null ? 1 : Long.parseLong(exponent)));
            } else if (!"1".equals(factor)) {
                throw place.error(Place.quote(factor) + " is not 1 or a power of "
                        + (table.isEmpty()
                                ? "a generator; put * between factors"
                                : "an element of the table, such as g1"));
            }
        }
        return product;
    }
}
