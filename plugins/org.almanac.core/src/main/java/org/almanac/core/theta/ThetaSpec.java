package org.almanac.core.theta;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.decompose.SeasonalAdjustment;
import org.almanac.core.model.Criteria;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/** The Theta method on a series that is seasonally adjusted first, if it is seasonal. */
public record ThetaSpec(Method method, Seasonality seasonality, Adjustment adjustment) implements ModelSpec {
    public static final ThetaSpec CLASSIC = new ThetaSpec(Method.CLASSIC, Seasonality.TEST, Adjustment.AUTOMATIC);
    public static final ThetaSpec DYNAMIC = CLASSIC.withMethod(Method.DYNAMIC_OPTIMISED);

    private static final int FEWEST_CLASSIC = 3;
    private static final int FEWEST_DYNAMIC = 5;

    public enum Method {
        /** Assimakopoulos and Nikolopoulos (2000): simple smoothing, plus half the slope of a straight line. */
        CLASSIC,
        /** Fiorucci and others (2016): the line is refitted at every point, and its share is estimated. */
        DYNAMIC_OPTIMISED
    }

    /** When the seasons are taken out. */
    public enum Seasonality {
        TEST,
        ALWAYS,
        NEVER
    }

    /** How the seasons are taken out. */
    public enum Adjustment {
        /** Multiplicative if all values are above zero. */
        AUTOMATIC,
        ADDITIVE,
        MULTIPLICATIVE
    }

    public ThetaSpec withMethod(Method value) {
        return new ThetaSpec(value, seasonality, adjustment);
    }

    public ThetaSpec withSeasonality(Seasonality value) {
        return new ThetaSpec(method, value, adjustment);
    }

    public ThetaSpec withAdjustment(Adjustment value) {
        return new ThetaSpec(method, seasonality, value);
    }

    @Override
    public String id() {
        return "theta";
    }

    @Override
    public FittedModel fit(TimeSeries series) {
        int count = series.observedCount();
        if (count < FEWEST_CLASSIC) {
            throw new DataException("Theta needs at least " + FEWEST_CLASSIC + " values, and the series has " + count
                    + ". Supply more, or use a baseline.");
        }
        List<String> notes = new ArrayList<>();
        if (method == Method.DYNAMIC_OPTIMISED && count < FEWEST_DYNAMIC) {
            notes.add("Dynamic Theta needs " + FEWEST_DYNAMIC + " values, and the series has " + count
                    + ", so classic Theta was used.");
            return withMethod(Method.CLASSIC).fit(series, notes);
        }
        return fit(series, notes);
    }

    private FittedModel fit(TimeSeries series, List<String> notes) {
        SeasonalAdjustment seasons = ThetaSeasons.find(this, series, notes);
        double[] adjusted = seasons.remove(series.values());
        ThetaLines lines = method == Method.CLASSIC ? ThetaLines.classic(adjusted) : ThetaLines.dynamic(adjusted);
        Criteria criteria = score(lines, adjusted, seasons);
        ThetaSpec form = withSeasonality(seasons.isEmpty() ? Seasonality.NEVER : Seasonality.ALWAYS);
        return new ThetaParameters(form, lines, seasons, criteria, List.copyOf(notes)).applyTo(series);
    }

    /** Theta is fitted by least squares in stages, so it has no likelihood to compare with other models'. */
    private static Criteria score(ThetaLines lines, double[] adjusted, SeasonalAdjustment seasons) {
        // The classic method is fitted without its drift, and its intervals allow for the drift being wrong.
        ThetaLines fitted = lines.dynamic() ? lines : new ThetaLines(false, lines.alpha(), 0, lines.initialLevel(), 0);
        double[] errors = new ThetaRun(fitted, adjusted).errors;
        int count = Descriptive.count(errors);
        int parameters = lines.dynamic() ? 3 : 2;
        double freedom = Math.max(1, count - parameters - seasons.degreesOfFreedom());
        return new Criteria(
                Double.NaN, parameters + 1, count, Descriptive.sumOfSquares(Descriptive.observed(errors)) / freedom);
    }
}
