package org.almanac.nodes.internal.totals.sums;

import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;

/**
 * The times of one series.
 *
 * @param length 0 for a new product
 */
public record Span(TimeAxis axis, int length) {
    Moment last() {
        return axis.moment(length - 1);
    }

    public String lastLabel() {
        return axis.label(length - 1);
    }
}
