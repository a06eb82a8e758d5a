package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/**
 * Counts over the series that end at one time. Lists run backwards from the end, and leave off zeros.
 *
 * @param selling the series that ever sold
 * @param silent how many of them have sold nothing from that point on
 * @param missed the sales that those would usually have made at that point, in thousandths
 * @param judged the series whose last values could be compared with what is usual
 * @param low how many of them are clearly too low, counted back from their last sale
 */
public record EndCounts(long end, long selling, List<Long> silent, List<Long> missed, long judged, List<Long> low) {
    private static final int FEWEST_SERIES = 3;
    private static final double NEARLY_ALL = 0.9;
    private static final int MOST_UNBOOKED = 400;
    private static final int COMPARED = 12;
    private static final double LOW = 0.85;
    private static final double MOST = 0.6;
    private static final double CLEAR_LEAD = 0.25;

    static EndCounts of(TimeSeries series, long end) {
        Reading reading = new Reading(series, Treatments.ALL);
        RegressorEvidence regressors = new RegressorEvidence(series.regressors(), series.length());
        if (reading.signed || !(Descriptive.max(reading.values) > 0) || SellingSeason.find(reading)) {
            return new EndCounts(end, 0, List.of(), List.of(), 0, List.of());
        }
        Zeros zeros = new Zeros(reading, regressors);
        List<Long> missed = new ArrayList<>();
        for (int t = series.length() - 1; t > zeros.lastSale() && missed.size() < MOST_UNBOOKED; t--) {
            missed.add(Math.round(1000 * zeros.chanceOfSale(t)));
        }
        zeros.findLaunch();
        zeros.read();
        reading.hide(zeros.lastSale() + 1, series.length());
        List<Long> low = !reading.isOftenZero() && reading.hasEnoughValues() ? lows(reading, regressors) : List.of();
        return new EndCounts(end, 1, Collections.nCopies(missed.size(), 1L), missed, low.isEmpty() ? 0 : 1, low);
    }

    /** Low against the level and against the points just before, unless last year or a holiday accounts for that. */
    private static List<Long> lows(Reading reading, RegressorEvidence regressors) {
        Baseline baseline = reading.withSeason(Baseline.plain(reading, regressors));
        List<Long> low = new ArrayList<>();
        for (int t = reading.last(); t > reading.start && low.size() < COMPARED; t--) {
            double usual = 1;
            for (int lag : baseline.seasonal ? new int[0] : reading.spans.sameTime()) {
                usual = t - lag > reading.start && step(baseline, t - lag) < usual ? step(baseline, t - lag) : usual;
            }
            // A single value of last year is noisy, so only a clear dip then is an excuse.
            double limit = usual < LOW ? LOW * usual : LOW;
            low.add(step(baseline, t) < limit && baseline.relative(t) < limit && !regressors.isSpecial(t) ? 1L : 0L);
        }
        return low;
    }

    private static double step(Baseline baseline, int t) {
        return baseline.adjusted[t] / Medians.beside(baseline.adjusted, t - 1, -1, 3);
    }

    EndCounts plus(EndCounts other) {
        return new EndCounts(
                end,
                selling + other.selling,
                sum(silent, other.silent),
                sum(missed, other.missed),
                judged + other.judged,
                sum(low, other.low));
    }

    private static List<Long> sum(List<Long> first, List<Long> second) {
        return IntStream.range(0, Math.max(first.size(), second.size()))
                .mapToObj(i -> at(first, i) + at(second, i))
                .toList();
    }

    private static long at(List<Long> counts, int index) {
        return index < counts.size() ? counts.get(index) : 0;
    }

    TableEvidence evidence(int length) {
        int unbooked = 0;
        for (int back = 0; back < silent.size(); back++) {
            double lost = missed.get(back) / 1000.0;
            long sold = selling - silent.get(back);
            if (lost > FEWEST_SERIES - 0.5 && lost >= NEARLY_ALL * (lost + sold)) {
                unbooked = back + 1;
            }
        }
        // Series that move together are often all low at once, so the last point must stand out from those before it.
        long earlier = low.stream().skip(1).mapToLong(Long::longValue).max().orElse(0);
        long last = at(low, 0);
        boolean incomplete = last >= MOST * judged && last - earlier >= Math.max(FEWEST_SERIES, CLEAR_LEAD * judged);
        return new TableEvidence(length, unbooked, incomplete);
    }
}
