package org.almanac.core.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.bounds.Bounds;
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
        // The table's model would have to forecast from every point, which costs more than it adds.
        return ownMembers().meanOfFitted();
    }

    private double[] meanOfFitted() {
        double[] sums = new double[series.whole().length()];
        double[] shares = new double[sums.length];

        for (int i = 0; i < weights.length; i++) {
            double[] own = series.restoreFitted(contenders.get(i), models.get(i).fitted());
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
        Bounds bounds = series.steps().bounds();
        List<Outlook> outlooks = IntStream.range(0, weights.length)
                .mapToObj(i -> contenders.get(i).learnsAcrossSeries()
                        ? Outlook.aroundMedian(forecastOf(i, future, ahead), bounds)
                        : Outlook.of(forecastOf(i, future, ahead), bounds))
                .toList();
        return Outlook.combine(outlooks, weights, series.steps().intermittent());
    }

    /** The members that learned from this series alone, sharing all the weight; this combination if there are none. */
    Combination ownMembers() {
        int trees = contenders.indexOf(Contender.BOOSTED);
        if (trees < 0 || weights.length == 1) {
            return this;
        }
        int[] own = IntStream.range(0, weights.length).filter(i -> i != trees).toArray();
        return new Combination(
                series,
                Arrays.stream(own).mapToObj(contenders::get).toList(),
                Arrays.stream(own).mapToObj(models::get).toList(),
                Arrays.stream(own)
                        .mapToDouble(i -> weights[i] / (1 - weights[trees]))
                        .toArray());
    }
}
