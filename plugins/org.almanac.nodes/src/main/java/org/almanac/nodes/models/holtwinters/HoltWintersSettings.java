package org.almanac.nodes.models.holtwinters;

import java.util.OptionalDouble;
import org.almanac.core.ets.HoltWintersSpec;
import org.almanac.core.ets.Smoothing;
import org.almanac.core.model.ModelSpec;
import org.almanac.nodes.learn.LearnerSettings;
import org.almanac.nodes.learn.ModelName;
import org.almanac.nodes.learn.TransformSettings;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of the Holt-Winters Learner. */
public record HoltWintersSettings(
        SeriesColumns columns,
        @Section("Holt-Winters")
                @Setting(
                        title = "Method",
                        help =
                                "Simple smoothing follows the level, Holt adds a trend, and Holt-Winters a season. A damped trend flattens out. A multiplicative season grows with the level and needs values above zero. Automatic chooses for each series.",
                        byDefault = "AUTOMATIC",
                        choices = {
                            "AUTOMATIC: Automatic",
                            "SIMPLE: Simple exponential smoothing",
                            "HOLT: Holt's linear trend",
                            "DAMPED_HOLT: Holt's damped trend",
                            "ADDITIVE: Holt-Winters additive",
                            "DAMPED_ADDITIVE: Holt-Winters additive, damped",
                            "ADDITIVE_NO_TREND: Holt-Winters additive, no trend",
                            "MULTIPLICATIVE: Holt-Winters multiplicative",
                            "DAMPED_MULTIPLICATIVE: Holt-Winters multiplicative, damped",
                            "MULTIPLICATIVE_NO_TREND: Holt-Winters multiplicative, no trend"
                        })
                HoltWintersSpec.Method method,
        @Setting(
                        title = "Level weight (alpha)",
                        help =
                                "Near 1 the level follows the latest values; near 0 it has a long memory. Leave it empty to have it estimated.",
                        placeholder = "Estimated",
                        advanced = true)
                @Range(min = 0, max = 1)
                OptionalDouble alpha,
        @Setting(
                        title = "Trend weight (beta)",
                        help =
                                "How quickly the trend follows changes in the level. Leave it empty to have it estimated.",
                        placeholder = "Estimated",
                        advanced = true)
                @Range(min = 0, max = 1)
                @ShownWhen(
                        key = "method",
                        is = {
                            "AUTOMATIC",
                            "HOLT",
                            "DAMPED_HOLT",
                            "ADDITIVE",
                            "DAMPED_ADDITIVE",
                            "MULTIPLICATIVE",
                            "DAMPED_MULTIPLICATIVE"
                        })
                OptionalDouble beta,
        @Setting(
                        title = "Season weight (gamma)",
                        help =
                                "How quickly the seasonal pattern follows the latest cycle. Leave it empty to have it estimated.",
                        placeholder = "Estimated",
                        advanced = true)
                @Range(min = 0, max = 1)
                @ShownWhen(
                        key = "method",
                        is = {
                            "AUTOMATIC",
                            "ADDITIVE",
                            "DAMPED_ADDITIVE",
                            "ADDITIVE_NO_TREND",
                            "MULTIPLICATIVE",
                            "DAMPED_MULTIPLICATIVE",
                            "MULTIPLICATIVE_NO_TREND"
                        })
                OptionalDouble gamma,
        @Setting(
                        title = "Damping (phi)",
                        help =
                                "The share of the trend that is left after each step. Leave it empty to have it estimated between 0.8 and 0.98.",
                        placeholder = "Estimated",
                        advanced = true)
                @Range(min = 0, max = 1)
                @ShownWhen(
                        key = "method",
                        is = {"AUTOMATIC", "DAMPED_HOLT", "DAMPED_ADDITIVE", "DAMPED_MULTIPLICATIVE"})
                OptionalDouble phi,
        @Setting(
                        title = "Starting values",
                        help =
                                "Estimated starting values fit best. Taking them from the first two values, or the first two cycles, gives the results of R's HoltWinters, and smooths a season of any whole length without seasonal adjustment.",
                        byDefault = "ESTIMATED",
                        advanced = true,
                        choices = {"ESTIMATED: Estimated", "FIRST_VALUES: From the first values"})
                HoltWintersSpec.Start start,
        TransformSettings transformation,
        ModelName naming)
        implements LearnerSettings {
    @Override
    public ModelSpec spec() {
        return transformation.around(new HoltWintersSpec(method, start, Smoothing.of(alpha, beta, gamma, phi)));
    }
}
