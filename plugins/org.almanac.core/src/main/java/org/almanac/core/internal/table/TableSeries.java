package org.almanac.core.internal.table;

import java.util.List;
import org.almanac.core.series.TimeSeries;

/**
 * One series of a table.
 *
 * @param keys a text for each key column
 * @param start the time of its first point on the table's common clock, which counts points
 */
public record TableSeries(List<String> keys, long start, TimeSeries series) {
    public TableSeries {
        keys = List.copyOf(keys);
    }

    /** The time after its last point. */
    public long end() {
        return start + series.length();
    }

    /** Its points from one time up to another; there may be none. */
    public TableSeries between(long from, long to) {
        int last = (int) (Math.max(start, Math.min(to, end())) - start);
        int first = (int) (Math.max(start, Math.min(from, start + last)) - start);
        return last - first == series.length() ? this : new TableSeries(keys, start + first, series.slice(first, last));
    }
}
