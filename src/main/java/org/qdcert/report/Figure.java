package org.qdcert.report;

import static j2html.TagCreator.button;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.span;

import j2html.tags.DomContent;

/** A drawing with its caption. The name is that of its SVG file. */
record Figure(String name, Drawing drawing, String caption) implements Block {
    @Override
    public DomContent html() {
        DomContent save = button("Save SVG").withType("button").withData("save-svg", name + ".svg");
        return figure(drawing.svg(), figcaption(span(Text.printable(caption)), save))
                .withId("figure-" + name);
    }
}
