package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** Tells the zeros that are ordinary for a series from a launch, a stock-out and a stop. A return counts as a zero. */
final class Zeros {
    private static final int LEAST_LEADING_ZEROS = 4;
    private static final int FEWEST_SALES = 4;
    private static final int RECENT_WEEKS = 26;
    private static final double INTERMITTENT_SHARE = 0.5;
    private static final double MOST_OUT_OF_STOCK = 0.1;

    /** Sales this many standard deviations above zero do not reach it by chance. */
    private static final double CLEAR_OF_ZERO = 3;

    /** Nor do counts of at least this size. */
    private static final double LEAST_COUNT = 8;

    private static final double TRICKLE = 0.03;
    private static final double BY_CHANCE = 0.0005;

    private final Reading reading;
    private final double[] values;
    private final boolean[] closed;
    private final int firstSale;
    private final int lastSale;

    /** The runs of zeros between the first sale and the last. */
    private final List<Run> runs = new ArrayList<>();

    private int sales;
    private int zeros;
    private int longest;

    /** @param length its zeros, without closed times and gaps */
    private record Run(int from, int to, int length) {}

    Zeros(Reading reading, RegressorEvidence regressors) {
        this.reading = reading;
        values = reading.values;
        closed = new boolean[values.length];
        dropTrickle();
        int first = 0;
        while (first < values.length && !(values[first] > 0)) {
            first++;
        }
        int last = values.length - 1;
        while (last >= 0 && !(values[last] > 0)) {
            last--;
        }
        firstSale = first;
        lastSale = last;
        if (Descriptive.min(values) <= 0) {
            regressors.markClosed(values, closed);
            reading.series.periods().forEach(this::markClosed);
        }
        for (int t = firstSale; t <= lastSale; t++) {
            sales += values[t] > 0 ? 1 : 0;
            if (isOpenZero(t)) {
                Run run = runFrom(t);
                runs.add(run);
                zeros += run.length();
                longest = Math.max(longest, run.length());
                t = run.to();
            }
        }
    }

    /** After a stop a stray unit may still be sold, which then counts as a zero. */
    private void dropTrickle() {
        int stop = reading.spans.stop();
        double largest = 0;
        int empty = 0;
        for (int t = values.length - 1; t >= stop && 2 * (empty + stop) >= values.length - t; t--) {
            largest = values[t] > largest ? values[t] : largest;
            empty += values[t] <= 0 ? 1 : 0;
            boolean quiet = largest > 0 && values.length - t >= stop && 2 * empty >= values.length - t;
            if (quiet
                    && TRICKLE * values[t - 1] >= largest
                    && TRICKLE * Medians.within(values, t - stop, t - 1) >= largest) {
                for (int later = t; later < values.length; later++) {
                    values[later] = Math.min(0, values[later]);
                }
                return;
            }
        }
    }

    /** The times of a cycle that hardly ever sell, while others nearly always do. */
    private void markClosed(double period) {
        int length = (int) period;
        if (length != period || lastSale - firstSale < 3 * length) {
            return;
        }
        int[] seen = new int[length];
        int[] sold = new int[length];
        // Opening times change, so each half year is judged by itself.
        for (int end = lastSale + 1; end > firstSale; end -= RECENT_WEEKS * length) {
            int from = Math.max(firstSale, end - RECENT_WEEKS * length);
            Arrays.fill(seen, 0);
            Arrays.fill(sold, 0);
            for (int t = from; t <= Math.min(lastSale, Math.max(end - 1, from + 4 * length)); t++) {
                seen[t % length] += Double.isNaN(values[t]) ? 0 : 1;
                sold[t % length] += values[t] > 0 ? 1 : 0;
            }
            int inOpenTimes = 0;
            int salesThen = 0;
            for (int phase = 0; phase < length; phase++) {
                if (5 * sold[phase] > seen[phase]) {
                    inOpenTimes += seen[phase];
                    salesThen += sold[phase];
                }
            }
            int to = end > lastSale ? values.length : end;
            for (int t = from == firstSale ? 0 : from; salesThen >= 0.75 * inOpenTimes && t < to; t++) {
                closed[t] |= values[t] <= 0 && 5 * sold[t % length] <= seen[t % length];
            }
        }
    }

    private boolean isOpenZero(int t) {
        return values[t] <= 0 && !closed[t];
    }

    private Run runFrom(int from) {
        int to = from;
        int length = 0;
        for (int t = from; t < values.length && !(values[t] > 0); t++) {
            if (isOpenZero(t)) {
                to = t;
                length++;
            }
        }
        return new Run(from, to, length);
    }

    int lastSale() {
        return lastSale;
    }

    /** The chance that a point after the last sale would have had one. */
    double chanceOfSale(int t) {
        return isOpenZero(t) && !recurs(t) && sales > 0 ? (double) sales / (sales + zeros) : 0;
    }

    /** Where a product came on sale: after a first run of zeros that is far longer than any later one. */
    void findLaunch() {
        int leading = 0;
        for (int t = reading.start; t < firstSale; t++) {
            leading += isOpenZero(t) ? 1 : 0;
        }
        boolean steady = isClearOfZero(firstSale, 1) && zeros <= MOST_OUT_OF_STOCK * sales;
        if (leading >= LEAST_LEADING_ZEROS * (steady ? 1 : longest + 1) && sales >= FEWEST_SALES) {
            double level = Descriptive.mean(Arrays.copyOfRange(values, firstSale, firstSale + FEWEST_SALES));
            if (reading.take(Kind.LAUNCH, reading.start, firstSale - 1, level, Action.LEFT_OUT)) {
                reading.start = firstSale;
            }
        }
    }

    /** Sets the kind of demand, and takes out stock-outs and a stop. */
    void read() {
        if (sales == 0) {
            return;
        }
        int next = lastSale + 1;
        while (next < values.length && !isOpenZero(next)) {
            next++;
        }
        boolean ended = next < values.length && readEnd(runFrom(next));
        boolean rare = zeros - longest <= MOST_OUT_OF_STOCK * (sales + zeros) && longest < sales;
        for (int i = 0; rare && i < runs.size(); i++) {
            Run run = runs.get(i);
            if (isClearOfZero(run.from(), -1) && isClearOfZero(run.to(), 1) && !recurs(run)) {
                takeStockOut(run);
            }
        }
        int open = 0;
        int empty = 0;
        for (int t = 0; t < values.length; t++) {
            open += Double.isNaN(values[t]) || closed[t] ? 0 : 1;
            empty += isOpenZero(t) ? 1 : 0;
        }
        if (reading.demand == Demand.REGULAR && empty >= INTERMITTENT_SHARE * open) {
            reading.demand = Demand.INTERMITTENT;
        }
        for (int t = 0; t < values.length; t++) {
            if (closed[t] || (ended && t > lastSale)) {
                values[t] = Double.NaN;
            }
        }
    }

    private boolean readEnd(Run run) {
        boolean steady = isClearOfZero(run.from(), -1) && zeros - longest <= 2 * MOST_OUT_OF_STOCK * sales;
        double chanceOfZero = (zeros + 1.0) / (sales + zeros + 2);
        boolean unheardOf = run.length() > 2 * longest && Math.pow(chanceOfZero, run.length()) < BY_CHANCE;
        if (sales < FEWEST_SALES || !(steady || unheardOf) || recurs(run)) {
            return false;
        }
        if (run.to() - lastSale >= reading.spans.stop() && run.length() > longest) {
            if (reading.take(Kind.STOPPED, lastSale + 1, run.to(), usualBefore(run.from()), Action.ZERO)) {
                reading.demand = Demand.STOPPED;
                coverNextSeason();
            }
            return true;
        }
        if (steady) {
            takeStockOut(run);
        }
        return steady;
    }

    /** A product that sold for a few months between zeros may have had its first season. */
    private void coverNextSeason() {
        double cycle = reading.spans.cycle();
        if (lastSale - firstSale < 0.75 * cycle && firstSale > 0 && values.length <= lastSale + cycle) {
            double[] sold = Arrays.copyOfRange(values, firstSale, lastSale + 1);
            reading.doubtNextCycle(firstSale, sold);
        }
    }

    private void takeStockOut(Run run) {
        Kind kind = run.length() == 1 && values[run.from()] < 0 ? Kind.RETURN : Kind.STOCK_OUT;
        double usual = usualBefore(run.from());
        // It may be a yearly closure if no other year shows otherwise.
        boolean once = reading.cycles() >= 1 && reading.isSeenOnce(run.from(), run.to());
        if (reading.take(kind, run.from(), run.to(), usual, once ? Action.COVERED : Action.LEFT_OUT) && once) {
            reading.doubtNextCycle(run.from(), Sequences.constant(run.to() - run.from() + 1, -usual));
        }
    }

    private double usualBefore(int t) {
        double[] recent = Arrays.copyOfRange(values, Math.max(firstSale, t - reading.spans.stop()), t);
        double usual = Descriptive.mean(recent);
        return Double.isNaN(usual) ? values[firstSale] : usual;
    }

    /** Whether the sales on one side of a point are too large and too steady to fall to zero by chance. */
    private boolean isClearOfZero(int from, int step) {
        int week = reading.spans.week();
        double[] near = new double[Math.max(12, 3 * week)];
        int count = 0;
        boolean whole = true;
        for (int t = from; t >= 0 && t < values.length && count < near.length; t += step) {
            if (values[t] > 0) {
                whole &= values[t] == Math.rint(values[t]);
                near[count++] = values[t];
            }
        }
        if (count == 0) {
            return false;
        }
        double level = Medians.beside(Arrays.copyOf(near, count), 0, 1, Math.max(3, week));
        double[] changes = new double[count - 1];
        Arrays.setAll(changes, i -> Math.abs(near[i + 1] - near[i]));
        double noise = count == 1 ? 0 : Descriptive.median(changes);
        // However noisy, sales that were never zero and are not fading out do not stop by chance.
        boolean neverZero = step < 0
                && from > lastSale
                && zeros == 0
                && count == near.length
                && 2 * level >= Descriptive.median(near);
        return (level >= CLEAR_OF_ZERO * noise || neverZero) && !(whole && level < LEAST_COUNT);
    }

    /** Whether most of a run's zeros were zeros a year before or after too: a holiday, or works holidays. */
    private boolean recurs(Run run) {
        int recurring = 0;
        for (int t = run.from(); t <= run.to(); t++) {
            recurring += isOpenZero(t) && recurs(t) ? 1 : 0;
        }
        return recurring >= 0.6 * run.length() && run.to() - run.from() < reading.spans.cycle();
    }

    private boolean recurs(int t) {
        // Among many zeros one finds a match anywhere.
        if (zeros > sales) {
            return false;
        }
        return recursAt(t, reading.spans.sameTime())
                || (reading.spans.isDaily() && recursAt(t, reading.spans.movingFeast()));
    }

    private boolean recursAt(int t, int[] lags) {
        for (int lag : lags) {
            if (wasShut(t - lag, t) || wasShut(t + lag, t)) {
                return true;
            }
        }
        return false;
    }

    /** A closed Sunday is no sign of a holiday. */
    private boolean wasShut(int other, int t) {
        return other > firstSale
                && other < values.length
                && reading.series.value(other) <= 0
                && (other < lastSale || other - lastSale < reading.spans.stop())
                && (!closed[other] || (other - t) % reading.spans.week() == 0);
    }
}
