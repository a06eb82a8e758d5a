package org.almanac.benchmarks.support;

import java.util.SplittableRandom;
import org.almanac.core.series.TimeSeries;

/** Seeded series that look like sales: a wandering level, a season of some strength, and noise. */
public final class Simulated {
    public static final int PERIOD = 12;

    /** Keeps the level of a very long series within a plausible range. */
    private static final double PERSISTENCE = 0.998;

    private Simulated() {}

    /** Whole units with a weekly and a yearly season, and one day in a hundred missing. */
    public static double[] daily(int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double size = Math.exp(random.nextDouble(1, 7));
        double[] weekdays = random.doubles(7, -0.3, 0.3).toArray();
        double amplitude = random.nextDouble(0.3);
        double phase = random.nextDouble(2 * Math.PI);
        double level = 0;
        double[] values = new double[length];
        for (int t = 0; t < length; t++) {
            level = PERSISTENCE * level + random.nextGaussian(0, 0.01);
            double season = weekdays[t % 7] + amplitude * Math.sin(phase + 2 * Math.PI * t / 365.25);
            double value = Math.rint(size * Math.exp(level + season + random.nextGaussian(0, 0.15)));
            values[t] = random.nextInt(100) == 0 ? Double.NaN : value;
        }
        return values;
    }

    public static TimeSeries monthly(int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double size = random.nextDouble(100, 5000);
        double growth = random.nextGaussian(0.002, 0.003);
        double amplitude = random.nextDouble(0.3);
        double phase = random.nextDouble(2 * Math.PI);
        double level = 0;
        double[] values = new double[length];
        for (int t = 0; t < length; t++) {
            level = PERSISTENCE * level + random.nextGaussian(growth, 0.02);
            double season = amplitude * Math.sin(phase + 2 * Math.PI * t / PERIOD);
            values[t] = Math.rint(100 * size * Math.exp(level + season + random.nextGaussian(0, 0.05))) / 100;
        }
        return TimeSeries.of(values).withPeriods(PERIOD);
    }
}
