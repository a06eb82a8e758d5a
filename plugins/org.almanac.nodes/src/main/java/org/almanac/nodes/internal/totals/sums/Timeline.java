package org.almanac.nodes.internal.totals.sums;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;
import org.almanac.core.DataException;
import org.almanac.core.Limits;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;

/**
 * The times of all series together: the past up to the latest value of any, then the steps that all are forecast for.
 * Series may start and end at different times, and be closed on different days. Safe for concurrent use.
 */
public final class Timeline {
    /** A series that lags by no more than this, or by no more than a week, has only not reported yet. */
    private static final int MOST_POINTS_LATE = 3;

    private final long end;
    private final int past;
    private final long[] instants;
    private final List<Object> cells;
    private final Map<TimeAxis, int[]> places = new ConcurrentHashMap<>();

    /** @param spans by the labels of their series */
    public Timeline(List<Map.Entry<String, Span>> spans, int horizon) {
        List<Map.Entry<String, Span>> known =
                spans.stream().filter(entry -> entry.getValue().length() > 0).toList();
        Optional<Map.Entry<String, Span>> latest = known.stream()
                .max(Comparator.comparingLong(entry -> entry.getValue().last().instant()));
        end = latest.map(entry -> entry.getValue().last().instant()).orElse(Long.MIN_VALUE);
        latest.ifPresent(entry -> {
            known.forEach(other -> checkGrid(entry, other));
            checkEnds(entry, known.stream().map(Map.Entry::getValue).toList());
        });
        Map<TimeAxis, Boolean> running = new HashMap<>();
        known.forEach(
                entry -> running.merge(entry.getValue().axis(), !hasStopped(entry.getValue()), Boolean::logicalOr));
        NavigableMap<Long, Object> times = new TreeMap<>();
        running.forEach((axis, goesOn) -> {
            Cancellation.check();
            int count = pastPoints(axis) + (goesOn ? horizon : 0);
            IntStream.range(0, count)
                    .forEach(point -> times.computeIfAbsent(axis.moment(point).instant(), unseen -> axis.cell(point)));
        });
        past = times.headMap(end, true).size();
        instants = times.keySet().stream()
                .limit((long) past + horizon)
                .mapToLong(Long::longValue)
                .toArray();
        cells = List.copyOf(times.values());
    }

    private static void checkGrid(Map.Entry<String, Span> first, Map.Entry<String, Span> second) {
        if (!liesOn(first.getValue(), second.getValue()) && !liesOn(second.getValue(), first.getValue())) {
            throw new DataException("The series cannot be added up, as their periods begin at different times: "
                    + first.getKey() + " has a row for " + first.getValue().lastLabel() + ", and " + second.getKey()
                    + " for " + second.getValue().lastLabel()
                    + ". Choose a frequency, which gives all the same periods.");
        }
    }

    private static boolean liesOn(Span span, Span other) {
        return other.axis().contains(span.last())
                || other.axis().isClosed(span.axis().cell(span.length() - 1));
    }

    /** One series that runs on, perhaps by a mistyped date, must not turn the forecasts of all others into zeros. */
    private void checkEnds(Map.Entry<String, Span> latest, List<Span> spans) {
        NavigableMap<Long, List<Span>> byEnd = spans.stream()
                .collect(Collectors.groupingBy(span -> span.last().instant(), TreeMap::new, Collectors.toList()));
        int later = 0;
        for (List<Span> together : byEnd.descendingMap().values()) {
            if (together.size() > later && hasStopped(together.get(0))) {
                throw new DataException("Most series end at " + together.get(0).lastLabel() + ", but " + latest.getKey()
                        + " goes on to " + latest.getValue().lastLabel() + ", so they have no common time at which"
                        + " totals could start. Remove the later rows. If the others sold nothing since, fill gaps with"
                        + " zero and choose \"Continue all series to the table's last time\".");
            }
            later += together.size();
        }
    }

    /** Whether the series ended so long before the others that it counts as zero since. */
    public boolean hasStopped(Span span) {
        boolean dated = span.axis().frequency().hasDates();
        return span.length() > 0
                && pastPoints(span.axis()) - span.length() > MOST_POINTS_LATE
                && !(dated && end - span.last().instant() <= Moment.WEEK);
    }

    /** The number of times up to the latest value, which is also the place of the first step. */
    public int past() {
        return past;
    }

    public int steps() {
        return instants.length - past;
    }

    Object cell(int place) {
        return cells.get(place);
    }

    /** How many points of the axis lie in the past. */
    public int pastPoints(TimeAxis axis) {
        return pointsUpTo(axis, end);
    }

    /** For each point of the axis up to the last step, its place here, or a negative number. Not to be changed. */
    public int[] places(TimeAxis axis) {
        return places.computeIfAbsent(axis, own -> IntStream.range(
                        0, instants.length == 0 ? 0 : pointsUpTo(own, instants[instants.length - 1]))
                .map(point -> Arrays.binarySearch(instants, own.moment(point).instant()))
                .toArray());
    }

    private static int pointsUpTo(TimeAxis axis, long instant) {
        int high = 1;
        while (axis.moment(high - 1).instant() <= instant) {
            if (high > Limits.MAX_SERIES_LENGTH) {
                throw new DataException("The series that starts at " + axis.label(0) + " lies too far before the"
                        + " others to be added up with them. Correct its times.");
            }
            high *= 2;
        }
        int low = high / 2;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (axis.moment(middle).instant() <= instant) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
