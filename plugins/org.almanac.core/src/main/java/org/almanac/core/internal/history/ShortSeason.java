package org.almanac.core.internal.history;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/**
 * A season in under two cycles, or in so little more that no backtest can show it: where the part that was seen twice
 * agrees, the rest of the cycle is believed too.
 */
final class ShortSeason {
    private static final int FEWEST_PAIRS = 4;

    /** The correlation that the two cycles need, and its t statistic. */
    private static final double AGREEMENT = 0.7;

    private static final double CLEAR = 3.5;
    private static final double MATTERS = 0.03;
    private static final double Z_80 = 1.28;

    private final Reading reading;
    private final int cycle;

    /** From the start on, and without the regressors' events. */
    private final double[] logs;

    /** The growth of the logs with each point, and the scatter of one of them. */
    private final double growth;

    private final double noise;

    ShortSeason(Reading reading, Baseline plain) {
        this.reading = reading;
        cycle = reading.spans.wholeCycle();
        logs = new double[reading.values.length - reading.start];
        Arrays.setAll(
                logs,
                i -> reading.values[reading.start + i] > 0 ? Math.log(plain.adjusted[reading.start + i]) : Double.NaN);
        double[] changes = Sequences.difference(logs, cycle);
        growth = Descriptive.median(changes) / cycle;
        noise = Medians.spread(Descriptive.centred(changes)) / Math.sqrt(2);
    }

    static boolean shows(Reading reading, Baseline plain) {
        return mayApply(reading, plain) && new ShortSeason(reading, plain).isEvident();
    }

    private static boolean mayApply(Reading reading, Baseline plain) {
        int length = reading.values.length - reading.start;
        double cycle = reading.spans.cycle();
        // Given the dates, the effects step learns the year of weekly data from a year and a half on.
        boolean learned = reading.spans.isWeekly()
                && reading.cycles() >= 1.5
                && reading.series.regressors().names().contains(CalendarColumn.DATE.name());
        return !learned
                && plain.proportional
                && reading.spans.week() == 1
                && length >= cycle + Math.max(FEWEST_PAIRS, cycle / 5)
                && length < 2 * cycle + (reading.spans.isWeekly() ? 0 : FEWEST_PAIRS);
    }

    /** With the growth and without it, as a trend or a level shift makes the cycles agree in one of the two. */
    private boolean isEvident() {
        return Descriptive.count(logs) >= 0.9 * logs.length && agrees(0) && agrees(growth);
    }

    private boolean agrees(double slope) {
        double[] sums = new double[logs.length - cycle];
        Arrays.setAll(sums, i -> logs[i] + logs[i + cycle] - 2 * slope * i);
        double together = Descriptive.variance(sums);
        double apart = Descriptive.variance(Sequences.difference(logs, cycle));
        double correlation = (together - apart) / (together + apart);
        int freedom = Descriptive.count(sums) - 2;
        return Math.sqrt(together) / 2 > MATTERS
                && correlation >= AGREEMENT
                && correlation * Math.sqrt(freedom / (1 - correlation * correlation)) >= CLEAR;
    }

    void repeat() {
        double[] pattern = new double[cycle];
        for (int i = 0; i < cycle; i++) {
            pattern[i] = Descriptive.mean(IntStream.iterate(i, t -> t < logs.length, t -> t + cycle)
                    .mapToDouble(t -> logs[t] - growth * t)
                    .toArray());
        }
        pattern = Descriptive.centred(Sequences.interpolate(pattern));
        double[] factors = new double[cycle];
        for (int i = 0; i < cycle; i++) {
            double smooth = Descriptive.median(
                    new double[] {pattern[(i + cycle - 1) % cycle], pattern[i], pattern[(i + 1) % cycle]});
            // What stands out from its neighbours by no more than the scatter is mostly scatter.
            double own = pattern[i] - smooth;
            factors[i] = Math.exp(smooth + (own == 0 ? 0 : own * own * own / (own * own + 2 * noise * noise)));
        }
        int from = reading.start + cycle;
        int to = reading.values.length - 1;
        double now = Descriptive.mean(Arrays.copyOfRange(reading.values, from, to + 1));
        double before = Descriptive.mean(Arrays.copyOfRange(reading.values, reading.start, to + 1 - cycle));
        if (reading.report(new Finding(Kind.SHORT_SEASON, from, to, now, before, Action.REPEATED))) {
            reading.divide(new Stretch(reading.start, factors, reading.spans.cycle()));
            // The pattern was read from the very values that the models will see, so their errors are too small.
            double level = now / Descriptive.mean(Arrays.copyOf(factors, Math.min(cycle, to + 1 - from)));
            for (int sign = -1; sign <= 1; sign += 2) {
                double margin = sign * Z_80 * noise * level / 2;
                reading.doubtNextCycle(
                        reading.start,
                        Arrays.stream(factors).map(factor -> factor * margin).toArray());
            }
        }
    }
}
