package org.qdcert.report;

import j2html.TagCreator;
import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** An SVG picture under construction. It uses no style sheet, so that it looks the same in a file of its own. */
final class Drawing {
    static final String INK = "#1b2433";
    static final String MUTED = "#586377";
    static final String RULE = "#c9d0dc";
    static final String PANEL = "#f3f5f9";
    static final String PAPER = "#ffffff";
    static final String BLUE = "#1757a6";
    static final String ORANGE = "#d9730d";
    static final String GREEN = "#0b7a5c";
    static final String RED = "#b3261e";
    static final double FONT = 13;

    /** Wide enough for a figure, and narrow enough for its labels to be read on a phone. */
    static final double WIDTH = 480;

    /** A generous mean width of a character, for laying out labels without measuring them. */
    static final double CHARACTER = 0.56 * FONT;

    enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final double width;
    private final double height;
    private final String description;
    private final List<DomContent> elements = new ArrayList<>();
    private final Set<DomContent> hidden = Collections.newSetFromMap(new IdentityHashMap<>());

    Drawing(double width, double height, String description) {
        this.width = width;
        this.height = height;
        this.description = description;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    String description() {
        return description;
    }

    /** Adds an element, given its attributes as names and values in turn. */
    ContainerTag<?> add(String name, Object... attributes) {
        ContainerTag<?> element = element(name, attributes);
        elements.add(element);
        return element;
    }

    ContainerTag<?> line(double x1, double y1, double x2, double y2, String colour) {
        return add("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour);
    }

    ContainerTag<?> box(double x, double y, double w, double h, String fill) {
        return add("rect", "x", x, "y", y, "width", w, "height", h, "fill", fill);
    }

    ContainerTag<?> label(double x, double y, Anchor anchor, String colour, String words) {
        String side = anchor.name().toLowerCase(Locale.ROOT);
        ContainerTag<?> label = add("text", "x", x, "y", y, "text-anchor", side, "fill", colour);
        label.withText(Text.printable(words));
        return label;
    }

    ContainerTag<?> mark(Mark mark, double x, double y, double radius) {
        String place = "translate(" + Text.decimal(x) + " " + Text.decimal(y) + ")";
        return add(
                "path",
                "d",
                mark.shape().path(radius),
                "transform",
                place,
                "fill",
                mark.fill(),
                "stroke",
                mark.stroke(),
                "stroke-width",
                Math.min(1.4, radius / 2.5));
    }

    /** Draws another picture inside this one. */
    void place(Drawing other, double x, double y, double scale) {
        String transform =
                "translate(" + Text.decimal(x) + " " + Text.decimal(y) + ") scale(" + Text.decimal(scale) + ")";
        add("g", "transform", transform).with(other.elements);
    }

    static void tooltip(ContainerTag<?> element, String words) {
        element.with(TagCreator.tag("title").withText(Text.printable(words)));
    }

    /** Keeps an element for the page's script to show. A saved file leaves it out. */
    void hide(ContainerTag<?> element) {
        element.attr("display", "none");
        hidden.add(element);
    }

    /** The picture within a page. */
    DomContent svg() {
        return svg(elements);
    }

    /** The text of its own file. */
    String file() {
        return svg(elements.stream()
                                .filter(element -> !hidden.contains(element))
                                .toList())
                        .render() + "\n";
    }

    private DomContent svg(List<DomContent> content) {
        String view = "0 0 " + Text.decimal(width) + " " + Text.decimal(height);
        ContainerTag<?> svg = element(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "viewBox",
                view,
                "width",
                width,
                "height",
                height,
                "role",
                "img",
                "aria-label",
                Text.printable(description),
                "font-family",
                "Helvetica, Arial, sans-serif",
                "font-size",
                FONT);
        svg.with(element("rect", "width", width, "height", height, "rx", 8, "fill", PAPER));
        svg.with(content);
        return svg;
    }

    static ContainerTag<?> element(String name, Object... attributes) {
        ContainerTag<?> element = TagCreator.tag(name);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            element.attr(attributes[i].toString(), value instanceof Double number ? Text.decimal(number) : value);
        }
        return element;
    }
}
