package org.almanac.nodes.view;

import java.util.List;
import java.util.Optional;

/** One piece of a page. All text in it is shown as text, never read as markup. */
public abstract sealed class Block permits Chart, Grid, Facts, Text, Written {
    abstract void write(Json json);

    /** The first chart in this block. */
    Optional<Chart> chart() {
        return Optional.empty();
    }

    static Optional<Chart> firstChart(List<Block> blocks) {
        return blocks.stream().flatMap(block -> block.chart().stream()).findFirst();
    }
}
