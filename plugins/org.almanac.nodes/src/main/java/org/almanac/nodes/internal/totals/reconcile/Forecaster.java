package org.almanac.nodes.internal.totals.reconcile;

import java.util.List;
import java.util.function.Supplier;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.model.FittedModel;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.forecast.IntervalSettings;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.bounds.ValueSettings;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Block;

/** Forecasts one series by its own model, before any reconciliation. Safe on any thread. */
public interface Forecaster {
    /**
     * @param model with any new observations taken in
     * @param regressors their values at each step
     */
    record Base(
            FittedModel model,
            ForecastSheet sheet,
            Bounds bounds,
            Regressors regressors,
            String note,
            Supplier<List<Block>> explanation) {}

    /** The number of points with the new observations. */
    int length(Row key, SeriesModel.Fit fit);

    /** The series with them. */
    TimeSeries series(Row key, SeriesModel.Fit fit);

    /** What the future table has for a bottom series, by its actual values' points; NaN where it has nothing. */
    double[] actuals(Row key, SeriesModel.Fit fit, int from, int count);

    Base ofBottom(Row key, SeriesModel.Fit fit, int horizon, boolean withIntervals);

    /** The user's lowest and highest value are those of one bottom series, so a total is free of them. */
    Base ofTotal(Row key, SeriesModel.Fit fit, List<KnownValues.Entry> future, int horizon, boolean withIntervals);

    IntervalSettings intervals();

    ValueSettings values();
}
