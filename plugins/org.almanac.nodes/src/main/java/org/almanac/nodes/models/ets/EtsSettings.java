package org.almanac.nodes.models.ets;

import java.util.OptionalDouble;
import org.almanac.core.DataException;
import org.almanac.core.ets.EtsSpec;
import org.almanac.core.ets.Loss;
import org.almanac.core.ets.Selection;
import org.almanac.core.ets.Smoothing;
import org.almanac.core.model.Criterion;
import org.almanac.core.model.ModelSpec;
import org.almanac.nodes.learn.LearnerSettings;
import org.almanac.nodes.learn.ModelName;
import org.almanac.nodes.learn.TransformSettings;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of the ETS Learner. */
public record EtsSettings(
        SeriesColumns columns,
        FormSettings forms,
        @Section(value = "Estimation", drawer = true)
                @Setting(
                        title = "Resist outliers (robust ETS)",
                        help =
                                "A value far from its forecast is pulled in before it can disturb the model. The fitted values then show the cleaned series and flag the outliers.",
                        byDefault = "false")
                boolean robust,
        @Setting(
                        title = "Compare forms by",
                        help =
                                "Each criterion weighs the fit against the number of parameters. BIC favours simpler forms the most.",
                        byDefault = "AICC",
                        advanced = true,
                        choices = {"AICC: AICc", "AIC: AIC", "BIC: BIC"})
                Criterion criterion,
        @Setting(
                        title = "Choose",
                        help =
                                "Several forms often score about the same. The consensus takes the one whose forecast is closest to their average, weighted by the criterion, and passes over those that would take a positive series below zero. It is usually more accurate than the lowest score alone.",
                        byDefault = "CONSENSUS",
                        advanced = true,
                        choices = {"CONSENSUS: The consensus of the best forms", "LOWEST: The lowest score"})
                Selection selection,
        @Setting(
                        title = "Fit by",
                        help =
                                "What the estimates optimise. The multi-step error favours forecasts further ahead, and is slower.",
                        byDefault = "LIKELIHOOD",
                        advanced = true,
                        choices = {
                            "LIKELIHOOD: Likelihood",
                            "MSE: Mean squared error",
                            "MAE: Mean absolute error",
                            "MULTI_STEP_MSE: Multi-step mean squared error"
                        })
                @ShownWhen(key = "robust", is = "false")
                Loss loss,
        @Setting(
                        title = "Steps ahead",
                        help = "The multi-step error averages over forecasts from one to this many steps ahead.",
                        byDefault = "3",
                        advanced = true)
                @Range(min = 1, max = EtsSpec.MAX_STEPS)
                @ShownWhen(key = "loss", is = "MULTI_STEP_MSE")
                int steps,
        @Setting(
                        title = "Level weight (alpha)",
                        help = "How much of each error goes into the level. Leave it empty to have it estimated.",
                        placeholder = "Estimated",
                        advanced = true)
                @Range(min = 0, max = 1)
                OptionalDouble alpha,
        @Setting(
                        title = "Trend weight (beta)",
                        help =
                                "How much of each error goes into the slope, at most alpha. Leave it empty to have it estimated.",
                        placeholder = "Estimated",
                        advanced = true)
                @Range(min = 0, max = 1)
                @ShownWhen(
                        key = "trend",
                        is = {"AUTOMATIC", "ADDITIVE", "MULTIPLICATIVE"})
                OptionalDouble beta,
        @Setting(
                        title = "Season weight (gamma)",
                        help =
                                "How much of each error goes into the season, at most 1 - alpha. Leave it empty to have it estimated.",
                        placeholder = "Estimated",
                        advanced = true)
                @Range(min = 0, max = 1)
                @ShownWhen(
                        key = "season",
                        is = {"AUTOMATIC", "ADDITIVE", "MULTIPLICATIVE"})
                OptionalDouble gamma,
        @Setting(
                        title = "Damping (phi)",
                        help =
                                "The share of a damped trend that is left after each step. Leave it empty to have it estimated between 0.8 and 0.98.",
                        placeholder = "Estimated",
                        advanced = true)
                @Range(min = 0, max = 1)
                @ShownWhen(
                        key = "damped",
                        is = {"AUTOMATIC", "YES"})
                OptionalDouble phi,
        TransformSettings transformation,
        ModelName naming)
        implements LearnerSettings {
    @Override
    public ModelSpec spec() {
        Smoothing fixed = Smoothing.of(alpha, beta, gamma, phi);
        try {
            return transformation.around(new EtsSpec(forms.choice(), fixed, criterion, selection, loss, steps, robust));
        } catch (DataException e) {
            throw new SettingException(String.valueOf(e.getMessage()));
        }
    }
}
