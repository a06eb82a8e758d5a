package org.almanac.nodes.view;

import java.util.Optional;

/** Blocks that are already JSON. */
final class Written extends Block {
    private final String blocks;

    private final Optional<Chart> chart;

    Written(String blocks, Optional<Chart> chart) {
        this.blocks = blocks;
        this.chart = chart;
    }

    @Override
    Optional<Chart> chart() {
        return chart;
    }

    @Override
    void write(Json json) {
        json.raw(blocks);
    }
}
