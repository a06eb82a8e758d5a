package org.almanac.core.internal.effects;

import java.util.List;
import org.almanac.core.model.Future;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;

/**
 * What the calendar and the regressors do to one series. Rows count from the start of that series.
 *
 * @param rowDays the usual length of a row in days; 0 without a calendar
 * @param yearRows the rows in a year if the yearly season is dealt with here, otherwise 0
 * @param yearlyMean taken off the yearly season, so that its factors average 1
 * @param closures the rules under which the series is zero
 * @param regressorNames those of which a forecast needs future values, the calendar's included
 * @param list the effects as people read them: closures, then the largest first
 * @param notes a sentence for each of the user's regressors that is not used
 */
public record Effects(
        boolean multiplicative,
        double rowDays,
        double yearRows,
        double yearlyMean,
        List<Estimate> estimates,
        List<Term> closures,
        List<String> regressorNames,
        List<Effect> list,
        List<String> notes) {
    public static final Effects NONE =
            new Effects(false, 0, 0, 0, List.of(), List.of(), List.of(), List.of(), List.of());

    /**
     * A term's coefficient, on the scale of logarithms if the effects are multiplicative.
     *
     * @param variance of the effect on a new occasion
     */
    public record Estimate(Term term, double coefficient, double variance) {}

    /** Never fails: a series that is too short or too even has no effects. */
    public static Effects estimate(TimeSeries series) {
        return series.regressors().isEmpty() ? NONE : new Estimator(series).estimate();
    }

    /** Whether values stay as they are. */
    public boolean isEmpty() {
        return estimates.isEmpty() && closures.isEmpty();
    }

    /** Whether the yearly season is dealt with here, so that models need not. */
    public boolean yearly() {
        return yearRows > 0;
    }

    /** Those of a series' periods that are left for a model. */
    public List<Double> remainingPeriods(List<Double> periods) {
        return periods.stream()
                .filter(period -> !Inputs.isYear(period, yearRows))
                .toList();
    }

    /**
     * The series as it would have been without effects, with the remaining periods and no regressors. Closed rows are
     * gaps. It starts where the series of the estimate started, and may have any length.
     */
    public TimeSeries remove(TimeSeries series) {
        return remove(series, over(series));
    }

    /** @param known the effects {@link #over} this series or a longer one */
    public TimeSeries remove(TimeSeries series, Adjustment known) {
        TimeSeries plain = series.withRegressors(Regressors.NONE).withPeriods(remainingPeriods(series.periods()));
        return isEmpty() ? plain : plain.withValues(known.remove(series.values()));
    }

    /** The effects in each row of a series that starts where that of the estimate started. */
    public Adjustment over(TimeSeries series) {
        return at(series.regressors(), 0, series.length());
    }

    /** The effects in each step after a series of this length. Fails if a regressor lacks a value. */
    public Adjustment ahead(Future future, int seriesLength) {
        return at(future.require(regressorNames), seriesLength, future.horizon());
    }

    /** The effects in the first {@code count} rows of the regressors, which begin at {@code firstRow} of the series. */
    public Adjustment at(Regressors regressors, int firstRow, int count) {
        return new Adjustment(this, new Rows(regressors.select(regressorNames), firstRow, count, rowDays));
    }
}
