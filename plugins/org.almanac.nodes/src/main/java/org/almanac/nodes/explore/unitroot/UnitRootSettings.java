package org.almanac.nodes.explore.unitroot;

import java.util.OptionalInt;
import org.almanac.core.unitroot.Deterministic;
import org.almanac.core.unitroot.Differencing;
import org.almanac.core.unitroot.Lags;
import org.almanac.core.unitroot.SeasonalTest;
import org.almanac.core.unitroot.TestOptions;
import org.almanac.core.unitroot.UnitRootTest;
import org.almanac.core.unitroot.ZivotAndrews;
import org.almanac.nodes.analysis.Significance;
import org.almanac.nodes.series.PlainSeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of {@link UnitRootNode}. */
public record UnitRootSettings(
        PlainSeriesColumns columns,
        @Section(value = "Tests", drawer = true)
                @Setting(
                        title = "Stationary around",
                        help =
                                "What a stationary series would keep returning to. Choose the trend for a series that grows steadily. Only ADF can do without a constant; Phillips-Perron and KPSS then use a level.",
                        byDefault = "CONSTANT",
                        choices = {"NONE: Zero (no constant)", "CONSTANT: A level", "TREND: A straight trend"})
                Deterministic terms,
        @Setting(
                        title = "Augmented Dickey-Fuller (ADF)",
                        help = "Looks for evidence against a unit root.",
                        byDefault = "true")
                boolean adf,
        @Setting(
                        title = "Phillips-Perron",
                        help = "Like ADF, but allows for autocorrelation without adding lags to the regression.",
                        byDefault = "true")
                boolean phillipsPerron,
        @Setting(title = "KPSS", help = "Looks for evidence against stationarity.", byDefault = "true") boolean kpss,
        @Setting(
                        title = "Zivot-Andrews",
                        help = "Like ADF with a trend, but allows for one break and finds its date.",
                        byDefault = "true")
                boolean zivotAndrews,
        @Setting(
                        title = "Break in",
                        help = "What the break of the Zivot-Andrews test may change.",
                        byDefault = "INTERCEPT",
                        choices = {"INTERCEPT: Intercept", "TREND: Trend", "BOTH: Both"})
                @ShownWhen(key = "zivotAndrews", is = "true")
                ZivotAndrews.Change breakIn,
        @Setting(
                        title = "OCSB",
                        help = "Looks for evidence against a seasonal unit root. It runs on series that have a period.",
                        byDefault = "true")
                boolean ocsb,
        @Setting(
                        title = "Canova-Hansen",
                        help =
                                "Looks for evidence that the seasonal pattern changes. It runs on series that have a period.",
                        byDefault = "true")
                boolean canovaHansen,
        Significance level,
        @Section(value = "Lags", drawer = true)
                @Setting(
                        title = "Choose lags by",
                        help =
                                "How ADF, Zivot-Andrews and OCSB choose their lags. The other tests go by the length of the series, unless the number is fixed.",
                        byDefault = "AIC",
                        choices = {"AIC: AIC", "BIC: BIC", "FIXED: A fixed number"})
                Lags.Rule lagRule,
        @Setting(title = "Lags", help = "The number of lags in every test.", byDefault = "1")
                @Range(min = 0, max = Lags.MAX)
                @ShownWhen(key = "lagRule", is = "FIXED")
                int lags,
        @Setting(
                        title = "Most lags",
                        help =
                                "The most lags to try. If empty, 12 for 100 values and more for longer series; 3 for OCSB.",
                        placeholder = "From the length of the series")
                @Range(min = 0, max = Lags.MAX)
                @ShownWhen(
                        key = "lagRule",
                        is = {"AIC", "BIC"})
                OptionalInt maxLags,
        @Section(value = "Recommended differences", drawer = true)
                @Setting(
                        title = "Choose d by",
                        help =
                                "The test that is repeated until no further difference is needed, as in automatic ARIMA.",
                        byDefault = "KPSS",
                        choices = {"KPSS: KPSS", "ADF: ADF", "PHILLIPS_PERRON: Phillips-Perron"})
                UnitRootTest differenceTest,
        @Setting(
                        title = "Choose D by",
                        help = "What decides on a seasonal difference, as in automatic ARIMA.",
                        byDefault = "STRENGTH",
                        choices = {"STRENGTH: Seasonal strength", "OCSB: OCSB", "CANOVA_HANSEN: Canova-Hansen"})
                SeasonalTest seasonalTest) {

    TestOptions options() {
        int count = lagRule == Lags.Rule.FIXED ? lags : maxLags.orElse(Lags.BY_LENGTH);
        return new TestOptions(terms, new Lags(lagRule, count), level.significance());
    }

    Differencing differencing() {
        return new Differencing(differenceTest, seasonalTest, level.significance());
    }
}
