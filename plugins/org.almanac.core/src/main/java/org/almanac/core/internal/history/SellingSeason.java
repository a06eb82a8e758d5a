package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.stats.Descriptive;

/** A product that sells in the same part of every cycle, and next to nothing for at least a quarter of it. */
final class SellingSeason {
    private static final double STRAY = 0.02;
    private static final double BY_CHANCE = 0.0005;

    /** Sales of this size are no stray demands, so two seasons of them are evidence enough. */
    private static final double LARGE_SALE = 15;

    private static final double LEAST_ZEROS = 0.25;
    private static final double DENSE = 0.7;
    private static final double MOST_GROWTH = 4;
    private static final int RECENT_SEASONS = 3;

    private final Reading reading;
    private final double cycle;
    private final int length;

    /** A sale up to this size does not open a season. */
    private final double strayValue;

    /** The longest part of the cycle without sales; its start is counted from point 0. */
    private int offFrom;

    private int offLength;
    private int offSeenTwice;

    private SellingSeason(Reading reading) {
        this.reading = reading;
        cycle = reading.spans.cycle();
        length = reading.spans.wholeCycle();
        double[] sales =
                Arrays.stream(reading.values).filter(value -> value > 0).toArray();
        strayValue =
                STRAY * Descriptive.sumOfSquares(sales) / Arrays.stream(sales).sum();
    }

    /** Tells whether the series is such a product. */
    static boolean find(Reading reading) {
        Spans spans = reading.spans;
        if (spans.cycle() < 4
                || (spans.week() > 1 && !spans.isDaily())
                || reading.values.length - reading.start <= spans.cycle()
                || Descriptive.min(reading.values) > 0) {
            return false;
        }
        SellingSeason season = new SellingSeason(reading);
        season.findOffSeason();
        return 4 * season.offLength >= season.length && season.offLength < season.length && season.take();
    }

    private void findOffSeason() {
        double[] volume = new double[length];
        int[] seen = new int[length];
        int[] sold = new int[length];
        for (int t = 0; t < reading.values.length; t++) {
            int phase = Stretch.phase(t, cycle);
            seen[phase] += Double.isNaN(reading.values[t]) ? 0 : 1;
            if (reading.values[t] > 0) {
                volume[phase] += reading.values[t];
                sold[phase]++;
            }
        }
        double stray =
                STRAY * Descriptive.sumOfSquares(volume) / Arrays.stream(volume).sum();
        int run = 0;
        int twice = 0;
        for (int i = 0; i < 2 * length && run < length; i++) {
            int phase = i % length;
            boolean off = volume[phase] <= stray;
            run = off ? run + 1 : 0;
            twice = off ? twice + (seen[phase] > 1 ? 1 : 0) : 0;
            if (run > offLength) {
                offLength = run;
                offFrom = i - run + 1;
                offSeenTwice = twice;
            }
        }
        int zeros = 0;
        int points = 0;
        for (int i = offFrom; i < offFrom + offLength; i++) {
            zeros += seen[i % length] - sold[i % length];
            points += seen[i % length];
        }
        // Steady small sales beside a huge peak are no off season.
        offLength = zeros < LEAST_ZEROS * points ? 0 : offLength;
    }

    private boolean take() {
        int first = (offFrom + offLength) % length - length;
        List<double[]> seasons = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        for (int k = 0; first + Math.round(k * cycle) < reading.values.length; k++) {
            int from = opening(first + (int) Math.round(k * cycle));
            double[] season = new double[length - offLength];
            Arrays.setAll(
                    season,
                    i -> from + i < 0 || from + i >= reading.values.length ? Double.NaN : reading.values[from + i]);
            if (Descriptive.max(season) > 0) {
                seasons.add(season);
                starts.add(from);
            } else if (!seasons.isEmpty() && 2 * Descriptive.count(season) > season.length) {
                return false;
            }
        }
        if (seasons.size() < 2 || !isEvident(seasons)) {
            return false;
        }
        List<double[]> recent = seasons.subList(Math.max(0, seasons.size() - RECENT_SEASONS), seasons.size());
        int latest = starts.get(starts.size() - 1);
        int to = Math.min(reading.values.length, latest + length - offLength) - 1;
        double sold = Descriptive.mean(seasons.get(seasons.size() - 1));
        if (reading.report(new Finding(Kind.SELLING_SEASON, Math.max(0, latest), to, sold, 0, Action.REPEATED))) {
            divide(recent, starts);
        }
        reading.demand = Demand.IN_SEASON_ONLY;
        return true;
    }

    /** A season that opens on a date or in a numbered week comes up to two weeks after its earliest start. */
    private int opening(int earliest) {
        int latest = Math.min(earliest + (int) (cycle / 26), reading.values.length - 1);
        for (int t = earliest; earliest >= 0 && !reading.spans.isDaily() && t <= latest; t++) {
            if (reading.values[t] > strayValue) {
                return t;
            }
        }
        return earliest;
    }

    /** Where nearly all points of a season sell, a zero in it says nothing about the level, and neither does its share. */
    private void divide(List<double[]> recent, List<Integer> starts) {
        double[] expected = profile(recent);
        List<double[]> sales = recent.stream()
                .map(season -> Arrays.stream(season)
                        .map(value -> value > strayValue ? value : Double.NaN)
                        .toArray())
                .toList();
        boolean dense = sales.stream().mapToInt(Descriptive::count).sum()
                >= DENSE * recent.stream().mapToInt(Descriptive::count).sum();
        double[] usual = dense ? profile(sales) : expected;
        double unit = Descriptive.sumOfSquares(usual) / Arrays.stream(usual).sum();
        double[] past = new double[reading.values.length];
        for (int from : starts) {
            for (int t = Math.max(0, from); t < Math.min(past.length, from + length); t++) {
                past[t] = dense && reading.values[t] <= strayValue ? 0 : usual[t - from] / unit;
            }
        }
        reading.divide(new Stretch(0, past, 0));
        reading.divide(new Stretch(
                starts.get(starts.size() - 1),
                Arrays.stream(expected).map(value -> value / unit).toArray(),
                cycle));
    }

    private boolean isEvident(List<double[]> seasons) {
        long sales = 0;
        long most = 0;
        int seen = 0;
        for (double[] season : seasons) {
            long count = Arrays.stream(season).filter(value -> value > 0).count();
            sales += count;
            most = Math.max(most, count);
            seen += Descriptive.count(season);
        }
        // A long closure seen once is no off season.
        if (2 * offSeenTwice < offLength && 2 * offLength < length) {
            return false;
        }
        double last = Descriptive.max(seasons.get(seasons.size() - 1));
        double before = Descriptive.max(seasons.get(seasons.size() - 2));
        boolean whole = Descriptive.count(seasons.get(seasons.size() - 1)) == length - offLength;
        boolean alike = !whole || Math.max(last / before, before / last) <= MOST_GROWTH;
        return Math.pow(1 - (double) offLength / length, (double) (sales - most)) < BY_CHANCE
                || (sales >= DENSE * seen && Math.max(last, before) >= LARGE_SALE && alike);
    }

    /** For a whole cycle from the season's start. Days are averaged over a week. */
    private double[] profile(List<double[]> seasons) {
        double[] typical = new double[length - offLength];
        double[] found = new double[seasons.size()];
        for (int i = 0; i < typical.length; i++) {
            int phase = i;
            Arrays.setAll(found, k -> seasons.get(k)[phase]);
            // The median keeps a typing error out; but where many points have no sale, it would be zero.
            typical[i] = Math.max(0, Descriptive.min(found) > 0 ? Descriptive.median(found) : Descriptive.mean(found));
        }
        double[] profile = new double[length];
        int reach = reading.spans.week() / 2;
        for (int i = 0; i < typical.length; i++) {
            double mean = Descriptive.mean(
                    Arrays.copyOfRange(typical, Math.max(0, i - reach), Math.min(typical.length, i + reach + 1)));
            profile[i] = Double.isNaN(mean) ? 0 : mean;
        }
        return profile;
    }
}
