package org.almanac.nodes.learn;

import org.almanac.core.model.ModelSpec;
import org.almanac.core.transform.Transform;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.ShownWhen;

/** The settings group with which a Learner fits its model to logs or Box-Cox transformed values. */
public record TransformSettings(
        @Section(value = "Transform", drawer = true)
                @Setting(
                        title = "Transform",
                        help =
                                "A log or Box-Cox transform steadies a series whose swings grow with its level. It needs values above zero. Forecasts come back in the original units.",
                        byDefault = "NONE",
                        choices = {
                            "NONE: None",
                            "LOG: Log",
                            "BOX_COX: Box-Cox with a given lambda",
                            "GUERRERO: Box-Cox, lambda by Guerrero's method",
                            "PROFILE_LIKELIHOOD: Box-Cox, lambda by profile likelihood"
                        })
                Kind transform,
        @Setting(
                        title = "Lambda",
                        help = "0 is the log, 0.5 the square root, and 1 changes nothing.",
                        byDefault = "0.5")
                @Range(min = -Transform.MAX_LAMBDA, max = Transform.MAX_LAMBDA)
                @ShownWhen(key = "transform", is = "BOX_COX")
                double lambda,
        @Setting(
                        title = "Lowest lambda",
                        help = "A negative lambda gives very wide upper intervals; 0 rules that out.",
                        byDefault = "-1",
                        advanced = true)
                @Range(min = -Transform.MAX_LAMBDA, max = Transform.MAX_LAMBDA)
                @ShownWhen(
                        key = "transform",
                        is = {"GUERRERO", "PROFILE_LIKELIHOOD"})
                double lowestLambda,
        @Setting(
                        title = "Highest lambda",
                        help = "A lambda above 1 suits swings that shrink as the level grows.",
                        byDefault = "2",
                        advanced = true)
                @Range(min = -Transform.MAX_LAMBDA, max = Transform.MAX_LAMBDA)
                @ShownWhen(
                        key = "transform",
                        is = {"GUERRERO", "PROFILE_LIKELIHOOD"})
                double highestLambda,
        @Setting(
                        title = "Correct bias",
                        help = "Forecast the mean and not the median. Choose this when forecasts will be added up.",
                        byDefault = "false")
                @ShownWhen(
                        key = "transform",
                        is = {"LOG", "BOX_COX", "GUERRERO", "PROFILE_LIKELIHOOD"})
                boolean correctBias) {

    public enum Kind {
        NONE,
        LOG,
        BOX_COX,
        GUERRERO,
        PROFILE_LIKELIHOOD
    }

    /** The spec under the chosen transform; the spec itself if there is none. */
    public ModelSpec around(ModelSpec spec) {
        if (lowestLambda > highestLambda) {
            throw new SettingException("\"Lowest lambda\" is above \"Highest lambda\". Swap them.");
        }
        return switch (transform) {
            case NONE -> spec;
            case LOG -> around(spec, Transform.LOG);
            case BOX_COX -> around(spec, Transform.fixed(lambda));
            case GUERRERO -> around(spec, Transform.GUERRERO.withRange(lowestLambda, highestLambda));
            case PROFILE_LIKELIHOOD ->
                around(spec, Transform.PROFILE_LIKELIHOOD.withRange(lowestLambda, highestLambda));
        };
    }

    private ModelSpec around(ModelSpec spec, Transform chosen) {
        return chosen.withBiasCorrection(correctBias).around(spec);
    }
}
