package org.almanac.nodes.explore.decomposition;

import java.util.OptionalInt;
import org.almanac.core.decompose.Stl;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings that only STL has. */
public record StlSettings(
        @Setting(
                        title = "Seasons change over time",
                        help = "Clear this for seasons that repeat exactly.",
                        byDefault = "true",
                        advanced = true)
                boolean changingSeason,
        @Setting(
                        title = "Seasonal window",
                        help =
                                "The number of cycles over which a season is smoothed; more makes it change more slowly. If"
                                        + " empty, 11 for the shortest period, 15 for the next, and so on.",
                        placeholder = "Automatic",
                        advanced = true)
                @Range(min = 3, max = Stl.MAX_WINDOW)
                @ShownWhen(key = "changingSeason", is = "true")
                OptionalInt seasonalWindow,
        @Setting(
                        title = "Follow seasonal growth to the ends",
                        help =
                                "Smooths each season with local lines instead of local means. That follows a steadily growing"
                                        + " season better at both ends, but is noisier.",
                        byDefault = "false",
                        advanced = true)
                @ShownWhen(key = "changingSeason", is = "true")
                boolean linearSeason,
        @Setting(
                        title = "Trend window",
                        help =
                                "The number of points over which the trend is smoothed. If empty, about 1.7 times the longest"
                                        + " period, or a fifth of a series with no season.",
                        placeholder = "Automatic",
                        advanced = true)
                @Range(min = 3, max = Stl.MAX_WINDOW)
                OptionalInt trendWindow) {
    Stl options() {
        return Stl.DEFAULT
                .withSeasonalWindow(changingSeason ? seasonalWindow.orElse(Stl.AUTOMATIC) : Stl.PERIODIC)
                .withLinearSeason(linearSeason)
                .withTrendWindow(trendWindow.orElse(Stl.AUTOMATIC));
    }
}
