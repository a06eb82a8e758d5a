package org.almanac.nodes.internal.override;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Point;

/** The forecasts that an override covers, as they were before the node. */
final class Coverage {
    private final NavigableSet<Period> periods = new TreeSet<>();
    private int series;
    private int lastSeries = -1;
    private int cells;
    private double sum;
    private double size;

    /** The cells of one series come together. */
    void add(int seriesIndex, Point point) {
        series += seriesIndex == lastSeries ? 0 : 1;
        lastSeries = seriesIndex;
        periods.add(point.period());
        cells++;
        sum += point.forecast();
        size += Math.abs(point.forecast());
    }

    NavigableSet<Period> periods() {
        return periods;
    }

    int periodCount() {
        return periods.size();
    }

    int seriesCount() {
        return series;
    }

    int cells() {
        return cells;
    }

    double sum() {
        return sum;
    }

    /** The sum without signs. */
    double size() {
        return size;
    }
}
