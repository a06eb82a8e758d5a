package org.almanac.nodes.internal.overview;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.almanac.core.Cancellation;
import org.almanac.nodes.forecast.Fan;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.time.TimeAxis;
import org.jspecify.annotations.Nullable;

/** Collects the series off the heap, and adds them up once it is known where most of them end. */
final class Summation {
    /** More than a year of five-minute values. */
    private static final int MOST_HISTORY = 120_000;

    private static final int FARTHEST = 1 << 30;

    /** The total starts a little earlier where it would otherwise lack more than this share of the series. */
    private static final double MOST_LEFT_OUT = 0.1;

    /** @param end the position of its first forecast, on the axis of the first series */
    private record Stored(long end, int history, int horizon) {}

    private final Spool values = new Spool();
    private final List<Stored> stored = new ArrayList<>();
    private final TreeMap<Long, Integer> countByEnd = new TreeMap<>();
    private @Nullable ForecastSheet first;
    private boolean shareTimes = true;
    private int horizon;

    /** Returns the position of its first forecast, on a scale that all series share. */
    long add(ForecastSheet sheet) {
        ForecastSheet reference = first == null ? sheet : first;
        first = reference;
        double[] history = sheet.history();
        long end = reference.axis().nearest(sheet.axis().moment(history.length));
        shareTimes &= sheet.axis().frequency().equals(reference.axis().frequency()) && Math.abs(end) < FARTHEST;
        if (!shareTimes) {
            return end;
        }
        double[] forecast = sheet.fan().points();
        int kept = Math.min(history.length, MOST_HISTORY);
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (kept + 2 * forecast.length));
        bytes.asDoubleBuffer()
                .put(history, history.length - kept, kept)
                .put(forecast)
                .put(sheet.actuals());
        values.add(bytes.array());
        stored.add(new Stored(end, kept, forecast.length));
        // A new product starts when it is launched, which says nothing of where the data end.
        countByEnd.merge(end, kept > 0 ? 1 : 0, Integer::sum);
        horizon = Math.max(horizon, forecast.length);
        return end;
    }

    /** Where most series end, or just before that if many lag a little behind. */
    private long origin() {
        long usual = Collections.max(countByEnd.descendingMap().entrySet(), Map.Entry.comparingByValue())
                .getKey();
        NavigableMap<Long, Integer> near = countByEnd.tailMap(usual - Math.max(1, horizon / 4), true);
        double allowed = MOST_LEFT_OUT * near.values().stream().mapToInt(n -> n).sum();
        int leftOut = 0;
        for (Map.Entry<Long, Integer> lagging : near.headMap(usual).entrySet()) {
            leftOut += lagging.getValue();
            if (leftOut > allowed) {
                return lagging.getKey();
            }
        }
        return usual;
    }

    /** Empty if the series share no times. */
    Optional<Total> finish(Quantity quantity) {
        try (values) {
            return first == null || !shareTimes || quantity == Quantity.MIXED
                    ? Optional.empty()
                    : Optional.of(sum(first.axis(), quantity));
        }
    }

    private Total sum(TimeAxis reference, Quantity quantity) {
        long origin = origin();
        long start = stored.stream()
                .filter(series -> series.end() >= origin)
                .mapToLong(series -> series.end() - series.history())
                .min()
                .orElseThrow();
        int length = (int) Math.min(MOST_HISTORY, Math.max(0, origin - start));
        Sums current = new Sums(origin - length, length + horizon);
        Sums all = new Sums(origin - length, length);
        Sums actuals = new Sums(origin, horizon);
        int ended = 0;
        int later = 0;
        long gaps = 0;
        for (int i = 0; i < stored.size(); i++) {
            Cancellation.check();
            Stored series = stored.get(i);
            DoubleBuffer own = ByteBuffer.wrap(values.get(i)).asDoubleBuffer();
            long from = series.end() - series.history();
            all.add(from, own.slice(0, series.history()));
            if (series.end() < origin) {
                ended++;
            } else {
                later += series.end() > origin && series.history() > 0 ? 1 : 0;
                gaps += current.add(from, own.slice(0, series.history() + series.horizon()));
                actuals.add(from, own.slice(0, series.history()));
                actuals.add(series.end(), own.slice(series.history() + series.horizon(), series.horizon()));
            }
        }
        double[] line = current.values(quantity);
        double[] known = actuals.values(quantity);
        Arrays.setAll(known, step -> actuals.counts[step] == current.counts[length + step] ? known[step] : Double.NaN);

        ForecastSheet sheet = new ForecastSheet(
                reference.shift((int) origin - length),
                Arrays.copyOf(line, length),
                new Fan(Arrays.copyOfRange(line, length, line.length), List.of()),
                known);
        double[] withEnded = ended > 0 && quantity.adds() ? all.values(quantity) : new double[0];
        return new Total(sheet, origin, withEnded, stored.size() - ended, ended, later, gaps);
    }

    /** The sum and the number of the values at each position of a stretch. */
    private static final class Sums {
        private final long start;
        private final double[] sums;
        private final int[] counts;

        Sums(long start, int length) {
            this.start = start;
            sums = new double[length];
            counts = new int[length];
        }

        /** Returns how many of the values within the stretch are missing. */
        int add(long from, DoubleBuffer values) {
            int missing = 0;
            long end = Math.min(sums.length, from + values.limit() - start);
            for (long at = Math.max(0, from - start); at < end; at++) {
                double value = values.get((int) (at + start - from));
                if (Double.isNaN(value)) {
                    missing++;
                } else {
                    sums[(int) at] += value;
                    counts[(int) at]++;
                }
            }
            return missing;
        }

        double[] values(Quantity quantity) {
            double[] values = new double[sums.length];
            Arrays.setAll(values, i -> counts[i] == 0 ? Double.NaN : quantity.adds() ? sums[i] : sums[i] / counts[i]);
            return values;
        }
    }
}
