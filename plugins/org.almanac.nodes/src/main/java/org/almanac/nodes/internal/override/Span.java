package org.almanac.nodes.internal.override;

import org.almanac.nodes.internal.forecasts.Period;

/**
 * A stretch of the local clock that an override names, without its end.
 *
 * @param doubt what was assumed, which the planner should check; may be empty
 */
record Span(long from, long to, String doubt) {
    static final Span ALWAYS = new Span(Long.MIN_VALUE, Long.MAX_VALUE, "");

    boolean holds(Period period) {
        return from <= period.anchor() && period.anchor() < to;
    }

    Span doubting(String text) {
        return new Span(from, to, text);
    }
}
