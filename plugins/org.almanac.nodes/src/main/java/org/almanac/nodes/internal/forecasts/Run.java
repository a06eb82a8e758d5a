package org.almanac.nodes.internal.forecasts;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The forecasts of one series that were made together, from one origin.
 *
 * @param points at least one, in order of time
 */
public record Run(String model, List<Point> points) {
    /** For each period, the forecast of the last of these runs that has one. */
    public static NavigableMap<Period, Point> newest(List<Run> runs) {
        NavigableMap<Period, Point> newest = new TreeMap<>();
        runs.forEach(run -> run.points.forEach(point -> newest.put(point.period(), point)));
        return newest;
    }

    public Period first() {
        return points.get(0).period();
    }
}
