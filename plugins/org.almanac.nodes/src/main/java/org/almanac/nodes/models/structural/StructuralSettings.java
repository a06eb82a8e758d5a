package org.almanac.nodes.models.structural;

import java.util.List;
import java.util.OptionalDouble;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.structural.CycleRange;
import org.almanac.core.structural.StructuralSpec;
import org.almanac.core.structural.Trend;
import org.almanac.nodes.learn.LearnerSettings;
import org.almanac.nodes.learn.ModelName;
import org.almanac.nodes.learn.TransformSettings;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.ShownWhen;

/** The dialog of the Structural Learner. */
public record StructuralSettings(
        SeriesColumns columns,
        @Section("Parts of the model")
                @Setting(
                        title = "Trend",
                        help =
                                "A local level wanders with no direction: a random walk plus noise. Drift adds a steady slope. In"
                                        + " a local trend the slope wanders too, in a smooth trend only the slope does, and in a damped"
                                        + " trend it fades. Automatic takes the best of local level, drift and damped trend.",
                        byDefault = "AUTOMATIC",
                        choices = {
                            "AUTOMATIC: Automatic",
                            "LOCAL_LEVEL: Local level",
                            "DRIFT: Level with drift",
                            "LOCAL_TREND: Local trend",
                            "SMOOTH_TREND: Smooth trend",
                            "DAMPED_TREND: Damped trend",
                            "CONSTANT: Constant level",
                            "LINE: Straight line"
                        })
                Trend trend,
        @Setting(
                        title = "Season",
                        help =
                                "A trigonometric season is built from waves, and suits long, fractional and several periods. A"
                                        + " dummy season has an effect for each point of the cycle, and needs a whole period.",
                        byDefault = "TRIGONOMETRIC")
                StructuralSpec.Seasonality season,
        @Setting(
                        title = "Harmonics",
                        help =
                                "The number of waves in each season, shortest period first, such as \"3, 10\". More waves allow"
                                        + " sharper peaks. One number serves all periods. If empty, they are chosen, and a season that"
                                        + " does not help is left out.",
                        placeholder = "Automatic",
                        advanced = true)
                @Range(min = 0)
                @ShownWhen(key = "season", is = "TRIGONOMETRIC")
                List<Integer> harmonics,
        @Setting(
                        title = "Seasons change over time",
                        help = "Clear this for seasons that repeat exactly.",
                        byDefault = "true",
                        advanced = true)
                @ShownWhen(
                        key = "season",
                        is = {"TRIGONOMETRIC", "DUMMY"})
                boolean changingSeason,
        @Section(value = "Cycle and drift", drawer = true)
                @Setting(
                        title = "Cycle",
                        help = "Adds swings of no fixed length or size, such as a business cycle.",
                        byDefault = "false")
                boolean cycle,
        @Setting(
                        title = "Shortest cycle",
                        help = "In points. If empty, one and a half times the longest season, and at least 2.5.",
                        placeholder = "1.5 times the longest season")
                @Range(min = 2.5)
                @ShownWhen(key = "cycle", is = "true")
                OptionalDouble shortestCycle,
        @Setting(
                        title = "Longest cycle",
                        help = "In points. If empty, half the series. Give the same number twice to fix the period.",
                        placeholder = "Half the series")
                @Range(min = 2.5)
                @ShownWhen(key = "cycle", is = "true")
                OptionalDouble longestCycle,
        @Setting(
                        title = "Effects of regressors drift",
                        help =
                                "Lets each regressor's coefficient wander over time, as when customers grow more sensitive to"
                                        + " price. Forecasts use its latest value.",
                        byDefault = "false",
                        advanced = true)
                @ShownWhen(key = "useRegressors", is = "true")
                boolean driftingCoefficients,
        TransformSettings transformation,
        ModelName naming,
        ComponentOutput output)
        implements LearnerSettings {
    @Override
    public ModelSpec spec() {
        if (shortestCycle.orElse(0) > longestCycle.orElse(Double.POSITIVE_INFINITY)) {
            throw new SettingException("\"Shortest cycle\" is above \"Longest cycle\". Swap them.");
        }
        return transformation.around(StructuralSpec.DEFAULT
                .withTrend(trend)
                .withSeasonality(season)
                .withHarmonics(harmonics)
                .withChangingSeason(changingSeason)
                .withCycle(cycle ? new CycleRange(shortestCycle.orElse(0), longestCycle.orElse(0)) : null)
                .withDriftingCoefficients(driftingCoefficients));
    }
}
