package org.qdcert.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.section;

import j2html.tags.DomContent;
import java.util.List;

/** A titled part of a page. */
record Section(String id, String title, List<Block> blocks) {
    Section(String id, String title, Block... blocks) {
        this(id, title, List.of(blocks));
    }

    DomContent html() {
        return section(h2(title), each(blocks, Block::html)).withId(id);
    }
}
