package org.almanac.nodes.internal.review;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Run;

/**
 * Where a table holds the forecasts of several months, which of them the review is about.
 *
 * @param reviewed the scored periods since the last forecast that has any
 * @param newFrom runs that start after this period have no actuals yet, and are the new forecast
 * @param end the last period of the earlier forecasts
 */
record Origins(NavigableSet<Period> reviewed, Optional<Period> newFrom, Period end, boolean holdsNew) {
    static Origins of(ForecastTable forecasts, Scope scope, Execution execution) {
        NavigableSet<Period> scored = scope.scored();
        if (!forecasts.isStacked()) {
            return new Origins(scored, Optional.empty(), forecasts.periods().last(), false);
        }
        // With nothing to score, the last two forecasts are compared.
        Map<Period, Integer> starts = new TreeMap<>();
        NavigableSet<Period> ends = new TreeSet<>();
        boolean holdsNew = false;
        for (int series : forecasts.bottom()) {
            execution.checkCancelled();
            List<Run> runs = forecasts.runs(series);
            int earlier = scored.isEmpty()
                    ? Math.max(runs.size() - 1, Math.min(1, runs.size()))
                    : (int) runs.stream()
                            .filter(run -> run.first().compareTo(scored.last()) <= 0)
                            .count();
            holdsNew |= earlier > 0 && earlier < runs.size();
            if (earlier > 0) {
                List<Point> points = runs.get(earlier - 1).points();
                starts.merge(points.get(0).period(), 1, Integer::sum);
                ends.add(points.get(points.size() - 1).period());
            }
        }
        Optional<Period> start = starts.entrySet().stream()
                .reduce((best, next) -> next.getValue() >= best.getValue() ? next : best)
                .map(Map.Entry::getKey);
        return new Origins(
                start.map(first -> scored.tailSet(first, true)).orElse(scored),
                scored.isEmpty() ? start : Optional.of(scored.last()),
                ends.isEmpty() ? forecasts.periods().last() : ends.last(),
                holdsNew);
    }

    boolean isEarlier(Run run) {
        return !holdsNew
                || newFrom.filter(last -> run.first().compareTo(last) > 0).isEmpty();
    }
}
