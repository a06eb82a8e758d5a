package org.almanac.nodes.explore.breaks;

import org.almanac.core.breaks.BreakAnalysis;
import org.almanac.core.breaks.BreakOptions;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.analysis.Significance;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of {@link BreakNode}. */
public record BreakSettings(
        SeriesColumns columns,
        @Section(value = "What may break", drawer = true)
                @Setting(
                        title = "Include a trend",
                        help =
                                "Whether to test for breaks in a straight trend, or just in the level. Automatic includes the trend for each series that it fits better.",
                        byDefault = "AUTOMATIC")
                Trend trend,
        @Setting(
                        title = "Past values",
                        help =
                                "How many of the series' own past values help to explain it. Add one or two if neighbouring values move together, as the tests mistake that for breaks.",
                        byDefault = "0")
                @Range(min = 0, max = BreakOptions.MAX_LAGS)
                int lags,
        @Setting(
                        title = "Remove the season first",
                        help =
                                "Takes a fixed seasonal pattern out of series that have a period, as it would hide breaks.",
                        byDefault = "true")
                boolean removeSeason,
        @Section(value = "Tests", drawer = true)
                @Setting(
                        title = "OLS CUSUM",
                        help = "Adds up the deviations from one fit to the whole series. Good at one lasting change.",
                        byDefault = "true")
                boolean olsCusum,
        @Setting(
                        title = "Recursive CUSUM",
                        help =
                                "Adds up the errors of forecasts from all earlier points. Its date is when the change became evident, which is after it happened.",
                        byDefault = "true")
                boolean recursiveCusum,
        @Setting(
                        title = "MOSUM",
                        help =
                                "Adds up the deviations in a moving window. Good at a passing change; its date is the middle of the most unusual window.",
                        byDefault = "true")
                boolean mosum,
        @Setting(
                        title = "sup-F",
                        help =
                                "Tries every date and tests the best. It gives the most reliable date for a single break.",
                        byDefault = "true")
                boolean supF,
        @Setting(
                        title = "Chow",
                        help = "Tests one date that you know from elsewhere, such as that of a new law.",
                        byDefault = "true")
                boolean chow,
        @Setting(
                        title = "Last time before the change",
                        help =
                                "The date for the Chow test, such as 2020-02-01, or a value of the index. If empty, the middle of each series.",
                        placeholder = "The middle of each series")
                @ShownWhen(key = "chow", is = "true")
                String chowDate,
        Significance level,
        @Setting(
                        title = "Window",
                        help =
                                "The share of the series in the MOSUM window. It is also the shortest stretch between two breaks, or between a break and either end.",
                        byDefault = "0.15",
                        advanced = true)
                @Range(min = 0.05, max = 0.45)
                double window) {

    /** Whether the regression has a trend. */
    public enum Trend {
        AUTOMATIC,
        NO,
        YES
    }

    BreakAnalysis analyse(TimeSeries series) {
        BreakOptions options = new BreakOptions(trend == Trend.YES, lags, removeSeason, window, level.significance());
        return trend == Trend.AUTOMATIC
                ? BreakAnalysis.choosingTrend(series, options)
                : new BreakAnalysis(series, options);
    }
}
