package org.almanac.nodes.models.predictor;

import org.almanac.core.Limits;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.forecast.IntervalSettings;
import org.almanac.nodes.internal.bounds.ValueSettings;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;

/** The dialog of the Forecast Predictor. */
public record PredictorSettings(
        @Section("Forecast")
                @Setting(
                        title = "Horizon",
                        help = "How many steps to forecast, counted from the end of each series.",
                        byDefault = "12")
                @Range(min = 1, max = Limits.MAX_HORIZON)
                int horizon,
        @Setting(title = "Add the origin", help = ForecastColumns.ORIGIN_HELP, byDefault = "false") boolean origin,
        @Setting(
                        title = "Time format",
                        help =
                                "How the optional tables spell their times, as in Series Builder. Leave it empty to detect it.",
                        placeholder = "Detected",
                        advanced = true)
                String timeFormat,
        IntervalSettings intervals,
        @Setting(
                        title = "Keep to plausible values",
                        help =
                                "A series that was never negative, or only for a few returns, gets no forecast or bound below zero, and a percentage none above 100%. A model of Auto Forecast follows that node's settings instead.",
                        byDefault = "true",
                        inOlderWorkflows = "false",
                        advanced = true)
                boolean keepPlausible,
        ValueSettings values) {

    /** The table of forecasts, with the columns that these settings add at its end. */
    @Internal
    public TableSpec extend(TableSpec forecasts, Column time) {
        TableSpec extended = values.extend(forecasts);
        return origin ? extended.plus(ForecastColumns.origin(time)) : extended;
    }

    /** The settings of release 1.0. */
    public PredictorSettings(int horizon, String timeFormat, IntervalSettings intervals) {
        this(horizon, false, timeFormat, intervals, false, ValueSettings.NONE);
    }
}
