package org.almanac.nodes.models.auto;

import org.almanac.core.Limits;
import org.almanac.core.auto.AutoRules;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.forecast.IntervalSettings;
import org.almanac.nodes.internal.bounds.ValueSettings;
import org.almanac.nodes.internal.calendar.input.DatePatterns;
import org.almanac.nodes.internal.dialog.Essentials;
import org.almanac.nodes.internal.history.HistorySettings;
import org.almanac.nodes.learn.ModelName;
import org.almanac.nodes.models.predictor.PredictorSettings;
import org.almanac.nodes.prepare.builder.BuilderSettings;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The dialog of Auto Forecast. Its later sections are those of Series Builder. */
@Essentials(
        title = "Forecast",
        keys = {"values", "time", "horizon", "country", "singleSeries", "keys", "totals"},
        drawers = {"Frequency", "Regressors", "Models", "Intervals", "Time and season", "Gaps"})
public record AutoSettings(
        @Section("Forecast")
                @Setting(
                        title = "Horizon",
                        help =
                                "How many steps to forecast, counted from the end of each series. The backtest looks as far ahead.",
                        byDefault = "12")
                @Range(min = 1, max = Limits.MAX_HORIZON)
                int horizon,
        @Setting(
                        title = "Add totals",
                        help =
                                "Also forecasts every total above the keys, such as each region, each product and the grand total, so that all levels add up. A total has \"Total\" in the keys that it sums, and a column names each row's level. Prices and percentages have no totals.",
                        byDefault = "false")
                boolean totals,
        @Section("Output") @Setting(title = "Add the origin", help = ForecastColumns.ORIGIN_HELP, byDefault = "false")
                boolean origin,
        @Section("Models")
                @Setting(
                        title = "Effort",
                        help =
                                "Fast tries a few quick models. Balanced adds TBATS, except in most daily tables, and for short series such as monthly ones also ARIMA and robust smoothing. Thorough adds ARIMA for all data, a structural model and a neural network, and takes several times as long for a small gain.",
                        byDefault = "BALANCED")
                AutoSpec.Effort effort,
        @Setting(
                        title = "Forecast with",
                        help =
                                "A combination is more accurate on average, as the winner of a backtest is often just lucky. One model is easier to explain.",
                        byDefault = "COMBINE",
                        choices = {"COMBINE: A combination of the good models", "BEST: The best model of the backtest"})
                AutoSpec.Strategy strategy,
        @Section("Possible values")
                @Setting(
                        title = "Allow negative forecasts",
                        help =
                                "Otherwise a series that was never negative, or only for a few returns, gets no forecast or bound below zero.",
                        byDefault = "false")
                boolean allowNegative,
        @Section("Time and season")
                @Setting(
                        title = "Time format of the future table",
                        help = "How that table spells its times. Leave it empty to detect it.",
                        placeholder = "Detected",
                        advanced = true)
                String futureTimeFormat,
        IntervalSettings intervals,
        @Setting(
                        title = "Calibrate on all series together",
                        help =
                                "The width of the intervals is corrected by the backtest errors. One series has few, so those of the whole table are pooled. Switch it off if each series' intervals must not depend on the others.",
                        byDefault = "true",
                        advanced = true)
                boolean pooled,
        BuilderSettings builder,
        ModelName naming,
        @Section("Models")
                @Setting(
                        title = "Learn across series",
                        help =
                                "Lets the series of a table learn from each other: a boosted model of the whole table joins the candidates if the table is large enough, and the weights borrow from the backtests of the other series. Switch it off if each forecast must depend on its own series alone.",
                        byDefault = "true",
                        inOlderWorkflows = "false",
                        advanced = true)
                boolean learnAcrossSeries,
        DatePatterns dates,
        HistorySettings history,
        ValueSettings values) {

    /** The settings of release 1.0. */
    public AutoSettings(
            int horizon,
            AutoSpec.Effort effort,
            AutoSpec.Strategy strategy,
            boolean allowNegative,
            String futureTimeFormat,
            IntervalSettings intervals,
            boolean pooled,
            BuilderSettings builder,
            ModelName naming) {
        this(
                horizon,
                false,
                false,
                effort,
                strategy,
                allowNegative,
                futureTimeFormat,
                intervals,
                pooled,
                builder,
                naming,
                false,
                DatePatterns.OFF,
                new HistorySettings(true, true, true, true, true, true),
                ValueSettings.NONE);
    }

    AutoSpec spec(BoundRules.Percent percent) {
        return new AutoSpec(
                effort,
                strategy,
                horizon,
                allowNegative,
                false,
                new AutoRules(history.treatments(), values.rules(percent)));
    }

    /** For the totals: the lowest and the highest value are those of one bottom series. */
    AutoSettings withoutLimits() {
        return new AutoSettings(
                horizon,
                totals,
                origin,
                effort,
                strategy,
                allowNegative,
                futureTimeFormat,
                intervals,
                pooled,
                builder,
                naming,
                learnAcrossSeries,
                dates,
                history,
                ValueSettings.NONE);
    }

    PredictorSettings predictor() {
        return new PredictorSettings(horizon, origin, "", intervals, false, values);
    }

    String modelName() {
        return naming.orIdOf(AutoSpec.DEFAULT);
    }
}
