package org.almanac.nodes.models.predictor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.core.auto.Remark;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.forecast.IntervalSettings;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.forecast.LaterValues;
import org.almanac.nodes.internal.bounds.ValueSettings;
import org.almanac.nodes.internal.totals.reconcile.Forecaster;
import org.almanac.nodes.internal.totals.reconcile.Reconciled;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Row;

/** Forecasts single series for a {@link Reconciliation}, as Forecast Predictor would. */
@Internal
public record Predictions(
        SeriesLayout layout,
        PredictorSettings settings,
        Optional<KnownValues> future,
        Optional<KnownValues> observations,
        boolean withActuals)
        implements Forecaster {
    /** The same forecast, with its remarks in its note. */
    public static Prediction of(Reconciled reconciled) {
        Optional<Base> own = reconciled.own();
        return new Prediction(
                reconciled.form(),
                reconciled.sheet(),
                Stream.concat(reconciled.remarks().stream().map(Remark::text), own.map(Base::note).stream())
                        .collect(Collectors.joining(" "))
                        .strip(),
                () -> Stream.concat(
                                reconciled.blocks().get().stream(),
                                own.stream().flatMap(base -> base.explanation().get().stream()))
                        .toList(),
                own.map(Base::regressors).orElse(Regressors.NONE));
    }

    static List<KnownValues.Entry> entries(Optional<KnownValues> table, Row key) {
        return table.map(values -> values.of(key)).orElse(List.of());
    }

    @Override
    public int length(Row key, SeriesModel.Fit fit) {
        return Updated.length(fit, new LaterValues(entries(observations, key), fit.axis(), Prediction.OBSERVATIONS));
    }

    @Override
    public TimeSeries series(Row key, SeriesModel.Fit fit) {
        return length(key, fit) == fit.values().length
                ? fit.series()
                : updated(key, fit).model().series();
    }

    private Updated updated(Row key, SeriesModel.Fit fit) {
        return Updated.of(fit, entries(observations, key), layout.regressors());
    }

    @Override
    public double[] actuals(Row key, SeriesModel.Fit fit, int from, int count) {
        return withActuals
                ? new LaterValues(entries(future, key), fit.axis(), Prediction.FUTURE)
                        .actuals(fit.regressorNames().size(), from, count)
                : Sequences.constant(count, Double.NaN);
    }

    @Override
    public Base ofBottom(Row key, SeriesModel.Fit fit, int horizon, boolean withIntervals) {
        return base(key, updated(key, fit), entries(future, key), values(), horizon, withIntervals);
    }

    @Override
    public Base ofTotal(
            Row key, SeriesModel.Fit fit, List<KnownValues.Entry> ahead, int horizon, boolean withIntervals) {
        return base(key, Updated.of(fit, List.of(), List.of()), ahead, ValueSettings.NONE, horizon, withIntervals);
    }

    /** Whole numbers are left for after reconciling. */
    private Base base(
            Row key,
            Updated updated,
            List<KnownValues.Entry> ahead,
            ValueSettings limits,
            int horizon,
            boolean withIntervals) {
        IntervalSettings all = intervals();
        PredictorSettings own = new PredictorSettings(
                horizon,
                false,
                "",
                withIntervals ? all : new IntervalSettings(List.of(), all.intervalMethod(), all.paths(), all.seed()),
                settings.keepPlausible(),
                new ValueSettings(limits.lowest(), limits.highest(), false, withIntervals && values().median()));
        Prediction prediction = Prediction.of(key, updated, own, BoundRules.Percent.NO, ahead, withActuals);
        Bounds bounds = new PossibleValues(own, BoundRules.Percent.NO, 0).allBounds(updated.model());
        return new Base(
                updated.model(),
                prediction.sheet(),
                values().wholeNumbers() ? PossibleValues.whole(bounds) : bounds,
                prediction.regressors(),
                prediction.note(),
                prediction.explanation());
    }

    @Override
    public IntervalSettings intervals() {
        return settings.intervals();
    }

    @Override
    public ValueSettings values() {
        return settings.values();
    }
}
