package org.almanac.nodes.evaluate.backtest;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.almanac.core.Limits;
import org.almanac.core.evaluate.BacktestPlan;
import org.almanac.nodes.forecast.IntervalSettings;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.ShownWhen;

/** The dialog of the Backtest node. */
public record BacktestSettings(
        @Section("Scheme")
                @Setting(
                        title = "Scheme",
                        help =
                                "A window forecasts from many origins, which gives a firmer answer. It expands to hold all earlier points, or slides to hold only the latest. A hold-out forecasts the end of the series from one origin.",
                        byDefault = "EXPANDING",
                        choices = {
                            "EXPANDING: Expanding window",
                            "SLIDING: Sliding window",
                            "HOLD_OUT: Hold out the last points",
                            "HOLD_OUT_SHARE: Hold out the last share"
                        })
                Scheme scheme,
        @Setting(
                        title = "Horizons",
                        help =
                                "How many steps ahead to forecast, such as 6, or 1, 12, 52. Every step up to the longest is forecast.",
                        byDefault = "6",
                        placeholder = "Such as 6, or 1, 12, 52")
                @Range(min = 1, max = Limits.MAX_HORIZON)
                @ShownWhen(
                        key = "scheme",
                        is = {"EXPANDING", "SLIDING", "HOLD_OUT"})
                List<Integer> horizons,
        @Setting(
                        title = "Keep only the listed steps",
                        help = "With the horizons 1, 12, 52, the output then holds just those three steps.",
                        byDefault = "false")
                @ShownWhen(
                        key = "scheme",
                        is = {"EXPANDING", "SLIDING", "HOLD_OUT"})
                boolean listedStepsOnly,
        @Setting(title = "Share held out (%)", help = "The share of each series that is forecast.", byDefault = "20")
                @Range(min = 0.1, max = 90)
                @ShownWhen(key = "scheme", is = "HOLD_OUT_SHARE")
                double share,
        @ShownWhen(
                        key = "scheme",
                        is = {"EXPANDING", "SLIDING"})
                Origins rolling,
        @Section("Baselines")
                @Setting(
                        title = "Add the last value",
                        help = "A model that cannot beat this is not worth its trouble.",
                        byDefault = "true")
                boolean naive,
        @Setting(
                        title = "Add the seasonal last value",
                        help = "Repeats last season, for series that have one.",
                        byDefault = "true")
                boolean seasonalNaive,
        IntervalSettings intervals) {

    public enum Scheme {
        EXPANDING,
        SLIDING,
        HOLD_OUT,
        HOLD_OUT_SHARE
    }

    /** The settings of the schemes with many origins. */
    public record Origins(
            @Setting(
                            title = "Origins",
                            help =
                                    "How many times to forecast. With a horizon of 1, 24 origins forecast each of the last 24 points.",
                            byDefault = "12")
                    @Range(min = 1, max = 10_000)
                    int origins,
            @Setting(
                            title = "Steps between origins",
                            help = "A wider spacing reaches further back for the same effort.",
                            byDefault = "1")
                    @Range(min = 1, max = Limits.MAX_SERIES_LENGTH)
                    int spacing,
            @Setting(
                            title = "Window length",
                            help =
                                    "How many of the latest points each model is fitted to. Leave it empty for as many as the first origin has.",
                            placeholder = "As at the first origin")
                    @Range(min = 1, max = Limits.MAX_SERIES_LENGTH)
                    @ShownWhen(key = "scheme", is = "SLIDING")
                    OptionalInt window,
            @Setting(
                            title = "At each origin",
                            help =
                                    "Selecting again repeats all that the Learner does. The other two are faster, and keep what was chosen at the first origin, never what was chosen on the full data.",
                            byDefault = "SELECT_AGAIN",
                            choices = {
                                "SELECT_AGAIN: Select the model again",
                                "SAME_FORM: Estimate the same form again",
                                "SAME_PARAMETERS: Keep the parameters"
                            })
                    BacktestPlan.Refit refit,
            @Setting(
                            title = "Fewest training points",
                            help =
                                    "Origins with fewer points before them are left out. Leave it empty for a third of the series, or the window length.",
                            placeholder = "A third of the series, or the window",
                            advanced = true)
                    @Range(min = 1, max = Limits.MAX_SERIES_LENGTH)
                    OptionalInt minimumTraining,
            @Setting(
                            title = "Origins up to the last point",
                            help =
                                    "The last origins then forecast fewer steps than the horizon. Otherwise every origin has all its steps.",
                            byDefault = "false",
                            advanced = true)
                    boolean toTheEnd) {}

    public BacktestSettings {
        if (horizons.isEmpty()) {
            throw new SettingException("The setting \"Horizons\" is empty. Give at least one.");
        }
        intervals.checkFor(Collections.max(horizons));
    }

    BacktestPlan planFor(int length) {
        return switch (scheme) {
            case HOLD_OUT -> BacktestPlan.holdOut(Collections.max(horizons));
            case HOLD_OUT_SHARE -> BacktestPlan.holdOut((int) Math.max(1, Math.round(length * share / 100)));
            case EXPANDING -> expanding(length);
            case SLIDING -> {
                BacktestPlan plan = expanding(length);
                int[] origins = plan.originsIn(length);
                yield plan.withWindow(rolling.window().orElse(origins.length > 0 ? origins[0] : length));
            }
        };
    }

    private BacktestPlan expanding(int length) {
        return BacktestPlan.rolling(Collections.max(horizons), rolling.origins(), rolling.spacing())
                .withMinimumTraining(
                        rolling.minimumTraining().orElse(rolling.window().orElse(Math.max(1, length / 3))))
                .withRefit(rolling.refit())
                .withOriginsToTheEnd(rolling.toTheEnd());
    }

    boolean keeps(int step) {
        return !listedStepsOnly || horizons.contains(step);
    }
}
