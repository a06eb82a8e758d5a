package org.almanac.nodes.models.ets;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.ets.ErrorType;
import org.almanac.core.ets.FormChoice;
import org.almanac.core.ets.SeasonType;
import org.almanac.core.ets.TrendType;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings that say which ETS forms take part. */
public record FormSettings(
        @Section(value = "Form", drawer = true)
                @Setting(
                        title = "Error",
                        help =
                                "Additive errors have the same size throughout. Multiplicative ones grow with the level. Anything multiplicative needs values above zero.",
                        byDefault = "AUTOMATIC")
                ErrorChoice error,
        @Setting(
                        title = "Trend",
                        help = "An additive trend adds an amount at each step, and a multiplicative one a percentage.",
                        byDefault = "AUTOMATIC")
                ComponentChoice trend,
        @Setting(
                        title = "Damped trend",
                        help = "A damped trend flattens out, which is often safer far ahead.",
                        byDefault = "AUTOMATIC")
                @ShownWhen(
                        key = "trend",
                        is = {"AUTOMATIC", "ADDITIVE", "MULTIPLICATIVE"})
                Damping damped,
        @Setting(
                        title = "Try multiplicative trends",
                        help = "They are left out of the automatic choice because they tend to overshoot.",
                        byDefault = "false",
                        advanced = true)
                @ShownWhen(key = "trend", is = "AUTOMATIC")
                boolean multiplicativeTrends,
        @Setting(
                        title = "Season",
                        help =
                                "An additive season keeps its size. A multiplicative one grows with the level. Either needs two full cycles.",
                        byDefault = "AUTOMATIC")
                ComponentChoice season,
        @Setting(
                        title = "Try unstable forms",
                        help =
                                "Forms that mix additive errors with a multiplicative trend or season, or a multiplicative trend with an additive season, can have unbounded intervals. Unless this is ticked, they are fitted only when your choices leave no other form.",
                        byDefault = "false",
                        advanced = true)
                boolean unstableForms) {

    public enum ErrorChoice {
        AUTOMATIC,
        ADDITIVE,
        MULTIPLICATIVE
    }

    public enum ComponentChoice {
        AUTOMATIC,
        NONE,
        ADDITIVE,
        MULTIPLICATIVE
    }

    public enum Damping {
        AUTOMATIC,
        YES,
        NO
    }

    FormChoice choice() {
        List<ErrorType> errors =
                error == ErrorChoice.AUTOMATIC ? List.of(ErrorType.values()) : List.of(ErrorType.valueOf(error.name()));
        List<SeasonType> seasons = season == ComponentChoice.AUTOMATIC
                ? List.of(SeasonType.values())
                : List.of(SeasonType.valueOf(season.name()));
        return new FormChoice(errors, trends(), seasons, unstableForms);
    }

    private List<TrendType> trends() {
        boolean automatic = trend == ComponentChoice.AUTOMATIC;
        List<TrendType> trends = new ArrayList<>();
        if (trend == ComponentChoice.NONE || (automatic && damped != Damping.YES)) {
            trends.add(TrendType.NONE);
        }
        if (automatic || trend == ComponentChoice.ADDITIVE) {
            trends.addAll(asDamped(TrendType.ADDITIVE, TrendType.DAMPED));
        }
        if (multiplicativeTrends || trend == ComponentChoice.MULTIPLICATIVE) {
            trends.addAll(asDamped(TrendType.MULTIPLICATIVE, TrendType.MULTIPLICATIVE_DAMPED));
        }
        return trends;
    }

    private List<TrendType> asDamped(TrendType plain, TrendType fading) {
        return switch (damped) {
            case AUTOMATIC -> List.of(plain, fading);
            case YES -> List.of(fading);
            case NO -> List.of(plain);
        };
    }
}
