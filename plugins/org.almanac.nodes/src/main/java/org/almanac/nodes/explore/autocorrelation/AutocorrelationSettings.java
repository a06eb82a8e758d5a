package org.almanac.nodes.explore.autocorrelation;

import java.util.OptionalInt;
import org.almanac.core.diagnostics.Correlogram;
import org.almanac.core.reversible.Recipe;
import org.almanac.nodes.analysis.Significance;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The settings of {@link AutocorrelationNode}. */
public record AutocorrelationSettings(
        SeriesColumns columns,
        @Section("Correlations")
                @Setting(
                        title = "Lags",
                        help =
                                "How many steps back to look. If empty, about 20, or three seasons if that is more, within half of the series.",
                        placeholder = "About 20, or three seasons")
                @Range(min = 1, max = Correlogram.MAX_LAG)
                OptionalInt lags,
        @Section(value = "Differences and test", drawer = true)
                @Setting(
                        title = "Differences",
                        help =
                                "Looks at changes from step to step, of the regressors too. Take one for a series that trends or wanders, as that drowns everything else.",
                        byDefault = "0")
                @Range(min = 0, max = Recipe.MAX_DIFFERENCES)
                int differences,
        @Setting(
                        title = "Seasonal differences",
                        help = "Looks at changes from one season to the next.",
                        byDefault = "0")
                @Range(min = 0, max = Recipe.MAX_DIFFERENCES)
                int seasonalDifferences,
        Significance level) {}
