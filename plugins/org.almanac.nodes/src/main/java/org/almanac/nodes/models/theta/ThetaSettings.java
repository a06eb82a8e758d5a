package org.almanac.nodes.models.theta;

import org.almanac.core.model.ModelSpec;
import org.almanac.core.theta.ThetaSpec;
import org.almanac.nodes.learn.LearnerSettings;
import org.almanac.nodes.learn.ModelName;
import org.almanac.nodes.learn.TransformSettings;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of the Theta Learner. */
public record ThetaSettings(
        SeriesColumns columns,
        @Section("Theta")
                @Setting(
                        title = "Method",
                        help =
                                "Classic Theta carries on half of the long-run trend. Dynamic optimised Theta estimates how much of it to carry on, and is usually the more accurate.",
                        byDefault = "DYNAMIC_OPTIMISED",
                        choices = {"DYNAMIC_OPTIMISED: Dynamic optimised", "CLASSIC: Classic"})
                ThetaSpec.Method method,
        @Setting(
                        title = "Seasonal adjustment",
                        help =
                                "The season is taken out before fitting and put back into the forecast. It needs more than two full cycles.",
                        byDefault = "TEST",
                        choices = {"TEST: If a test finds a season", "ALWAYS: Always", "NEVER: Never"})
                ThetaSpec.Seasonality seasonality,
        @Setting(
                        title = "Kind of season",
                        help =
                                "A multiplicative season grows with the level and needs values above zero. Automatic takes it where it can, and an additive season otherwise.",
                        byDefault = "AUTOMATIC",
                        advanced = true)
                @ShownWhen(
                        key = "seasonality",
                        is = {"TEST", "ALWAYS"})
                ThetaSpec.Adjustment adjustment,
        TransformSettings transformation,
        ModelName naming)
        implements LearnerSettings {
    @Override
    public ModelSpec spec() {
        return transformation.around(new ThetaSpec(method, seasonality, adjustment));
    }
}
