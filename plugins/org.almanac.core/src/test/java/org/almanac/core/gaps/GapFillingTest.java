package org.almanac.core.gaps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.almanac.core.gaps.GapFilling.Method;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.testing.ReferenceTable;
import org.junit.jupiter.api.Test;

class GapFillingTest {
    private static final double NAN = Double.NaN;

    @Test
    void matchesRsLinesAndRestoresHiddenValuesAsWellAsItsSeason() {
        ReferenceTable r = ReferenceTable.load("gaps.csv");
        assertEquals(3, r.cases().size());
        for (String name : r.cases()) {
            double[] values = r.numbers(name, "values");
            int[] gaps = Arrays.stream(r.numbers(name, "gaps"))
                    .mapToInt(t -> (int) t)
                    .toArray();
            double[] truth = at(values, gaps);
            Arrays.stream(gaps).forEach(t -> values[t] = NAN);
            TimeSeries series = TimeSeries.of(values).withPeriods(12);
            assertArrayEquals(
                    r.numbers(name, "linear"), at(GapFilling.of(Method.LINEAR).fill(series), gaps), 1e-9);
            double[] seasonal = at(GapFilling.of(Method.SEASONAL).fill(series), gaps);
            assertTrue(error(seasonal, truth) <= error(r.numbers(name, "seasonal"), truth), name);
        }
    }

    private static double[] at(double[] values, int[] points) {
        return Arrays.stream(points).mapToDouble(t -> values[t]).toArray();
    }

    private static double error(double[] estimates, double[] truth) {
        return IntStream.range(0, truth.length)
                .mapToDouble(i -> Math.abs(estimates[i] - truth[i]))
                .sum();
    }

    @Test
    void gapsAtTheEndsUseTheOneSideThatTheyHave() {
        TimeSeries series = TimeSeries.of(NAN, 1, 3, NAN, 8, NAN);
        assertArrayEquals(new double[] {2, 1, 3, 4, 8, 5.5}, new GapFilling(Method.NEIGHBOURS, 2).fill(series));
        assertArrayEquals(
                new double[] {NAN, 1, 3, 3, 8, 8},
                GapFilling.of(Method.LAST_VALUE).fill(series));
        assertArrayEquals(
                new double[] {1, 1, 3, 5.5, 8, 8},
                GapFilling.of(Method.SEASONAL).fill(series));
    }

    @Test
    void observedValuesStayAndSalesDoNotTurnNegative() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 200; trial++) {
            double gapShare = random.nextDouble(0.9);
            double[] values = new double[random.nextInt(1, 60)];
            Arrays.setAll(values, t -> t > 0 && random.nextDouble() < gapShare ? NAN : 9 * random.nextInt(1 + t % 4));
            for (Method method : Method.values()) {
                double[] filled =
                        GapFilling.of(method).fill(TimeSeries.of(values).withPeriods(4, 7.5));
                for (int t = 0; t < values.length; t++) {
                    boolean stays = method == Method.NONE || method == Method.AUTOMATIC || !Double.isNaN(values[t]);
                    assertTrue(
                            stays ? Double.compare(filled[t], values[t]) == 0 : filled[t] >= 0, method + " " + trial);
                }
            }
        }
    }
}
