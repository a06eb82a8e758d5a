package org.almanac.core.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.demand.DemandShape;
import org.almanac.core.internal.effects.Adjustment;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;

/** Fitted members over one prepared series, and their weighted mean on the user's scale. */
record Combination(PreparedSeries series, List<Contender> contenders, List<FittedModel> models, double[] weights) {

    static Combination of(PreparedSeries series, List<AutoParameters.Member> members) {
        return new Combination(
                series,
                members.stream().map(AutoParameters.Member::contender).toList(),
                members.stream()
                        .map(member -> member.parameters().applyTo(series.seenBy(member.contender())))
                        .toList(),
                members.stream().mapToDouble(AutoParameters.Member::weight).toArray());
    }

    /** While some members are still starting up, the others share their weight. */
    double[] fitted() {
        double[] sums = new double[series.whole().length()];
        double[] shares = new double[sums.length];
        Adjustment past = series.pastEffects();
        for (int i = 0; i < weights.length; i++) {
            // A model of the whole table would have to forecast from every point, which costs more than it adds.
            if (contenders.get(i).learnsAcrossSeries() && weights.length > 1) {
                continue;
            }
            double[] own = series.restoreFitted(contenders.get(i), models.get(i).fitted(), past);
            for (int t = 0; t < own.length; t++) {
                if (Double.isFinite(own[t])) {
                    sums[t] += weights[i] * own[t];
                    shares[t] += weights[i];
                }
            }
        }
        Arrays.setAll(sums, t -> sums[t] / shares[t]);
        return sums;
    }

    DemandShape demandShape() {
        return DemandShape.of(series.actuals(), fitted());
    }

    Forecast forecastOf(int member, Future future, Adjustment ahead) {
        return series.restore(contenders.get(member), models.get(member).forecast(future), ahead);
    }

    Outlook outlook(Future future) {
        Adjustment ahead = series.effectsAhead(future);
        List<Outlook> outlooks = IntStream.range(0, weights.length)
                .mapToObj(i ->
                        Outlook.of(forecastOf(i, future, ahead), series.steps().bounds()))
                .toList();
        return Outlook.combine(outlooks, weights, series.steps().intermittent());
    }
}
