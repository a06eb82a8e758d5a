package org.almanac.nodes.internal.review;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Grid;

/**
 * How one series went.
 *
 * @param level empty in a table without totals
 * @param timeline the periods of its chart, in order
 * @param actuals one for each of them; NaN where there is none, or where the period is incomplete
 * @param earlier the newest of its earlier forecasts for each period, in order
 * @param later its new forecasts
 * @param sold the actuals under review of a series that had no forecast; otherwise 0
 */
record SeriesReview(
        Row key,
        String level,
        Status status,
        String message,
        List<Period> timeline,
        double[] actuals,
        List<Point> earlier,
        List<Point> later,
        List<Scored> scored,
        Tally tally,
        Optional<Revision> revision,
        boolean isTotal,
        double sold) {
    enum Status {
        SCORED(Outcome.OK),
        NO_ACTUALS("not scored"),
        NEW("new");

        private final String word;

        Status(String word) {
            this.word = word;
        }

        String word() {
            return word;
        }
    }

    String label() {
        return SeriesTable.label(key, "Forecast");
    }

    List<Scored> reviewed() {
        return scored.stream().filter(Scored::reviewed).toList();
    }

    SeriesReview withRevision(Optional<Revision> other) {
        return new SeriesReview(
                key, level, status, message, timeline, actuals, earlier, later, scored, tally, other, isTotal, sold);
    }

    double actual(Period period) {
        return actuals[Collections.binarySearch(timeline, period)];
    }

    /** The history, and the forecasts under review with their actual values. */
    Object spark() {
        List<Scored> reviewed = reviewed();
        if (reviewed.isEmpty()) {
            return "";
        }
        int start = Collections.binarySearch(timeline, reviewed.get(0).point().period());
        return Grid.spark(
                Arrays.copyOf(actuals, start),
                reviewed.stream().mapToDouble(one -> one.point().forecast()).toArray(),
                reviewed.stream().mapToDouble(Scored::actual).toArray());
    }

    /** On the timeline; NaN where there is no such point. */
    double[] line(List<Point> points, ToDoubleFunction<Point> value) {
        double[] line = Sequences.constant(timeline.size(), Double.NaN);
        points.forEach(point -> line[Collections.binarySearch(timeline, point.period())] = value.applyAsDouble(point));
        return line;
    }
}
