package org.almanac.nodes.models.predictor;

import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.Limits;
import org.almanac.core.model.FittedModel;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.forecast.LaterValues;
import org.almanac.nodes.forecast.RegressorGaps;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.time.TimeAxis;

/**
 * A stored model that has taken in its new observations.
 *
 * @param note what became of them; may be empty
 * @param gaps what fills its regressors, and remembers that it did
 */
record Updated(SeriesModel.Fit fit, FittedModel model, String note, RegressorGaps gaps) {
    /** @param columns the model's regressor columns, which say how their gaps are filled */
    static Updated of(SeriesModel.Fit fit, List<KnownValues.Entry> observations, List<Column> columns) {
        TimeAxis axis = fit.axis();
        RegressorGaps gaps = new RegressorGaps(columns);
        List<String> names = fit.regressorNames();
        int trained = fit.values().length;
        LaterValues arrived = new LaterValues(observations, axis, Prediction.OBSERVATIONS);
        int origin = length(fit, arrived);
        FittedModel model = fit.restore();
        if (origin > trained) {
            int count = origin - trained;
            model = model.update(TimeSeries.of(arrived.values(names.size(), trained, count))
                    .withRegressors(fit.withCalendar(
                            gaps.fill(
                                    arrived.regressors(names, trained, count),
                                    model.series().regressors()),
                            trained,
                            count)));
        }
        return new Updated(fit, model, note(axis, trained, origin, arrived.countBefore(trained)), gaps);
    }

    /** The number of points with those that have arrived. */
    static int length(SeriesModel.Fit fit, LaterValues arrived) {
        TimeAxis axis = fit.axis();
        int value = fit.regressorNames().size();
        int trained = fit.values().length;
        arrived.activeWhileClosed(value).ifPresent(time -> {
            throw new DataException("The new observation at " + time + " lies at a time that had no rows so far ("
                    + axis.describe() + "). Remove it, or run the Learner again on all the data.");
        });
        int origin = Math.max(trained, arrived.end(value));
        if (origin > Limits.MAX_SERIES_LENGTH) {
            throw new DataException("The new observation at " + axis.label(origin - 1) + " lies " + (origin - trained)
                    + " steps after the model's data. Correct that time.");
        }
        return origin;
    }

    private static String note(TimeAxis axis, int trained, int origin, int ignored) {
        String updated = origin > trained ? "Updated with the observations up to " + axis.label(origin - 1) + ". " : "";
        String left = ignored > 0
                ? "The model already holds the data up to " + axis.label(trained - 1) + ", so " + ignored
                        + " of the new rows were not used."
                : "";
        return (updated + left).strip();
    }
}
