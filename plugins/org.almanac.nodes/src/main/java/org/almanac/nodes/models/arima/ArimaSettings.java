package org.almanac.nodes.models.arima;

import java.util.List;
import java.util.Objects;
import org.almanac.core.DataException;
import org.almanac.core.arima.ArimaSpec;
import org.almanac.core.arima.Pin;
import org.almanac.core.arima.Seasonality;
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

/** The ARIMA Learner's dialog. */
public record ArimaSettings(
        SeriesColumns columns,
        @Section("Orders")
                @Setting(
                        title = "Orders",
                        help = "Have the orders chosen for each series, or give one set for all.",
                        byDefault = "AUTOMATIC")
                Orders orders,
        @ShownWhen(key = "orders", is = "FIXED") FixedOrders fixed,
        @ShownWhen(key = "orders", is = "AUTOMATIC") SearchSettings automatic,
        @Setting(
                        title = "Constant",
                        help =
                                "A mean is the level to which an undifferenced series returns. A drift is a steady rise or fall, and needs at most one difference. Automatic includes the one that applies if the criterion favours it.",
                        byDefault = "AUTOMATIC",
                        advanced = true,
                        choices = {"AUTOMATIC: Automatic", "NONE: None", "MEAN: Mean, but no drift", "DRIFT: Drift"})
                ArimaSpec.Constant constant,
        @Setting(
                        title = "Criterion",
                        help =
                                "Weighs fit against the number of coefficients, in choosing orders, the constant and harmonics. BIC gives the smallest models.",
                        byDefault = "AICC",
                        advanced = true,
                        choices = {"AICC: AICc", "AIC: AIC", "BIC: BIC"})
                Criterion criterion,
        @Section(value = "Season", drawer = true)
                @Setting(
                        title = "Model the season by",
                        help =
                                "Seasonal orders let the pattern change over time, and use the shortest period. Fourier terms keep it fixed, and take any number of periods, long and fractional ones too. Automatic uses seasonal orders for a whole period of up to 24 and Fourier terms for all others; to fixed orders it adds Fourier terms only if you give their harmonics.",
                        byDefault = "AUTOMATIC",
                        choices = {"AUTOMATIC: Automatic", "SEASONAL_ORDERS: Seasonal orders", "FOURIER: Fourier terms"
                        })
                Seasonality.Route season,
        @Setting(
                        title = "Harmonics",
                        help =
                                "The number of waves for each period, shortest period first, or one number for all. More give a more detailed season. Leave it empty to have them chosen.",
                        placeholder = "Automatic")
                @Range(min = 0, max = Seasonality.HARMONICS_LIMIT)
                @ShownWhen(
                        key = "season",
                        is = {"AUTOMATIC", "FOURIER"})
                List<Integer> harmonics,
        @Setting(
                        title = "Most harmonics",
                        help = "The most waves to choose for one period.",
                        byDefault = "24",
                        advanced = true)
                @Range(min = 1, max = Seasonality.HARMONICS_LIMIT)
                @ShownWhen(
                        key = "season",
                        is = {"AUTOMATIC", "FOURIER"})
                int maxHarmonics,
        TransformSettings transformation,
        @Section("Estimation")
                @Setting(
                        title = "Estimation method",
                        help =
                                "Maximum likelihood uses every point exactly. The conditional sum of squares (CSS) takes the first points as given, and is rougher. For fixed orders the default also starts the likelihood from the CSS estimates, and keeps the better result. The approximate likelihood comes close to maximum likelihood, and is quicker on long series with gaps.",
                        byDefault = "CSS_THEN_EXACT",
                        advanced = true,
                        choices = {
                            "CSS_THEN_EXACT: CSS, then maximum likelihood",
                            "EXACT: Maximum likelihood",
                            "CSS: Conditional sum of squares",
                            "APPROXIMATE: Approximate likelihood"
                        })
                ArimaSpec.Estimation estimation,
        @Setting(
                        title = "Pinned coefficients",
                        help =
                                "Coefficients to hold at zero, such as ar2, ma1, sar1 or sma1, separated by commas. Write ar1=0.5 to hold one at another value.",
                        placeholder = "None; such as ar2, ma1=0.5",
                        advanced = true)
                String pinned,
        ModelName naming)
        implements LearnerSettings {

    public enum Orders {
        AUTOMATIC,
        FIXED
    }

    @Override
    public ModelSpec spec() {
        boolean isFixed = orders == Orders.FIXED;
        ArimaSpec spec = isFixed ? ArimaSpec.of(fixed.order()) : automatic.spec();
        boolean ordersAlone = isFixed && season == Seasonality.Route.AUTOMATIC && harmonics.isEmpty();
        spec = spec.withConstant(constant)
                .withEstimation(estimation)
                .withSearch(spec.search().withCriterion(criterion))
                .withSeasonality(new Seasonality(
                        ordersAlone ? Seasonality.Route.SEASONAL_ORDERS : season, harmonics, maxHarmonics));
        return transformation.around(withPins(spec));
    }

    private ArimaSpec withPins(ArimaSpec spec) {
        try {
            return spec.withPins(Pin.parseAll(pinned));
        } catch (DataException e) {
            throw new SettingException(Objects.requireNonNull(e.getMessage()));
        }
    }
}
