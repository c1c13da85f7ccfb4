package org.qdcert.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qdcert.code.Limits;
import org.qdcert.code.ObservableCode;

/**
 * Stim's detector error models. Column j is the j-th {@code error} once loops are unrolled, so a
 * witness names instructions of the flattened model.
 */
final class ErrorModel {
    static final Pattern SIGN = Pattern.compile(
            "(?i)\\s*(error\\s*[(\\[]|repeat\\s+\\d+\\s*\\{|(detector|logical_observable|shift_detectors)\\s*([(\\[]|[DL]?\\d))");

    private static final int MAX_NESTING = 32;
    private static final Pattern TAG = Pattern.compile("^(\\s*\\w+)\\[[^\\]]*\\]");
    private static final Pattern INSTRUCTION = Pattern.compile("(?s)(\\w++)\\s*+(?:\\(([^)]*+)\\))?+(.*)");
    // Counts stop growing here: far past every limit, and a product of two still fits a long.
    private static final long HUGE = Integer.MAX_VALUE;

    private final Lines lines;
    private final MatrixBuilder detectors;
    private final MatrixBuilder observables;
    private int detectorCount;
    private int observableCount;
    private int errorCount;

    /** Something that yields errors, at a detector offset from the start of its block. */
    private sealed interface Step {}

    private record Mechanism(long offset, int[] detectors, int[] observables, Place place) implements Step {}

    private record Loop(long offset, long times, Block body) implements Step {}

    /** The steps of a block, with the errors and the shift of one pass through it. */
    private record Block(List<Step> steps, long errors, long shift) {}

    private record Instruction(String name, String arguments, List<String> targets) {}

    private ErrorModel(TextInput input) {
        // A tag may hold '#', so it goes first.
        lines = new Lines(
                input,
                line -> Lines.before(TAG.matcher(line).replaceFirst("$1"), "#").strip());
        detectors = new MatrixBuilder(input.source());
        observables = new MatrixBuilder(input.source());
    }

    static ObservableCode read(TextInput input) {
        ErrorModel model = new ErrorModel(input);
        model.unroll(model.block(0, input.place()), 0);
        if (model.observableCount == 0) {
            throw input.place().error("no error flips a logical observable (L0, L1, ...), so there is no distance");
        }
        return Assembly.observables(
                model.detectors.build(model.detectorCount, model.errorCount),
                model.observables.build(model.observableCount, model.errorCount));
    }

    /** Parses up to the closing brace, and refuses a model that is too large before it is unrolled. */
    private Block block(int depth, Place opening) {
        List<Step> steps = new ArrayList<>();
        long errors = 0;
        long shift = 0;
        while (!ends(depth, opening)) {
            Place place = lines.place();
            Instruction instruction = instruction();
            switch (instruction.name()) {
                case "error" -> {
                    steps.add(mechanism(instruction, shift));
                    errors++;
                }
                case "repeat" -> {
                    Loop loop = loop(instruction, shift, depth);
                    if (loop.times() * loop.body().errors() > 0) {
                        steps.add(loop);
                    }
                    errors += loop.times() * loop.body().errors();
                    shift += loop.times() * loop.body().shift();
                }
                case "shift_detectors" -> shift += count(instruction.targets());
                case "detector" -> indices(instruction.targets(), "D");
                case "logical_observable" -> indices(instruction.targets(), "L");
                default ->
                    throw place.error(Place.quote(instruction.name())
                            + " is not an instruction of a detector error model; to make one from a circuit,"
                            + " run 'stim analyze_errors'");
            }
            shift = Math.min(shift, HUGE);
            if (errors > Limits.MAX_QUBITS) {
                throw place.error("the model unrolls to more than the limit of " + Limits.MAX_QUBITS + " errors");
            }
        }
        return new Block(steps, errors, shift);
    }

    /** Moves to the next line, and tells whether the block ends there. */
    private boolean ends(int depth, Place opening) {
        boolean more = lines.next();
        if (!more && depth > 0) {
            throw opening.error("this 'repeat' block is never closed");
        }
        boolean brace = more && "}".equals(lines.text());
        if (brace && depth == 0) {
            throw lines.error("this '}' closes no block");
        }
        return brace || !more;
    }

    private Instruction instruction() {
        Matcher parts = INSTRUCTION.matcher(lines.text());
        if (!parts.matches()) {
            throw lines.error("expected an instruction, not " + Place.quote(lines.text()));
        }
        String arguments = parts.group(2);
        String targets = String.valueOf(parts.group(3)).replace("{", " { ").replace('^', ' ');
        return new Instruction(
                String.valueOf(parts.group(1)).toLowerCase(Locale.ROOT),
                arguments == null ? "" : arguments.strip(),
                Lines.split(targets.toUpperCase(Locale.ROOT), " \t"));
    }

    private Loop loop(Instruction repeat, long offset, int depth) {
        List<String> targets = repeat.targets();
        if (targets.size() != 2 || !"{".equals(targets.get(1))) {
            throw lines.error("expected 'repeat COUNT {'");
        }
        if (depth == MAX_NESTING) {
            throw lines.error("'repeat' blocks nest deeper than the limit of " + MAX_NESTING);
        }
        long times = count(targets.subList(0, 1));
        return new Loop(offset, times, block(depth + 1, lines.place()));
    }

    private long count(List<String> targets) {
        long count = targets.size() == 1 ? Numbers.whole(targets.get(0)).orElse(-1) : -1;
        if (count < 0) {
            throw lines.error("expected one whole number, not " + Place.quote(String.join(" ", targets)));
        }
        return Math.min(count, HUGE);
    }

    private Mechanism mechanism(Instruction error, long offset) {
        double probability = Numbers.isNumber(error.arguments()) ? Double.parseDouble(error.arguments()) : -1;
        if (probability < 0 || probability > 1) {
            throw lines.error("'error' needs one probability from 0 to 1, not " + Place.quote(error.arguments()));
        }
        List<String> targets = error.targets();
        int[] flipped = indices(targets.stream().filter(t -> t.startsWith("L")).toList(), "L");
        int[] fired = indices(targets.stream().filter(t -> !t.startsWith("L")).toList(), "D");
        // An error that never happens keeps its number, as a column of zeros.
        return probability == 0
                ? new Mechanism(offset, new int[0], new int[0], lines.place())
                : new Mechanism(offset, fired, flipped, lines.place());
    }

    private int[] indices(List<String> targets, String letter) {
        int[] indices = new int[targets.size()];
        for (int i = 0; i < indices.length; i++) {
            String target = targets.get(i);
            if (!target.startsWith(letter)) {
                throw lines.error("expected a target like " + letter + "0, not " + Place.quote(target));
            }
            indices[i] = Numbers.inRange(
                    target.substring(1), 0, Limits.MAX_ROWS - 1, "the index after " + letter, lines.place());
        }
        return indices;
    }

    private void unroll(Block block, long start) {
        for (Step step : block.steps()) {
            if (step instanceof Mechanism error) {
                add(error, start + error.offset());
            } else if (step instanceof Loop loop) {
                for (long pass = 0; pass < loop.times(); pass++) {
                    unroll(
                            loop.body(),
                            start + loop.offset() + pass * loop.body().shift());
                }
            }
        }
    }

    private void add(Mechanism error, long offset) {
        int line = error.place().line();
        for (int relative : error.detectors()) {
            if (offset + relative >= Limits.MAX_ROWS) {
                throw error.place()
                        .error("once shifted, a detector is past the limit of " + Limits.MAX_ROWS + " detectors");
            }
            int detector = (int) (offset + relative);
            detectors.add(detector, errorCount, line);
            detectorCount = Math.max(detectorCount, detector + 1);
        }
        for (int observable : error.observables()) {
            observables.add(observable, errorCount, line);
            observableCount = Math.max(observableCount, observable + 1);
        }
        errorCount++;
    }
}
