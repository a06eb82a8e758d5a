package org.almanac.nodes.internal.totals.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.auto.AutoParameters;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.model.FittedModel;
import org.almanac.core.series.Regressors;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.internal.calendar.SeriesCalendar;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.internal.totals.sums.Additivity;
import org.almanac.nodes.internal.totals.sums.Member;
import org.almanac.nodes.internal.totals.sums.Members;
import org.almanac.nodes.internal.totals.sums.Span;
import org.almanac.nodes.internal.totals.sums.Timeline;
import org.almanac.nodes.internal.totals.sums.TotalSeries;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Row;

/** The first passes: each series' own forecast and past errors at the common times, bottom series before totals. */
final class BaseForecasts {
    /** The errors of all series are on the heap together, so a large table uses only its latest ones. */
    private static final int MOST_ERROR_VALUES = 6_000_000;

    private static final int MOST_ERRORS = 500;
    private static final int LEAST_ERRORS = 60;

    private final Forecaster forecaster;
    private final TotalKeys keys;
    private final Timeline timeline;
    private final Members members;
    private final TotalSeries totals;
    private final Models models;

    /** As {@code [series][step]}; NaN where a series has none. */
    private final double[][] points;

    private final double[][] errors;
    private final Bounds[] bounds;
    private final String[] problems;

    private record Seen(Row key, Outcome<Span> span) {}

    private record Joined(Member member, Span span, Optional<SeriesCalendar> calendar) {}

    BaseForecasts(
            SeriesLayout layout,
            Models bottom,
            int horizon,
            Forecaster forecaster,
            TotalsLearner learner,
            Execution execution) {
        this.forecaster = forecaster;
        List<Seen> seen = new ArrayList<>();
        Parallel.forEach(
                bottom.count(),
                bottom.bytes(),
                execution,
                "Reading",
                i -> see(bottom.model().apply(i)),
                (one, i) -> seen.add(one));
        List<Row> bottomKeys = seen.stream().map(Seen::key).toList();
        Additivity.checkKeys(layout, bottomKeys);
        keys = Parallel.call(
                execution, () -> new TotalKeys(bottomKeys, layout.keySpec().names()));
        List<Map.Entry<String, Span>> spans = IntStream.range(0, seen.size())
                .boxed()
                .flatMap(i -> seen.get(i).span().value().map(span -> Map.entry(keys.label(i), span)).stream())
                .toList();
        timeline = Parallel.call(execution, () -> new Timeline(spans, horizon));

        int errorCount = Math.min(
                timeline.past(),
                Math.max(LEAST_ERRORS, Math.min(MOST_ERRORS, MOST_ERROR_VALUES / Math.max(1, keys.count()))));
        points = missing(keys.count(), timeline.steps());
        errors = missing(keys.count(), errorCount);
        bounds = Collections.nCopies(bottom.count(), new Bounds(0, 0)).toArray(Bounds[]::new);
        problems = Collections.nCopies(keys.count(), "").toArray(String[]::new);
        members = new Members(bottom.count());
        forecastBottom(bottom, seen, execution);

        totals = new TotalSeries(layout, keys, timeline, members, execution);
        List<Row> totalKeys = IntStream.range(bottom.count(), keys.count())
                .mapToObj(keys::key)
                .toList();
        models = bottom.plus(
                totals.rows().rowCount() == 0
                        ? new Models(
                                totalKeys.size(),
                                i -> 0,
                                i -> SeriesModel.failed(totalKeys.get(i), TotalSeries.NO_HISTORY))
                        : learner.fit(totals, totalKeys));
        forecastTotals(execution);
    }

    private static double[][] missing(int series, int count) {
        return Stream.generate(() -> Sequences.constant(count, Double.NaN))
                .limit(series)
                .toArray(double[][]::new);
    }

    private Seen see(SeriesModel model) {
        SeriesModel.Fit fit = model.fit();
        return new Seen(
                model.key(),
                fit == null
                        ? Outcome.failed(model.problem())
                        : Outcome.of(() -> new Span(fit.axis(), forecaster.length(model.key(), fit))));
    }

    private void forecastBottom(Models bottom, List<Seen> seen, Execution execution) {
        Parallel.forEach(
                bottom.count(),
                bottom.bytes(),
                execution,
                "Forecasting",
                series -> Outcome.of(() -> join(
                        series,
                        seen.get(series)
                                .span()
                                .value()
                                .orElseThrow(() -> new DataException(
                                        seen.get(series).span().problem())),
                        bottom.model().apply(series).requireFit())),
                (outcome, series) -> {
                    problems[series] = outcome.problem();
                    outcome.value().ifPresent(one -> members.add(series, one.member(), one.span(), one.calendar()));
                });
    }

    private Joined join(int series, Span span, SeriesModel.Fit fit) {
        Row key = keys.key(series);
        int past = timeline.pastPoints(span.axis());
        double[] actuals = forecaster.actuals(key, fit, past, timeline.places(span.axis()).length - past);
        Member member;
        if (timeline.hasStopped(span)) {
            Arrays.setAll(actuals, step -> Double.isNaN(actuals[step]) ? 0 : actuals[step]);
            member = Member.of(
                    forecaster.series(key, fit), fit.regressorNames(), Regressors.NONE, actuals, span, timeline);
        } else {
            Forecaster.Base base = forecaster.ofBottom(key, fit, horizon(span), false);
            member = Member.of(base.model().series(), fit.regressorNames(), base.regressors(), actuals, span, timeline);
            keep(series, span, base);
            bounds[series] = base.bounds();
        }
        return new Joined(member, span, Optional.ofNullable(fit.calendar()));
    }

    private void forecastTotals(Execution execution) {
        int first = keys.hierarchy().bottomCount();
        Parallel.forEach(
                keys.totalCount(),
                i -> models.bytes().applyAsLong(first + i),
                execution,
                "Forecasting the totals,",
                i -> Outcome.of(() -> {
                    SeriesModel model = models.model().apply(first + i);
                    if (model.fit() == null) {
                        throw new DataException(model.problem());
                    }
                    Forecaster.Base base = forecast(first + i, model.fit(), false);
                    keep(first + i, new Span(model.fit().axis(), model.fit().values().length), base);
                    return i;
                }),
                (outcome, i) -> problems[first + i] = outcome.problem());
    }

    /** Up to the last common step. */
    private int horizon(Span span) {
        return Math.max(1, timeline.places(span.axis()).length - span.length());
    }

    Forecaster.Base forecast(int series, SeriesModel.Fit fit, boolean withIntervals) {
        Row key = keys.key(series);
        return keys.isTotal(series)
                ? forecaster.ofTotal(
                        key,
                        fit,
                        totals.future(series),
                        horizon(new Span(fit.axis(), fit.values().length)),
                        withIntervals)
                : forecaster.ofBottom(key, fit, horizon(members.span(series)), withIntervals);
    }

    /** Each series has rows of its own, so the workers fill them. */
    private void keep(int series, Span span, Forecaster.Base base) {
        FittedModel model = base.model();
        // Those of Auto Forecast leave out what it took for typing errors.
        double[] residuals = model.parameters() instanceof AutoParameters ? model.innovations() : model.residuals();
        double[] ahead = base.sheet().fan().points();
        int[] places = timeline.places(span.axis());
        int firstError = timeline.past() - errors[series].length;
        for (int point = 0; point < Math.min(places.length, span.length() + ahead.length); point++) {
            if (places[point] >= timeline.past()) {
                points[series][places[point] - timeline.past()] = ahead[point - span.length()];
            } else if (places[point] >= firstError && point < span.length()) {
                errors[series][places[point] - firstError] = residuals[point];
            }
        }
    }

    TotalKeys keys() {
        return keys;
    }

    Timeline timeline() {
        return timeline;
    }

    Members members() {
        return members;
    }

    TotalSeries totals() {
        return totals;
    }

    Models models() {
        return models;
    }

    double point(int series, int step) {
        return points[series][step];
    }

    double[][] errors() {
        return errors;
    }

    Bounds bounds(int series) {
        return bounds[series];
    }

    /** Why the series has no forecast of its own; empty if it has. */
    String problem(int series) {
        return problems[series];
    }
}
