package org.almanac.nodes.models.predictor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.boosted.BoostedModel;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Future;
import org.almanac.core.series.Regressors;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.forecast.Fan;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.forecast.LaterValues;
import org.almanac.nodes.forecast.RegressorGaps;
import org.almanac.nodes.internal.table.BoostedBlocks;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/**
 * The forecast of one series.
 *
 * @param note what became of the new observations, and what was assumed of regressors; may be empty
 * @param explanation what the view adds of how the model came to it
 * @param regressors their values at each step, the calendar's included
 */
public record Prediction(
        String form, ForecastSheet sheet, String note, Supplier<List<Block>> explanation, Regressors regressors) {
    public static final String FUTURE = "future values";
    static final String OBSERVATIONS = "new observations";

    public Prediction(String form, ForecastSheet sheet, String note) {
        this(form, sheet, note, List::of, Regressors.NONE);
    }

    /** Each entry holds the model's regressors, then the value if there is one. */
    public static Prediction of(
            SeriesModel.Fit fit,
            PredictorSettings settings,
            List<KnownValues.Entry> observations,
            List<KnownValues.Entry> future,
            boolean withActuals) {
        return of(Row.of(), fit, settings, BoundRules.Percent.NO, observations, future, withActuals, List.of());
    }

    /**
     * The same for the series with that key, of a column that may hold percentages.
     *
     * @param columns the model's regressor columns, which say how their gaps are filled
     */
    @Internal
    public static Prediction of(
            Row key,
            SeriesModel.Fit fit,
            PredictorSettings settings,
            BoundRules.Percent percent,
            List<KnownValues.Entry> observations,
            List<KnownValues.Entry> future,
            boolean withActuals,
            List<Column> columns) {
        return of(key, Updated.of(fit, observations, columns), settings, percent, future, withActuals);
    }

    static Prediction of(
            Row key,
            Updated updated,
            PredictorSettings settings,
            BoundRules.Percent percent,
            List<KnownValues.Entry> future,
            boolean withActuals) {
        SeriesModel.Fit fit = updated.fit();
        FittedModel model = updated.model();
        RegressorGaps gaps = updated.gaps();
        TimeAxis axis = fit.axis();
        List<String> names = fit.regressorNames();
        int origin = model.series().length();
        LaterValues ahead = new LaterValues(future, axis, FUTURE);
        // A product that is launched during the horizon has regressors only for the rest of it.
        int horizon = origin == 0 && !names.isEmpty()
                ? Math.max(1, Math.min(settings.horizon(), ahead.end(0)))
                : settings.horizon();
        Regressors regressors = fit.withCalendar(
                gaps.fill(
                        ahead.regressors(names, origin, horizon), model.series().regressors()),
                origin,
                horizon);
        LaterValues.requireComplete(
                regressors.select(model.regressorNames()),
                axis,
                origin,
                "Add it to the future table, or shorten the horizon.");
        long seed = ((long) SeriesTable.label(key, "").hashCode() << Integer.SIZE)
                + settings.intervals().seed();
        Fan fan = new PossibleValues(settings, percent, seed).fan(model, horizon, regressors);
        double[] actuals =
                withActuals ? ahead.actuals(names.size(), origin, horizon) : Sequences.constant(horizon, Double.NaN);
        return new Prediction(
                model.name(),
                new ForecastSheet(axis, model.series().values(), fan, actuals, Optional.ofNullable(fit.calendar())),
                Stream.concat(
                                fit.values().length == 0 ? model.notes().stream() : Stream.empty(),
                                Stream.of(updated.note(), gaps.note()))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" ")),
                explanation(model, new Future(horizon, regressors, 1, 1), axis),
                regressors);
    }

    private static Supplier<List<Block>> explanation(FittedModel model, Future future, TimeAxis axis) {
        return model instanceof BoostedModel boosted
                ? () -> BoostedBlocks.explanation(boosted, future, axis)
                : List::of;
    }

    public List<Row> rows(Row key, String model, boolean withActuals) {
        List<Row> rows = new ArrayList<>();
        for (int step = 0; step < sheet.actuals().length; step++) {
            Row row = sheet.fan().row(key, sheet.axis().cell(sheet.history().length + step), model, step);
            row = withActuals ? row.plus(sheet.actuals()[step]) : row;
            rows.add(sheet.fan().hasMedians() ? row.plus(sheet.fan().medians()[step]) : row);
        }
        return rows;
    }

    /** The same, where each row may end with the time of the last point that the forecast was made from. */
    @Internal
    public List<Row> rows(Row key, String model, boolean withActuals, boolean withOrigin) {
        List<Row> rows = rows(key, model, withActuals);
        if (!withOrigin) {
            return rows;
        }
        Object origin = sheet.axis().cell(sheet.history().length - 1);
        return rows.stream().map(row -> row.plus(origin)).toList();
    }

    List<Block> blocks(String model) {
        List<Block> blocks = new ArrayList<>(List.of(sheet.chart("Forecast by " + model + ": " + form)));
        if (!note.isEmpty()) {
            blocks.add(Text.notice(Tone.PLAIN, note));
        }
        blocks.add(sheet.grid());
        blocks.addAll(explanation.get());
        return blocks;
    }
}
