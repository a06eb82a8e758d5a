package org.almanac.core.auto;

import java.util.List;
import java.util.stream.Stream;
import org.almanac.core.internal.Internal;
import org.almanac.core.stats.Descriptive;

/**
 * How far a forecast can be trusted, from backtest errors that had no part in choosing its weights. NaN where unknown.
 *
 * @param error the mean absolute error; for occasional demand the root mean squared one
 * @param wape the absolute errors as a share of the actual volume
 * @param bias the share by which the forecasts were too high in sum
 * @param gain the share of the yardstick's error that the forecast avoids
 * @param steady false if the yardstick was clearly better in one half of the backtest
 */
@Internal
public record Verdict(
        Grade grade, double error, double wape, double bias, Yardstick yardstick, double gain, boolean steady) {
    public static final Verdict UNTESTED =
            new Verdict(Grade.UNTESTED, Double.NaN, Double.NaN, Double.NaN, Yardstick.LAST_VALUE, Double.NaN, true);

    public static final double GOOD_WAPE = 0.2;
    public static final double GOOD_BIAS = 0.1;
    public static final double FAIR_WAPE = 0.4;
    public static final double FAIR_BIAS = 0.25;

    /** A combination loses a little to the better yardstick on many a series by chance alone. */
    public static final double CLEARLY_WORSE = -0.25;

    /** An error this small troubles no plan, whatever else would have done better. */
    private static final double SMALL_WAPE = 0.05;

    public enum Grade {
        GOOD,
        FAIR,
        POOR,
        UNTESTED
    }

    /** The better of the two simple forecasts. */
    public enum Yardstick {
        LAST_VALUE,
        LAST_SEASON
    }

    static Verdict of(BacktestResult result, List<Outlook> forecasts, PreparedSeries series) {
        Yardsticks yardsticks = Yardsticks.of(series, result, Backtest.Part.WHOLE);
        double[] sums = new double[3];
        result.backtest.forEach(Backtest.Part.WHOLE, (origin, step, actual) -> {
            double excess = forecasts.get(origin).points()[step] - actual;
            sums[0] += Math.abs(actual);
            sums[1] += Math.abs(excess);
            sums[2] += excess;
        });
        double wape = sums[0] > 0 ? sums[1] / sums[0] : Double.NaN;
        double bias = sums[0] > 0 ? sums[2] / sums[0] : Double.NaN;
        double simple = yardsticks.least(result);
        double error = result.loss(result.backtest.score(forecasts, Backtest.Part.WHOLE));
        double gain = simple > Descriptive.ROUNDING * sums[0] ? 1 - error / simple : Double.NaN;
        boolean bySeason = yardsticks.isSeasonBetter(result);
        boolean steady = Stream.of(Backtest.Part.EARLIER, Backtest.Part.LATER).noneMatch(half -> {
            Yardsticks then = Yardsticks.of(series, result, half);
            double allowed = (1 - CLEARLY_WORSE) * result.loss(bySeason ? then.lastSeason() : then.lastValue());
            return result.loss(result.backtest.score(forecasts, half)) > allowed + Descriptive.ROUNDING * sums[0];
        });
        Grade grade = grade(wape, bias, gain, result.intermittent);
        return new Verdict(
                grade == Grade.GOOD && !steady ? Grade.FAIR : grade,
                error,
                wape,
                bias,
                bySeason ? Yardstick.LAST_SEASON : Yardstick.LAST_VALUE,
                gain,
                steady);
    }

    /** Nobody can time occasional demand, so it is judged by its sum, and is never good. */
    static Grade grade(double wape, double bias, double gain, boolean occasional) {
        boolean keepsUp = gain >= CLEARLY_WORSE || wape <= SMALL_WAPE;
        if (Double.isNaN(wape)) {
            return Grade.UNTESTED;
        } else if (occasional) {
            return keepsUp && Math.abs(bias) <= FAIR_BIAS ? Grade.FAIR : Grade.POOR;
        } else if (wape <= GOOD_WAPE && Math.abs(bias) <= GOOD_BIAS && (gain > 0 || wape < Descriptive.ROUNDING)) {
            return Grade.GOOD;
        }
        return keepsUp && wape <= FAIR_WAPE && Math.abs(bias) <= FAIR_BIAS ? Grade.FAIR : Grade.POOR;
    }
}
