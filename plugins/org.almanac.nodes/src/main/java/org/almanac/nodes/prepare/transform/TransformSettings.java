package org.almanac.nodes.prepare.transform;

import java.util.List;
import org.almanac.core.Limits;
import org.almanac.core.reversible.Recipe;
import org.almanac.core.transform.Transform;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of {@link TransformNode}. */
public record TransformSettings(
        @Section("Transform")
                @Setting(
                        title = "Direction",
                        help =
                                "To go back, connect the table to restore, and the way back from the node that transformed the series. No other setting is needed.",
                        byDefault = "FORWARD",
                        choices = {"FORWARD: Transform", "BACK: Back to the original scale"})
                Direction direction,
        @ShownWhen(key = "direction", is = "FORWARD") Forward forward) {

    /** Which way the node works. */
    public enum Direction {
        FORWARD,
        BACK
    }

    /** How the spread of the values is evened out. */
    public enum Power {
        NONE,
        LOG,
        FIXED,
        PROFILE_LIKELIHOOD,
        GUERRERO
    }

    /** The steps, in the order in which they are taken. */
    public record Forward(
            SeriesColumns columns,
            @Section("Transform")
                    @Setting(
                            title = "Log or Box-Cox",
                            help =
                                    "Evens out swings that grow with the level. Lambda 1 keeps the shape, 0.5 is a square root, and 0 a log. It is sought from -1 to 2, for each series by itself.",
                            byDefault = "PROFILE_LIKELIHOOD",
                            choices = {
                                "NONE: None",
                                "LOG: Log",
                                "FIXED: Box-Cox with a given lambda",
                                "PROFILE_LIKELIHOOD: Box-Cox by profile likelihood",
                                "GUERRERO: Box-Cox by Guerrero's method"
                            })
                    Power power,
            @Setting(title = "Lambda", help = "The power to which the values are raised.", byDefault = "0.5")
                    @Range(min = -Transform.MAX_LAMBDA, max = Transform.MAX_LAMBDA)
                    @ShownWhen(key = "power", is = "FIXED")
                    double lambda,
            @Section(value = "Differences, scale and lags", drawer = true)
                    @Setting(
                            title = "Choose differences by tests",
                            help = "Takes for each series the differences that the Unit-Root Test recommends.",
                            byDefault = "false")
                    boolean automaticDifferences,
            @Setting(
                            title = "Differences",
                            help = "How often to take the change from one step to the next.",
                            byDefault = "0")
                    @Range(min = 0, max = Recipe.MAX_DIFFERENCES)
                    @ShownWhen(key = "automaticDifferences", is = "false")
                    int differences,
            @Setting(
                            title = "Seasonal differences",
                            help = "How often to take the change from one season to the next, at the shortest period.",
                            byDefault = "0")
                    @Range(min = 0, max = Recipe.MAX_DIFFERENCES)
                    @ShownWhen(key = "automaticDifferences", is = "false")
                    int seasonalDifferences,
            @Setting(
                            title = "Scale from 0 to 1",
                            help = "Makes the lowest value of each series 0 and the highest 1.",
                            byDefault = "false")
                    boolean minMax,
            @Setting(
                            title = "Lag columns",
                            help =
                                    "Adds a column with the transformed value so many steps earlier, for each number, as in \"1, 2, 12\".",
                            placeholder = "None; such as 1, 2, 12")
                    @Range(min = 1, max = Limits.MAX_PERIOD)
                    List<Integer> lags) {

        public Forward {
            lags = lags.stream().distinct().toList();
        }
    }
}
