package org.almanac.core.internal.history;

import java.util.Arrays;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/** Reads a series' history as a planner would. It fits no model, so it is cheap enough for every backtest origin. */
public final class HistoryReader {
    /** From this many cycles on, the models learn a peak themselves. */
    private static final double ENOUGH_CYCLES = 3;

    private HistoryReader() {}

    /** @param series with its periods and regressors */
    public static History read(TimeSeries series, Treatments on, TableEvidence table) {
        Reading reading = new Reading(series, on);
        RegressorEvidence regressors = new RegressorEvidence(series.regressors(), series.length());
        takeTableEnd(reading, table.forLength(series.length()));
        if (!reading.signed && !SellingSeason.find(reading)) {
            Zeros zeros = new Zeros(reading, regressors);
            zeros.findLaunch();
            zeros.read();
        }
        if (reading.demand == Demand.INTERMITTENT || (reading.demand == Demand.REGULAR && reading.isOftenZero())) {
            OccasionalDemand.read(reading);
        } else if (reading.demand == Demand.REGULAR && reading.hasEnoughValues()) {
            readLevels(reading, regressors);
        }
        return reading.finish();
    }

    private static void takeTableEnd(Reading reading, TableEvidence table) {
        double[] values = reading.values;
        int booked = values.length - table.unbooked();
        int silentFrom = values.length;
        while (silentFrom > booked && !(values[silentFrom - 1] > 0)) {
            silentFrom--;
        }
        if (booked - reading.start < 2) {
            return;
        }
        double usual = Descriptive.mean(
                Arrays.copyOfRange(values, Math.max(reading.start, booked - 1 - reading.spans.stop()), booked - 1));
        if (Double.isNaN(usual)) {
            return;
        }
        if (silentFrom < values.length && !reading.signed) {
            reading.take(Kind.NOT_BOOKED, silentFrom, values.length - 1, usual, Action.LEFT_OUT);
        }
        if (table.incomplete() && !Double.isNaN(values[booked - 1])) {
            reading.take(Kind.INCOMPLETE_IN_TABLE, booked - 1, booked - 1, usual, Action.LEFT_OUT);
        }
    }

    private static void readLevels(Reading reading, RegressorEvidence regressors) {
        Baseline plain = Baseline.plain(reading, regressors);
        boolean shortSeason = reading.cycles() < 2 && ShortSeason.shows(reading, plain);
        if (!shortSeason && reading.spans.week() == 1 && reading.cycles() > 1 && reading.cycles() < ENOUGH_CYCLES) {
            plain = repeatPeaks(reading, regressors, plain);
            shortSeason = reading.cycles() >= 2 && ShortSeason.shows(reading, plain);
        }
        Baseline baseline = reading.withSeason(plain);

        new OneOffs(reading, regressors, plain, baseline, shortSeason).find();
        if (shortSeason) {
            new ShortSeason(reading, plain).repeat();
            return;
        }
        // With few cycles a shift leaks into the season that is read from them.
        if (!new LevelShifts(reading, regressors, baseline).find()
                && baseline.seasonal != plain.seasonal
                && reading.cycles() < LevelShifts.ROUGH_CYCLES) {
            new LevelShifts(reading, regressors, plain).find();
        }
        Excursion end = reading.unusualEnd;
        if (end != null) {
            reading.take(Kind.UNUSUAL_END, end.from(), end.to(), end.expected(baseline), Action.KEPT);
        }
    }

    /** Gives the baseline of what remains. */
    private static Baseline repeatPeaks(Reading reading, RegressorEvidence regressors, Baseline plain) {
        Peaks peaks = new Peaks(reading, plain);
        Recurrence recurrence = new Recurrence(plain, reading.spans);
        boolean any = false;
        for (Excursion peak : peaks.excursions()) {
            any |= !Double.isNaN(reading.values[peak.to()])
                    && !regressors.explainsBeyondSeason(peak, plain)
                    && peaks.repeatIfRecurring(peak, recurrence);
        }
        return any && reading.hasEnoughValues() ? Baseline.plain(reading, regressors) : plain;
    }
}
