package org.almanac.nodes.explore.decomposition;

import java.util.OptionalInt;
import org.almanac.core.decompose.str.Smoothness;
import org.almanac.core.decompose.str.Str;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings that only STR has. */
public record StrSettings(
        @Setting(title = "Band level", help = "The confidence level of the bands, in per cent.", byDefault = "95")
                @Range(min = 1, max = 99.99)
                double bandLevel,
        @Setting(
                        title = "Effect of regressors",
                        help = "Whether a regressor always has the same effect, or one that changes.",
                        byDefault = "STATIC",
                        choices = {
                            "STATIC: Constant",
                            "FLEXIBLE: Changes over time",
                            "SEASONAL: Changes over time and with the season"
                        })
                Str.Effect effect,
        @Setting(
                        title = "Most harmonics",
                        help =
                                "The number of waves from which a season is built. Periods up to twice this have full detail;"
                                        + " raise it for sharp peaks in a longer one, at the cost of time.",
                        byDefault = "30",
                        advanced = true)
                @Range(min = 1, max = Str.MAX_HARMONICS)
                int harmonics,
        @Setting(
                        title = "Choose smoothness by cross-validation",
                        help = "Makes each part as smooth as best predicts values that were left out.",
                        byDefault = "true")
                boolean crossValidate,
        @Setting(
                        title = "Points left out together",
                        help = "Longer blocks give a smoother trend. If empty, half the longest period.",
                        placeholder = "Half the longest period",
                        advanced = true)
                @Range(min = 1)
                @ShownWhen(key = "crossValidate", is = "true")
                OptionalInt block,
        @Setting(
                        title = "Trend smoothness",
                        help =
                                "Larger is straighter. To find values to start from, run with cross-validation and read the"
                                        + " Parameters output.",
                        byDefault = "100")
                @Range(min = StrSettings.LEAST, max = StrSettings.MOST)
                @ShownWhen(key = "crossValidate", is = "false")
                double trendSmoothness,
        @Setting(
                        title = "Season bend smoothness",
                        help = "Larger makes a season change at a steadier rate.",
                        byDefault = "1000")
                @Range(min = StrSettings.LEAST, max = StrSettings.MOST)
                @ShownWhen(key = "crossValidate", is = "false")
                double bendSmoothness,
        @Setting(
                        title = "Season change smoothness",
                        help = "Larger makes a season change less from cycle to cycle.",
                        byDefault = "50")
                @Range(min = StrSettings.LEAST, max = StrSettings.MOST)
                @ShownWhen(key = "crossValidate", is = "false")
                double changeSmoothness,
        @Setting(
                        title = "Season shape smoothness",
                        help = "Larger rounds off the peaks within a cycle.",
                        byDefault = "0.1")
                @Range(min = StrSettings.LEAST, max = StrSettings.MOST)
                @ShownWhen(key = "crossValidate", is = "false")
                double shapeSmoothness,
        @Setting(
                        title = "Regressor smoothness",
                        help = "Larger makes a changing effect change at a steadier rate.",
                        byDefault = "100")
                @Range(min = StrSettings.LEAST, max = StrSettings.MOST)
                @ShownWhen(key = "crossValidate", is = "false")
                double regressorSmoothness) {
    static final double LEAST = 1e-6;
    static final double MOST = 1e12;

    Str options() {
        Smoothness given =
                new Smoothness(trendSmoothness, bendSmoothness, changeSmoothness, shapeSmoothness, regressorSmoothness);
        return Str.DEFAULT
                .withEffect(effect)
                .withHarmonics(harmonics)
                .withBlock(block.orElse(0))
                .withSmoothness(crossValidate ? null : given);
    }
}
