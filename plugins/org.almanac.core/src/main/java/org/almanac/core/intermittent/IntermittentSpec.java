package org.almanac.core.intermittent;

import java.util.Arrays;
import org.almanac.core.DataException;
import org.almanac.core.internal.bounds.Returns;
import org.almanac.core.model.Criteria;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/** Smooths the size of a demand and how often one occurs separately, and forecasts the mean demand for each step. */
public record IntermittentSpec(Method method) implements ModelSpec {
    public static final IntermittentSpec CROSTON_SBA = new IntermittentSpec(Method.CROSTON_SBA);
    public static final IntermittentSpec TSB = new IntermittentSpec(Method.TSB);

    /** A few demands cannot pin a weight down, so only the low values that work in practice are tried. */
    private static final double[] WEIGHTS = {0.05, 0.1, 0.15, 0.2, 0.3};

    public enum Method {
        /** Croston (1972) with the bias correction of Syntetos and Boylan (2005). Changes only when a demand occurs. */
        CROSTON_SBA,
        /** Teunter, Syntetos and Babai (2011). Fades while nothing is demanded. */
        TSB
    }

    @Override
    public String id() {
        return method == Method.TSB ? "tsb" : "croston-sba";
    }

    @Override
    public FittedModel fit(TimeSeries series) {
        double[] observed = series.observed();
        if (observed.length == 0) {
            throw new DataException("The series has no values. Supply at least one.");
        }
        if (!Returns.areFew(series.values())) {
            throw new DataException("Croston and TSB forecast demand, but the series has more negative values than a"
                    + " few returns would explain. Set returns to zero, or use another model.");
        }
        double[] demands = Arrays.stream(observed).filter(value -> value > 0).toArray();
        double size = demands.length == 0 ? 0 : Descriptive.mean(demands);
        double chance = (double) demands.length / observed.length;
        double[] values = series.values();
        Smoother best = new Smoother(method, WEIGHTS[0], WEIGHTS[0], size, chance);
        DemandRun bestRun = new DemandRun(best, values);
        for (double sizeWeight : WEIGHTS) {
            for (double chanceWeight : WEIGHTS) {
                Smoother smoother = new Smoother(method, sizeWeight, chanceWeight, size, chance);
                DemandRun run = new DemandRun(smoother, values);
                if (run.squaredErrors < bestRun.squaredErrors * (1 - 1e-9)) {
                    best = smoother;
                    bestRun = run;
                }
            }
        }
        Criteria criteria = new Criteria(Double.NaN, 5, observed.length, bestRun.squaredErrors / observed.length);
        double sizeSpread = Descriptive.isConstant(observed) ? 0 : bestRun.sizeSpread();
        return new IntermittentParameters(best, sizeSpread, criteria).applyTo(series);
    }
}
