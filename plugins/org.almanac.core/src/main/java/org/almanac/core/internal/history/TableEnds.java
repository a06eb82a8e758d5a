package org.almanac.core.internal.history;

import java.util.List;
import java.util.TreeMap;
import org.almanac.core.series.TimeSeries;

/** How the series of a table end, in whole counts, so that summaries merge in any order to the same value. */
public record TableEnds(List<EndCounts> ends) {
    public static final TableEnds EMPTY = new TableEnds(List.of());

    /** Only the latest end times are kept; more than one, as a stray row may lie after the table's true end. */
    private static final int MOST_ENDS = 8;

    /**
     * The summary of one series.
     *
     * @param end the time of its last point, on any scale that all series share
     */
    public static TableEnds of(TimeSeries series, long end) {
        return new TableEnds(List.of(EndCounts.of(series, end)));
    }

    public TableEnds merge(TableEnds other) {
        TreeMap<Long, EndCounts> merged = new TreeMap<>();
        ends.forEach(counts -> merged.put(counts.end(), counts));
        other.ends.forEach(counts -> merged.merge(counts.end(), counts, EndCounts::plus));
        return new TableEnds(
                merged.descendingMap().values().stream().limit(MOST_ENDS).toList());
    }

    /** For a series of the given length, from those that end at the same time. */
    public TableEvidence evidence(long end, int length) {
        return ends.stream()
                .filter(counts -> counts.end() == end)
                .map(counts -> counts.evidence(length))
                .findFirst()
                .orElse(TableEvidence.NONE);
    }
}
