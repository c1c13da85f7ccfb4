package org.qdcert.report;

/** A plotted symbol. Marks that share a figure differ in shape, so that none depends on its colour. */
record Mark(Shape shape, String fill, String stroke) {
    enum Shape {
        CIRCLE,
        SQUARE,
        DIAMOND,
        TRIANGLE,
        CROSS;

        /** The outline around the origin. The shapes cover about the same area. */
        String path(double radius) {
            return switch (this) {
                case CIRCLE ->
                    "M-R 0aR R 0 1 0 D 0aR R 0 1 0 -D 0z"
                            .replace("R", Text.decimal(radius))
                            .replace("D", Text.decimal(2 * radius));
                case SQUARE -> scaled("M-R -RHRVRH-Rz", 0.9 * radius);
                case DIAMOND -> scaled("M0 -RLR 0 0 R -R 0z", 1.2 * radius);
                case TRIANGLE -> scaled("M0 -RLR RH-Rz", radius);
                case CROSS -> scaled("M-R -RLR RM-R RLR -R", radius);
            };
        }

        private static String scaled(String template, double radius) {
            return template.replace("R", Text.decimal(radius));
        }
    }

    static Mark solid(Shape shape, String colour) {
        return new Mark(shape, colour, colour);
    }

    static Mark hollow(Shape shape, String colour) {
        return new Mark(shape, Drawing.PAPER, colour);
    }
}
