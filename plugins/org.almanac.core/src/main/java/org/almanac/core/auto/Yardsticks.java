package org.almanac.core.auto;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What a planner would do with no tool: repeat the last value, or the last season. */
record Yardsticks(Score lastValue, Score lastSeason) {

    static Yardsticks of(PreparedSeries series, BacktestResult result, Backtest.Part part) {
        double[] actuals = series.actuals();
        Backtest backtest = result.backtest;
        Score lastSeason = Score.NONE;
        int shortest = series.whole().wholePeriod();
        for (double period : series.whole().periods()) {
            // A year of days is 52 whole weeks.
            int lag = shortest * (int) Math.round(period / shortest);
            if (lag <= backtest.known(0) - series.steps().effectsFrom()) {
                Score score = repeating(actuals, lag, backtest, part);
                lastSeason = result.loss(lastSeason) <= result.loss(score) ? lastSeason : score;
            }
        }
        return new Yardsticks(repeating(actuals, 1, backtest, part), lastSeason);
    }

    /** The loss of the better one. */
    double least(BacktestResult result) {
        return result.loss(isSeasonBetter(result) ? lastSeason : lastValue);
    }

    boolean isSeasonBetter(BacktestResult result) {
        return result.loss(lastSeason) < result.loss(lastValue);
    }

    private static Score repeating(double[] actuals, int lag, Backtest backtest, Backtest.Part part) {
        double[] filled = actuals.clone();
        for (int t = 1; t < filled.length; t++) {
            if (Double.isNaN(filled[t])) {
                filled[t] = t >= lag && !Double.isNaN(filled[t - lag]) ? filled[t - lag] : filled[t - 1];
            }
        }
        double[][] forecasts = new double[backtest.originCount()][];
        Arrays.setAll(forecasts, origin -> IntStream.range(0, backtest.steps(origin))
                .mapToDouble(step -> filled[backtest.known(origin) - lag + step % lag])
                .toArray());
        return backtest.score(origin -> forecasts[origin], part);
    }
}
