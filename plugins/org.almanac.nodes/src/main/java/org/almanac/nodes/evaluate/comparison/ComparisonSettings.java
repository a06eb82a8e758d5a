package org.almanac.nodes.evaluate.comparison;

import java.util.List;
import java.util.OptionalInt;
import org.almanac.core.Limits;
import org.almanac.core.evaluate.DieboldMariano;
import org.almanac.core.evaluate.Loss;
import org.almanac.nodes.evaluate.scoring.ForecastChoice;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.ShownWhen;

/** The dialog of the Diebold-Mariano Test. */
public record ComparisonSettings(
        @Section("Comparison")
                @Setting(
                        title = "Compare",
                        help = "Which models to set against each other, within each series and step.",
                        byDefault = "ALL_PAIRS",
                        choices = {"ALL_PAIRS: All pairs", "AGAINST_BEST: Each against the best", "PAIR: One pair"})
                Pairs compare,
        @Setting(
                        title = "First model",
                        help = "Its name in the model column, or the name of its forecast column.",
                        placeholder = "A model's name, such as arima")
                @ShownWhen(key = "compare", is = "PAIR")
                String firstModel,
        @Setting(
                        title = "Second model",
                        help = "The model to set against it.",
                        placeholder = "A model's name, such as naive")
                @ShownWhen(key = "compare", is = "PAIR")
                String secondModel,
        @Setting(
                        title = "Last points",
                        help =
                                "Repeats the tests on the last so many forecasts, such as 12, 24, 36. Leave it empty to use all.",
                        placeholder = "All forecasts")
                @Range(min = 1, max = Limits.MAX_SERIES_LENGTH)
                List<Integer> windows,
        @Section(value = "Test", drawer = true)
                @Setting(
                        title = "Method",
                        help =
                                "Diebold-Mariano compares the losses point by point. The variance ratio compares the sums of squared errors by an F test or, if the errors are not normal, by bootstrap; it takes the errors as independent.",
                        byDefault = "DIEBOLD_MARIANO",
                        choices = {"DIEBOLD_MARIANO: Diebold-Mariano", "VARIANCE_RATIO: Variance ratio"})
                Method method,
        @ShownWhen(key = "method", is = "DIEBOLD_MARIANO") LossTest lossTest,
        @Setting(
                        title = "Bootstrap resamples",
                        help = "For errors that are not normal.",
                        byDefault = "1000",
                        advanced = true)
                @Range(min = 100, max = Limits.MAX_PATHS)
                @ShownWhen(key = "method", is = "VARIANCE_RATIO")
                int resamples,
        @Setting(title = "Seed", help = "The same seed gives the same bootstrap.", byDefault = "1", advanced = true)
                @ShownWhen(key = "method", is = "VARIANCE_RATIO")
                int seed,
        @Setting(
                        title = "Significance level",
                        help = "The accepted risk of calling a chance difference real.",
                        byDefault = "0.05")
                @Range(min = 0.001, max = 0.5)
                double significance,
        @Setting(
                        title = "Allow for the number of comparisons",
                        help =
                                "Bases verdicts on Holm's adjusted p-values, as some of many comparisons look real by chance alone.",
                        byDefault = "true")
                boolean holm,
        ForecastChoice columns) {

    public enum Pairs {
        ALL_PAIRS,
        AGAINST_BEST,
        PAIR
    }

    public enum Method {
        DIEBOLD_MARIANO,
        VARIANCE_RATIO
    }

    /** The settings of the Diebold-Mariano method. */
    public record LossTest(
            @Setting(
                            title = "Loss",
                            help =
                                    "Squared errors punish big misses most. Percentage errors leave out actual values of zero.",
                            byDefault = "SQUARED",
                            choices = {
                                "SQUARED: Squared error",
                                "ABSOLUTE: Absolute error",
                                "PERCENTAGE: Percentage error"
                            })
                    Loss loss,
            @Setting(
                            title = "Question",
                            help =
                                    "Unless you name a pair, the first model is the one with the smaller loss. A one-sided test then finds a difference about twice as readily.",
                            byDefault = "DIFFERENT",
                            choices = {
                                "DIFFERENT: Do they differ? (two-sided)",
                                "FIRST_BETTER: Is the first better? (one-sided)"
                            })
                    DieboldMariano.Alternative alternative,
            @Setting(
                            title = "Small-sample correction",
                            help = "Harvey, Leybourne and Newbold's correction, with Student's t distribution.",
                            byDefault = "true",
                            advanced = true)
                    boolean corrected,
            @Setting(
                            title = "Variance",
                            help =
                                    "How to allow for overlapping forecasts. If the truncated variance is negative, Bartlett's is used and the row says so.",
                            byDefault = "TRUNCATED",
                            advanced = true)
                    DieboldMariano.Variance variance,
            @Setting(
                            title = "Steps ahead",
                            help =
                                    "How far ahead the forecasts were made. Leave it empty to read it from the table, or for 1 if the table does not say.",
                            placeholder = "From the table",
                            advanced = true)
                    @Range(min = 1, max = Limits.MAX_HORIZON)
                    OptionalInt stepsAhead) {}

    public ComparisonSettings {
        if (compare == Pairs.PAIR
                && (firstModel.isBlank()
                        || secondModel.isBlank()
                        || firstModel.strip().equals(secondModel.strip()))) {
            throw new SettingException(
                    "To compare one pair, name two different models as \"First model\" and \"Second model\".");
        }
    }

    boolean oneSided() {
        return lossTest.alternative() == DieboldMariano.Alternative.FIRST_BETTER;
    }
}
