package org.almanac.nodes.prepare.builder;

import org.almanac.nodes.series.ValueNames;

/** What a value column holds, which decides how its rows are combined. */
enum Measure {
    /** Quantities and amounts, which add up. */
    FLOW,
    /** Prices, rates, stocks and measurements. */
    LEVEL,
    UNKNOWN;

    static Measure named(String name) {
        return ValueNames.isLevel(name) ? LEVEL : ValueNames.isFlow(name) ? FLOW : UNKNOWN;
    }
}
