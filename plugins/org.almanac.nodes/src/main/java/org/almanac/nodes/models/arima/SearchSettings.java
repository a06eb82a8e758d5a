package org.almanac.nodes.models.arima;

import java.util.OptionalInt;
import org.almanac.core.arima.ArimaOrder;
import org.almanac.core.arima.ArimaSpec;
import org.almanac.core.arima.Search;
import org.almanac.core.unitroot.Differencing;
import org.almanac.core.unitroot.SeasonalTest;
import org.almanac.core.unitroot.UnitRootTest;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** How the orders are chosen. */
public record SearchSettings(
        @Setting(
                        title = "Search",
                        help =
                                "A stepwise search moves from simple models to better neighbours. An exhaustive one tries every order, which takes several times as long.",
                        byDefault = "STEPWISE",
                        advanced = true)
                Search.Strategy search,
        @Setting(
                        title = "Largest total order",
                        help = "The most that p + q + P + Q may be.",
                        byDefault = "5",
                        advanced = true)
                @Range(min = 0, max = ArimaOrder.MAX_ORDER)
                @ShownWhen(key = "search", is = "EXHAUSTIVE")
                int maxTotalOrder,
        @Setting(title = "Largest p", help = "The most past values to try.", byDefault = "5", advanced = true)
                @Range(min = 0, max = ArimaOrder.MAX_ORDER)
                int maxP,
        @Setting(title = "Largest q", help = "The most past errors to try.", byDefault = "5", advanced = true)
                @Range(min = 0, max = ArimaOrder.MAX_ORDER)
                int maxQ,
        @Setting(
                        title = "Largest seasonal P",
                        help = "The most values of earlier cycles to try.",
                        byDefault = "2",
                        advanced = true)
                @Range(min = 0, max = ArimaOrder.MAX_SEASONAL_ORDER)
                int maxSeasonalP,
        @Setting(
                        title = "Largest seasonal Q",
                        help = "The most errors of earlier cycles to try.",
                        byDefault = "2",
                        advanced = true)
                @Range(min = 0, max = ArimaOrder.MAX_SEASONAL_ORDER)
                int maxSeasonalQ,
        @Setting(
                        title = "Fixed d",
                        help = "The number of differences. Leave it empty to have a test choose.",
                        placeholder = "Chosen by a test",
                        advanced = true)
                @Range(min = 0, max = ArimaOrder.MAX_DIFFERENCES)
                OptionalInt fixedD,
        @Setting(
                        title = "Largest d",
                        help = "The most differences that the test may choose.",
                        byDefault = "2",
                        advanced = true)
                @Range(min = 0, max = ArimaOrder.MAX_DIFFERENCES)
                int maxD,
        @Setting(
                        title = "Test for d",
                        help =
                                "KPSS differences a series only on evidence that it wanders. The other two difference it unless there is evidence that it does not.",
                        byDefault = "KPSS",
                        advanced = true,
                        choices = {"KPSS: KPSS", "ADF: Augmented Dickey-Fuller", "PHILLIPS_PERRON: Phillips-Perron"})
                UnitRootTest unitRootTest,
        @Setting(
                        title = "Fixed seasonal D",
                        help = "The number of seasonal differences. Leave it empty to have a test choose.",
                        placeholder = "Chosen by a test",
                        advanced = true)
                @Range(min = 0, max = ArimaOrder.MAX_SEASONAL_DIFFERENCES)
                OptionalInt fixedSeasonalD,
        @Setting(
                        title = "Largest seasonal D",
                        help = "The most seasonal differences that the test may choose.",
                        byDefault = "1",
                        advanced = true)
                @Range(min = 0, max = ArimaOrder.MAX_SEASONAL_DIFFERENCES)
                int maxSeasonalD,
        @Setting(
                        title = "Test for seasonal D",
                        help =
                                "Seasonal strength takes a difference when the season is strong. The two tests take one when the season changes over time.",
                        byDefault = "STRENGTH",
                        advanced = true,
                        choices = {"STRENGTH: Seasonal strength", "OCSB: OCSB", "CANOVA_HANSEN: Canova-Hansen"})
                SeasonalTest seasonalTest,
        @Setting(title = "Significance level", help = "Of the tests for d and D.", byDefault = "0.05", advanced = true)
                @Range(min = 0.01, max = 0.1)
                double significance) {

    ArimaSpec spec() {
        return ArimaSpec.AUTOMATIC
                .withOrders(
                        new ArimaOrder(0, fixedD.orElse(0), 0, 0, fixedSeasonalD.orElse(0), 0),
                        new ArimaOrder(
                                maxP,
                                fixedD.orElse(maxD),
                                maxQ,
                                maxSeasonalP,
                                fixedSeasonalD.orElse(maxSeasonalD),
                                maxSeasonalQ))
                .withSearch(new Search(
                        search,
                        Search.DEFAULT.criterion(),
                        maxTotalOrder,
                        new Differencing(unitRootTest, seasonalTest, significance)));
    }
}
