package org.qdcert.report;

import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.Stream;

/** One part of a section of a page. */
sealed interface Block permits Figure, Table, Block.Markup, Block.Group, Block.Folded {
    DomContent html();

    /** This block, or the blocks that it groups. */
    default Stream<Block> parts() {
        return Stream.of(this);
    }

    static Block paragraph(String words) {
        return new Markup(p(Text.printable(words)));
    }

    /** Says what the page leaves out, and why. */
    static Block leftOut(String words) {
        return new Markup(p(strong("Left out: "), text(Text.printable(words))).withClass("left-out"));
    }

    /** Blocks that stand side by side where there is room. */
    static Block columns(Block... blocks) {
        return new Group("columns", List.of(blocks));
    }

    record Markup(DomContent html) implements Block {}

    record Group(String style, List<Block> blocks) implements Block {
        @Override
        public DomContent html() {
            return div(each(blocks, Block::html)).withClass(style);
        }

        @Override
        public Stream<Block> parts() {
            return blocks.stream().flatMap(Block::parts);
        }
    }

    /** A block that is shown on request. */
    record Folded(String title, Block block) implements Block {
        @Override
        public DomContent html() {
            return details(summary(title), block.html());
        }

        @Override
        public Stream<Block> parts() {
            return block.parts();
        }
    }
}
