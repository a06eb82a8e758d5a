package org.almanac.nodes.models.elman;

import java.util.List;
import java.util.OptionalInt;
import org.almanac.core.Limits;
import org.almanac.core.elman.Architecture;
import org.almanac.core.elman.Deseasoning;
import org.almanac.core.elman.Detrending;
import org.almanac.core.elman.ElmanSpec;
import org.almanac.core.elman.WeeklyMeanSpec;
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

/** The settings of the Elman Learner. */
public record ElmanSettings(
        SeriesColumns columns,
        @Section("Network")
                @Setting(
                        title = "Set-up",
                        help =
                                "The recommended set-up takes out trend and season first, uses regressors and averages several networks. The published one is that of Wang and Wang (2016) and Gómez Torres (2021), for reproducing their work. Its variant for daily data predicts only next week's mean.",
                        byDefault = "RECOMMENDED",
                        choices = {
                            "RECOMMENDED: Recommended",
                            "PUBLISHED: As published",
                            "WEEKLY_MEAN: As published, next week's mean from daily values"
                        })
                Setup setup,
        @Setting(
                        title = "Days in a week",
                        help = "5 for working days. The series should end on the last day of a week.",
                        byDefault = "5")
                @Range(min = 2, max = WeeklyMeanSpec.MAX_DAYS)
                @ShownWhen(key = "setup", is = "WEEKLY_MEAN")
                int daysInWeek,
        @Setting(
                        title = "Lags",
                        help =
                                "How many points back each input lies, such as \"1, 2, 12\". If empty, they are chosen from the partial autocorrelations, and the recommended set-up adds one for each season.",
                        placeholder = "Automatic")
                @Range(min = 1, max = Limits.MAX_PERIOD)
                @ShownWhen(
                        key = "setup",
                        is = {"RECOMMENDED", "PUBLISHED"})
                List<Integer> lags,
        @Setting(
                        title = "Seed",
                        help = "Decides the random first weights. The same seed gives the same model.",
                        byDefault = "1",
                        advanced = true)
                int seed,
        @Setting(
                        title = "Trend removal",
                        help =
                                "What is taken out before the network sees the series, and put back into the forecast. Automatic takes the mean out of a series that keeps returning to it, and a smoothed level with drift out of any other.",
                        byDefault = "AUTOMATIC",
                        advanced = true,
                        choices = {
                            "AUTOMATIC: Automatic",
                            "MEAN: The mean",
                            "LINE: A straight line",
                            "SMOOTHED_LEVEL: A smoothed level with drift",
                            "DIFFERENCE: The previous value and drift",
                            "NONE: Nothing; only scale to 0 to 1"
                        })
                @ShownWhen(key = "setup", is = "RECOMMENDED")
                Detrending trendRemoval,
        @Setting(
                        title = "Season removal",
                        help =
                                "Seasons are taken out by STL and put back into the forecast, which needs more than two full cycles. Automatic leaves in a season that could be noise, and tones down a weak one.",
                        byDefault = "AUTOMATIC",
                        advanced = true)
                @ShownWhen(key = "setup", is = "RECOMMENDED")
                Deseasoning seasonRemoval,
        @Setting(
                        title = "Hidden units",
                        help =
                                "More units can learn more, and need more data. If empty, 8; as published, twice the number of inputs plus two.",
                        placeholder = "As in the set-up",
                        advanced = true)
                @Range(min = 1, max = Architecture.MAX_UNITS)
                OptionalInt hiddenUnits,
        @Setting(
                        title = "Networks",
                        help =
                                "How many networks, with different first weights, are averaged. If empty, 5; as published, 1.",
                        placeholder = "As in the set-up",
                        advanced = true)
                @Range(min = 1, max = Architecture.MAX_MEMBERS)
                OptionalInt networks,
        TrainingSettings training,
        TransformSettings transformation,
        ModelName naming)
        implements LearnerSettings {

    /** Where the values of the empty settings come from. */
    public enum Setup {
        RECOMMENDED,
        PUBLISHED,
        WEEKLY_MEAN
    }

    @Override
    public ModelSpec spec() {
        if (lags.size() > ElmanSpec.MAX_LAGS) {
            throw new SettingException("\"Lags\" lists more than " + ElmanSpec.MAX_LAGS + ". Give fewer.");
        }
        ElmanSpec preset = setup == Setup.RECOMMENDED
                ? ElmanSpec.DEFAULT.withDetrending(trendRemoval).withDeseasoning(seasonRemoval)
                : ElmanSpec.PUBLISHED;
        Architecture usual = preset.architecture();
        ElmanSpec spec = preset.withLags(lags)
                .withSeed(seed)
                .withArchitecture(usual.withHiddenUnits(hiddenUnits.orElse(usual.hiddenUnits()))
                        .withMembers(networks.orElse(usual.members())))
                .withTraining(training.over(preset.training()));
        return transformation.around(setup == Setup.WEEKLY_MEAN ? new WeeklyMeanSpec(spec, daysInWeek) : spec);
    }
}
