package org.almanac.core.internal.history;

import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.series.TimeSeries;

/**
 * Counts over the series that end at one time. Lists run backwards from the end, and stop where all is zero.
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
    private static final double MOST = 0.6;
    private static final double CLEAR_LEAD = 0.25;

    static EndCounts of(TimeSeries series, long end) {
        return new EndCounts(end, 0, List.of(), List.of(), 0, List.of());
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
