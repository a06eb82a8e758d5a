package org.almanac.nodes.forecast;

import java.util.List;
import org.almanac.core.Limits;
import org.almanac.core.internal.Internal;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The settings group for prediction intervals. */
public record IntervalSettings(
        @Section("Intervals")
                @Setting(
                        title = "Levels (%)",
                        help =
                                "How sure each interval is to hold the actual value, separated by commas. Leave it empty for no intervals.",
                        byDefault = "80, 95",
                        placeholder = "No intervals")
                @Range(min = 1, max = 99.99)
                List<Double> levels,
        @Setting(
                        title = "Interval method",
                        help =
                                "The model's own intervals mostly assume normal errors. The bootstrap draws from the model's past errors instead, which suits errors that are skewed or have heavy tails.",
                        byDefault = "ANALYTIC",
                        advanced = true,
                        choices = {"ANALYTIC: The model's own", "BOOTSTRAP: Residual bootstrap"})
                Method intervalMethod,
        @Setting(
                        title = "Simulated paths",
                        help =
                                "How many futures to draw for the bootstrap, and for models that have no formula for their intervals.",
                        byDefault = "2000",
                        advanced = true)
                @Range(min = 100, max = Limits.MAX_PATHS)
                int paths,
        @Setting(
                        title = "Seed",
                        help = "The same seed gives the same simulated intervals.",
                        byDefault = "1",
                        advanced = true)
                int seed) {

    public enum Method {
        ANALYTIC,
        BOOTSTRAP
    }

    public IntervalSettings {
        levels = levels.stream().distinct().sorted().toList();
    }

    /** Refuses more paths than can be simulated for a horizon. */
    public void checkFor(int horizon) {
        Future.check(horizon, paths);
    }

    public Fan forecast(FittedModel model, int horizon, Regressors futureRegressors) {
        return Fan.of(distribution(model, horizon, futureRegressors), levels);
    }

    @Internal
    public Forecast distribution(FittedModel model, int horizon, Regressors futureRegressors) {
        Future future = new Future(horizon, futureRegressors, paths, seed);
        return intervalMethod == Method.BOOTSTRAP ? model.bootstrapForecast(future) : model.forecast(future);
    }
}
