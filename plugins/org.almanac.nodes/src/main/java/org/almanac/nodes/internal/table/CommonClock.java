package org.almanac.nodes.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.table.Row;

/** Places the series of a table on one count of points, so that models of the table can tell what came before what. */
public final class CommonClock {
    private CommonClock() {}

    /** Readers give the same key different types in different files, so a whole number has one spelling. */
    public static List<String> keys(Row key) {
        return IntStream.range(0, key.size())
                .mapToObj(i -> key.get(i) instanceof Double number && number == Math.rint(number)
                        ? Long.toString(number.longValue())
                        : key.text(i))
                .toList();
    }

    public static TableSeries place(KeyedSeries series) {
        return place(series, series.series());
    }

    /** Other values that begin where the series does. */
    public static TableSeries place(KeyedSeries series, TimeSeries values) {
        return new TableSeries(keys(series.key()), series.commonStart(), values);
    }

    /** How many of its points lie before an instant. This also compares series that have different opening days. */
    public static int pointsBefore(KeyedSeries series, long instant) {
        int low = 0;
        int high = series.series().length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (series.axis().moment(middle).instant() < instant) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The series as it could have been known before a time: gaps that were filled from later points are filled anew. */
    public static TableSeries knownBefore(KeyedSeries series, long cut) {
        long start = series.commonStart();
        int known = (int) (Math.max(start, Math.min(cut, start + series.series().length())) - start);
        return place(series, series.knownUpTo(known));
    }
}
