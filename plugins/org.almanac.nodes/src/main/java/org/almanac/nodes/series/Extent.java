package org.almanac.nodes.series;

import java.util.Comparator;
import org.almanac.nodes.time.Moment;

/**
 * How far the rows of a table reach.
 *
 * @param first the earliest time that has a value
 * @param untimedRows those that have numbers but no time
 */
record Extent(long series, Moment first, Moment last, long untimedRows) {
    private static final Comparator<Moment> ORDER =
            Comparator.comparingLong(Moment::instant).thenComparing(Moment::zone);

    Extent merge(Extent other) {
        return new Extent(
                series + other.series,
                ORDER.compare(first, other.first) <= 0 ? first : other.first,
                ORDER.compare(last, other.last) >= 0 ? last : other.last,
                untimedRows + other.untimedRows);
    }
}
