package org.almanac.nodes.evaluate.scorer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.almanac.core.Limits;
import org.almanac.core.evaluate.Measure;
import org.almanac.nodes.evaluate.scoring.ForecastChoice;
import org.almanac.nodes.evaluate.scoring.Scoreboard;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.ShownWhen;

/** The dialog of the Forecast Scorer. */
public record ScorerSettings(
        @Section("Scores")
                @Setting(
                        title = "A score for each series",
                        help = "Otherwise all series are scored together.",
                        byDefault = "true")
                boolean bySeries,
        @Setting(
                        title = "A score for each model",
                        help = "Otherwise all models are scored together.",
                        byDefault = "true")
                boolean byModel,
        @Setting(
                        title = "Steps",
                        help = "Whether near and far forecasts get scores, and winners, of their own.",
                        byDefault = "ALL",
                        choices = {"ALL: All together", "EACH: Each step", "HORIZONS: Up to each of several horizons"})
                Steps steps,
        @Setting(
                        title = "Horizons",
                        help = "Each covers the steps from 1 up to it. Separate them by commas.",
                        byDefault = "1, 6, 12",
                        placeholder = "Such as 1, 6, 12")
                @Range(min = 1, max = Limits.MAX_HORIZON)
                @ShownWhen(key = "steps", is = "HORIZONS")
                List<Integer> horizons,
        @Section(value = "Ranking and errors", drawer = true)
                @Setting(
                        title = "Rank by",
                        help =
                                "Automatic ranks by MASE, which is fair to series of any size, when there is a history to scale by, and otherwise by MAE.",
                        byDefault = "AUTOMATIC",
                        choices = {
                            "AUTOMATIC: Automatic",
                            "MAE: MAE",
                            "MSE: MSE",
                            "RMSE: RMSE",
                            "MAPE: MAPE",
                            "SMAPE: sMAPE",
                            "WAPE: WAPE",
                            "MASE: MASE",
                            "RMSSE: RMSSE",
                            "ME: Size of the bias (ME)"
                        })
                Ranking rankBy,
        @Setting(
                        title = "Baseline model",
                        help =
                                "Skill is the share of this model's error that another model removes. Leave it empty to use the model named naive, if there is one.",
                        placeholder = "naive, if there is one")
                String baseline,
        @Setting(
                        title = "Only times that all models have forecast",
                        help = "Keeps the ranks within a series fair when a model failed at some origins.",
                        byDefault = "false",
                        advanced = true)
                boolean commonOnly,
        @Setting(
                        title = "Lag for scaled errors",
                        help =
                                "MASE and RMSSE compare with repeating the value from this many steps before. Leave it empty for the series' shortest period, or 1 if it has none.",
                        placeholder = "The shortest period",
                        advanced = true)
                @Range(min = 1, max = Limits.MAX_PERIOD)
                OptionalInt scaleLag,
        ForecastChoice columns) {

    public enum Steps {
        ALL,
        EACH,
        HORIZONS
    }

    public enum Ranking {
        AUTOMATIC,
        MAE,
        MSE,
        RMSE,
        MAPE,
        SMAPE,
        WAPE,
        MASE,
        RMSSE,
        ME
    }

    public ScorerSettings {
        if (horizons.isEmpty()) {
            throw new SettingException("The setting \"Horizons\" is empty. Give at least one.");
        }
    }

    Optional<Measure> measure() {
        return rankBy == Ranking.AUTOMATIC ? Optional.empty() : Optional.of(Measure.valueOf(rankBy.name()));
    }

    String baselineName() {
        return baseline.isBlank() ? "naive" : baseline.strip();
    }

    Scoreboard newBoard(List<Double> levels) {
        return switch (steps) {
            case ALL -> Scoreboard.overAllSteps(levels);
            case EACH -> Scoreboard.byStep(levels);
            case HORIZONS -> Scoreboard.byHorizon(levels, horizons);
        };
    }
}
