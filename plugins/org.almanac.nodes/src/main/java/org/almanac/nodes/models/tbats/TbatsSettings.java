package org.almanac.nodes.models.tbats;

import java.util.List;
import java.util.OptionalDouble;
import org.almanac.core.model.Criterion;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.tbats.BoxCoxChoice;
import org.almanac.core.tbats.SeasonalUpdate;
import org.almanac.core.tbats.TbatsSpec;
import org.almanac.core.tbats.Trend;
import org.almanac.nodes.learn.LearnerSettings;
import org.almanac.nodes.learn.ModelName;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of the TBATS Learner. */
public record TbatsSettings(
        SeriesColumns columns,
        @Section(value = "Parts of the model", drawer = true)
                @Setting(
                        title = "Harmonics",
                        help =
                                "The number of waves in each season, shortest period first, such as \"8, 4\". More waves allow sharper peaks, up to half the period. One number serves all periods. If empty, they are chosen, and a season that does not help is left out.",
                        placeholder = "Automatic")
                @Range(min = 0, max = TbatsSpec.MAX_HARMONICS)
                List<Integer> harmonics,
        @Setting(
                        title = "Trend",
                        help =
                                "Drift is a slope that never changes. A linear trend's slope follows the recent data, and a damped one's also fades out in the forecast.",
                        byDefault = "AUTOMATIC",
                        choices = {
                            "AUTOMATIC: Automatic",
                            "ANY: Always, of the best kind",
                            "UNDAMPED: Automatic, but never damped",
                            "NONE: None",
                            "DRIFT: Drift",
                            "LINEAR: Linear",
                            "DAMPED: Damped"
                        })
                TrendChoice trend,
        @Setting(
                        title = "ARMA errors",
                        help =
                                "Models short-lived swings around the trend and seasons, which sharpens the first steps of a forecast.",
                        byDefault = "AUTOMATIC",
                        choices = {"AUTOMATIC: Automatic", "NONE: None", "FIXED: Given orders"})
                ArmaChoice arma,
        @Setting(title = "AR order (p)", help = "How many earlier deviations the next one depends on.", byDefault = "1")
                @Range(min = 0, max = TbatsSpec.MAX_ARMA_ORDER)
                @ShownWhen(key = "arma", is = "FIXED")
                int p,
        @Setting(
                        title = "MA order (q)",
                        help = "How many earlier errors the next deviation depends on.",
                        byDefault = "0")
                @Range(min = 0, max = TbatsSpec.MAX_ARMA_ORDER)
                @ShownWhen(key = "arma", is = "FIXED")
                int q,
        @Setting(
                        title = "Box-Cox transform",
                        help =
                                "Steadies a series whose swings grow with its level. It needs values above zero. Forecasts come back in the original units.",
                        byDefault = "IF_BETTER",
                        choices = {"IF_BETTER: If it fits better", "ALWAYS: Always", "NEVER: Never"})
                BoxCoxChoice.Use boxCox,
        @Setting(
                        title = "Lambda",
                        help = "0 is the log and 0.5 the square root. If empty, it is estimated between 0 and 1.",
                        placeholder = "Estimated")
                @Range(min = 0, max = BoxCoxChoice.MAX_LAMBDA)
                @ShownWhen(
                        key = "boxCox",
                        is = {"IF_BETTER", "ALWAYS"})
                OptionalDouble lambda,
        @Setting(
                        title = "Correct bias",
                        help =
                                "Under a transform, forecast the mean and not the median. Choose this when forecasts will be added up.",
                        byDefault = "false")
                @ShownWhen(
                        key = "boxCox",
                        is = {"IF_BETTER", "ALWAYS"})
                boolean correctBias,
        @Setting(
                        title = "Criterion",
                        help =
                                "Weighs fit against the number of parameters in every automatic choice. AICc is AIC corrected for short series. BIC gives the smallest models.",
                        byDefault = "AICC",
                        advanced = true,
                        choices = {"AICC: AICc", "AIC: AIC", "BIC: BIC"})
                Criterion criterion,
        @Setting(
                        title = "Seasonal update",
                        help =
                                "In phase corrects a season at the point of the cycle where an error was seen, so that even a detailed pattern can change over time. The published equations correct it one step later, as R does.",
                        byDefault = "IN_PHASE",
                        advanced = true,
                        choices = {"IN_PHASE: In phase", "PUBLISHED: As published"})
                SeasonalUpdate seasonalUpdate,
        ModelName naming)
        implements LearnerSettings {

    /** The kinds of trend to choose from. */
    public enum TrendChoice {
        AUTOMATIC,
        ANY,
        UNDAMPED,
        NONE,
        DRIFT,
        LINEAR,
        DAMPED
    }

    /** Where the ARMA orders come from. */
    public enum ArmaChoice {
        AUTOMATIC,
        NONE,
        FIXED
    }

    @Override
    public ModelSpec spec() {
        if (harmonics.stream().mapToInt(count -> count).sum() > TbatsSpec.MAX_HARMONICS) {
            throw new SettingException(
                    "\"Harmonics\" add up to more than " + TbatsSpec.MAX_HARMONICS + ". Give fewer.");
        }
        BoxCoxChoice range = lambda.isPresent() ? BoxCoxChoice.fixed(lambda.getAsDouble()) : BoxCoxChoice.AUTOMATIC;
        TbatsSpec spec = withTrend(TbatsSpec.AUTOMATIC)
                .withHarmonics(harmonics)
                .withBoxCox(range.withUse(boxCox).withBiasCorrection(correctBias))
                .withCriterion(criterion)
                .withUpdate(seasonalUpdate);
        return switch (arma) {
            case AUTOMATIC -> spec;
            case NONE -> spec.withArma(0, 0);
            case FIXED -> spec.withArma(p, q);
        };
    }

    private TbatsSpec withTrend(TbatsSpec spec) {
        return switch (trend) {
            case AUTOMATIC -> spec;
            case ANY -> spec.withTrends(Trend.DRIFT, Trend.LINEAR, Trend.DAMPED);
            case UNDAMPED -> spec.withTrends(Trend.NONE, Trend.DRIFT, Trend.LINEAR);
            case NONE -> spec.withTrends(Trend.NONE);
            case DRIFT -> spec.withTrends(Trend.DRIFT);
            case LINEAR -> spec.withTrends(Trend.LINEAR);
            case DAMPED -> spec.withTrends(Trend.DAMPED);
        };
    }
}
