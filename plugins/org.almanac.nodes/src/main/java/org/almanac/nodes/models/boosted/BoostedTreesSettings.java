package org.almanac.nodes.models.boosted;

import java.util.OptionalInt;
import org.almanac.core.Limits;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.boosted.BoostedSpec;
import org.almanac.core.model.ModelSpec;
import org.almanac.nodes.learn.LearnerSettings;
import org.almanac.nodes.learn.ModelName;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of the Boosted Trees Learner. */
@Internal
public record BoostedTreesSettings(
        SeriesColumns columns,
        @Section("Boosted trees")
                @Setting(
                        title = "Steps to learn",
                        help =
                                "The longest horizon that you will forecast. Leave it empty for a week of hours, seven weeks of days, half a year of weeks, or 12 longer steps. Later steps are forecast too, but less well.",
                        placeholder = "From the frequency")
                @Range(min = 1, max = Limits.MAX_HORIZON)
                OptionalInt horizon,
        @Setting(
                        title = "Learn",
                        help =
                                "The median is the most robust; the forecast is then the mean that follows from it, so forecasts add up. The mean of counts is learned directly, with the Poisson loss, and suits slow sellers. A quantile makes the forecast a value that demand stays under with a given probability.",
                        byDefault = "ABSOLUTE",
                        choices = {"ABSOLUTE: The median", "POISSON: The mean of counts", "QUANTILE: A quantile"})
                BoostedSpec.Loss loss,
        @Setting(
                        title = "Quantile in per cent",
                        help = "With 90, nine in ten actual values should be at or under the forecast.",
                        byDefault = "90")
                @Range(min = 1, max = 99)
                @ShownWhen(key = "loss", is = "QUANTILE")
                double quantile,
        @Setting(
                        title = "Seed",
                        help = "Decides which rows are sampled for training. The same seed gives the same forecasts.",
                        byDefault = "1",
                        advanced = true)
                int seed,
        ModelName naming)
        implements LearnerSettings {
    @Override
    public ModelSpec spec() {
        return new BoostedSpec(horizon.orElse(BoostedSpec.AUTOMATIC), loss, quantile / 100, seed);
    }
}
