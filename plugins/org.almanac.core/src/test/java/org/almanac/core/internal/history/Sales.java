package org.almanac.core.internal.history;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.almanac.core.series.TimeSeries;

/** Seeded sales of a random size, scatter, trend and season, with their true future, for tests to disturb. */
final class Sales {
    private static final double[] WEEKDAYS = {0.9, 0.85, 0.9, 1, 1.2, 1.35, 0.8};

    /** @param horizon how far ahead forecasts are checked */
    enum Grid {
        MONTHLY(12, 1, 12),
        WEEKLY(52.18, 4, 52),
        DAILY(365.25, 30, 28);

        final double year;
        final int month;
        final int horizon;

        Grid(double year, int month, int horizon) {
            this.year = year;
            this.month = month;
            this.horizon = horizon;
        }
    }

    final Grid grid;
    final Random random;
    final int length;
    final double noise;

    /** The past and the future, with and without the scatter. */
    final double[] values;

    final double[] truth;

    Sales(Grid grid, long seed, double fewestYears, double mostYears) {
        this.grid = grid;
        random = new Random(new Random(seed).nextLong() + grid.ordinal());
        length = (int) Math.ceil(grid.year * between(fewestYears, mostYears));
        noise = between(0.02, 0.1);
        double level = Math.pow(10, between(2, 6));
        double swing = random.nextBoolean() ? between(0.05, 0.25) : 0;
        double growth = between(-0.03, 0.06);
        double phase = between(0, 2 * Math.PI);
        truth = new double[length + grid.horizon];
        values = new double[truth.length];
        for (int t = 0; t < truth.length; t++) {
            truth[t] = level
                    * Math.exp(growth * t / grid.year)
                    * (1 + swing * Math.sin(phase + 2 * Math.PI * t / grid.year))
                    * (grid == Grid.DAILY ? WEEKDAYS[t % 7] : 1);
            values[t] = Math.rint(truth[t] * (1 + noise * random.nextGaussian()));
        }
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** Both included. */
    int pick(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    /** Changes what was recorded, but not the demand. */
    void misrecord(int from, int count, double factor) {
        for (int t = from; t < from + count; t++) {
            values[t] = Math.rint(values[t] * factor);
        }
    }

    /** Changes the demand itself. */
    void scale(IntToDoubleFunction factor) {
        for (int t = 0; t < values.length; t++) {
            values[t] = Math.rint(values[t] * factor.applyAsDouble(t));
            truth[t] *= factor.applyAsDouble(t);
        }
    }

    /** The place in the year, counted from a point. No 53rd week lies ahead, as only dates could foretell one. */
    int sinceAnniversary(int t, int first) {
        if (grid == Grid.WEEKLY && t >= length) {
            return sinceAnniversary(t - 52, first);
        }
        return Stretch.phase(t - first + (int) Math.round(100 * grid.year), grid.year);
    }

    TimeSeries series() {
        return TimeSeries.of(values)
                .withPeriods(grid == Grid.DAILY ? List.of(7.0, grid.year) : List.of(grid.year))
                .slice(0, length);
    }

    History read() {
        return HistoryReader.read(series(), Treatments.ALL, TableEvidence.NONE);
    }
}
