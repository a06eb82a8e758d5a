package org.almanac.core.arima;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Regression;
import org.almanac.core.stats.Sequences;

/**
 * A series and its regression columns under one choice of differences, ready for any ARMA order. Gaps at the ends are
 * cut off, and terms that the differences make redundant are dropped. The response is what ordinary least squares
 * leaves, at unit size, so that neither the level nor the scale of the data costs any digits.
 */
final class Design {
    private static final long MAX_CELLS = 20_000_000;

    /** A column that differencing shrinks to this share of its size holds only rounding error. */
    private static final double VANISHED = 1e-10;

    private static final double EXACT_FIT = 1e-12;

    /** From this many values on, what is left out at the start of a series hardly moves an estimate. */
    private static final int LONG = 400;
    /** Below one gap for this many moving-average lags, following each gap costs less than factoring the band. */
    private static final int LAGS_PER_GAP = 16;
    /** A variance that grows beyond this over a gap needs the digits that a square-root filter keeps. */
    private static final double MOST_GAP_VARIANCE = 1e6;

    private final int period;
    private final Terms terms;

    private final double[][] levels;
    private final Differenced differenced;
    private final double[] leastSquares;
    private final double unit;
    private final boolean exactFit;

    /** The series must have a gap wherever a regressor has one. */
    Design(TimeSeries series, Terms wanted, ArimaOrder order, int period) {
        this.period = period;
        double[][] all = columnsOf(series, wanted);
        double[][] white = difference(all, order.withArma(0, 0, 0, 0), period);
        for (int j = 1; j < all.length; j++) {
            if (Descriptive.magnitude(white[j]) <= VANISHED * Descriptive.magnitude(all[j])) {
                Arrays.fill(white[j], 0);
            }
        }
        Regression fit = Regression.fit(white[0], Arrays.copyOfRange(white, 1, white.length));
        int[] kept = IntStream.range(0, wanted.count())
                .filter(j -> !fit.isDropped(j))
                .toArray();
        terms = kept.length == wanted.count() ? wanted : wanted.select(j -> !fit.isDropped(j));
        double spread = Descriptive.magnitude(fit.residuals());
        exactFit = spread <= EXACT_FIT * Descriptive.magnitude(all[0]);
        unit = exactFit ? 1 : spread;
        leastSquares = new double[kept.length];
        levels = new double[kept.length + 1][];

        levels[0] = all[0];

        for (int j = 0; j < kept.length; j++) {
            leastSquares[j] = fit.coefficient(kept[j]);
            levels[j + 1] = all[kept[j] + 1];

            for (int t = 0; t < levels[0].length; t++) {
                levels[0][t] -= leastSquares[j] * levels[j + 1][t];
            }
        }
        for (int t = 0; t < levels[0].length; t++) {
            levels[0][t] /= unit;
        }
        differenced = Differenced.of(levels, order, period);
        if (gapCount() == 0) {
            // The same numbers, but without the rounding error of a large level.
            double[] residuals = fit.residuals();
            Arrays.setAll(differenced.columns()[0], t -> residuals[t] / unit);
        }
    }

    static void checkSize(int length, int termCount) {
        if ((long) length * termCount > MAX_CELLS) {
            throw new DataException(length + " points with " + termCount + " regression terms are too many for ARIMA."
                    + " Use fewer harmonics or regressors, or the recent part of the series.");
        }
    }

    private static double[][] columnsOf(TimeSeries series, Terms terms) {
        double[] response = Sequences.trim(series.values());
        checkSize(response.length, terms.count());
        int first = Sequences.firstObserved(series.values());
        Regressors values = series.regressors().slice(first, first + response.length);
        double[][] columns = new double[terms.count() + 1][];
        columns[0] = response;
        for (int j = 0; j < terms.count(); j++) {
            columns[j + 1] = terms.column(j, values, first, response.length);
        }
        return columns;
    }

    private static double[][] difference(double[][] columns, ArimaOrder order, int period) {
        int rows = Descriptive.count(columns[0]) - order.differencedAway(period);
        if (rows < 1) {
            throw new DataException("The series has " + Descriptive.count(columns[0]) + " values, but differencing"
                    + " alone uses up " + order.differencedAway(period) + ". Lower d or D, or supply more history.");
        }
        Differenced data = Differenced.of(columns, order, period);
        if (data.gapCount() == 0) {
            return data.columns();
        }
        Whitener whitener = exact(columns, data, order, period);
        double[][] white = new double[columns.length][rows];
        if (Double.isNaN(whitener.whiten(new double[0], whitener.inputs(), white))) {
            throw new DataException("Some season is missing in nearly every cycle, so the series cannot be"
                    + " differenced by season. Fill the gaps, or set D to 0.");
        }
        return white;
    }

    Whitener whitener(ArimaOrder order, LikelihoodKind kind) {
        return switch (kind) {
            case EXACT -> exact(levels, differenced, order, period);
            case FACTORED -> new FactoredWhitener(differenced, order, period);
            case CONDITIONAL -> new ConditionalWhitener(levels, order, period);
        };
    }

    private static Whitener exact(double[][] levels, Differenced data, ArimaOrder order, int period) {
        if (data.gapCount() == 0) {
            return new CompleteWhitener(data.columns(), order, period);
        }
        double longest = data.longestGap();
        double growth = Math.pow(longest, 2 * order.d() - 1) * Math.pow(1 + longest / period, 2 * order.seasonalD());
        boolean few = LAGS_PER_GAP * data.gapCount() < order.q() + period * order.seasonalQ();
        return few || growth > MOST_GAP_VARIANCE
                ? new GapWhitener(levels, order, period)
                : new InnovationsWhitener(data, order, period);
    }

    boolean isLong() {
        return rows() >= LONG;
    }

    int period() {
        return period;
    }

    Terms terms() {
        return terms;
    }

    /** The observations that are left after differencing. */
    int rows() {
        return differenced.rows();
    }

    int length() {
        return levels[0].length;
    }

    int gapCount() {
        return differenced.gapCount();
    }

    /** The size, in the data's units, of 1 in the response. */
    double unit() {
        return unit;
    }

    /** Whether the differences and the terms leave nothing to explain. */
    boolean isExactFit() {
        return exactFit;
    }

    /** The regression coefficients of the series, from those of the response. */
    double[] coefficients(double[] ofResponse) {
        double[] coefficients = new double[leastSquares.length];
        Arrays.setAll(coefficients, j -> leastSquares[j] + unit * ofResponse[j]);
        return coefficients;
    }
}
