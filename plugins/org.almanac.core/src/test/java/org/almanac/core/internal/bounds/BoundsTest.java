package org.almanac.core.internal.bounds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.intermittent.IntermittentSpec;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Sequences;
import org.junit.jupiter.api.Test;

class BoundsTest {
    private static final double NONE = Double.NaN;
    private static final double[] SALES = {5, 8, 0, -1, 7, 9, 6, 4, 8, 7, 5, 6};

    @Test
    void aFewReturnsAreNoSignedQuantityButARunBelowZeroIs() {
        assertEquals(Bounds.NON_NEGATIVE, BoundRules.AUTOMATIC.of(SALES, false));
        assertEquals(Bounds.NONE, BoundRules.AUTOMATIC.of(SALES, true));
        double[] temperatures = IntStream.range(0, 365)
                .mapToDouble(day -> 10 - 10.1 * Math.cos(day / 58.1))
                .toArray();
        assertEquals(Bounds.NONE, BoundRules.AUTOMATIC.of(temperatures, false));
        assertFalse(Returns.areFew(new double[] {5, 8, -40, 7, 9, 6}));
    }

    @Test
    void crostonAndTsbCountAReturnAsNoDemand() {
        for (IntermittentSpec spec : List.of(IntermittentSpec.CROSTON_SBA, IntermittentSpec.TSB)) {
            assertEquals(
                    spec.fit(TimeSeries.of(0, 2, 0, 0, 0, 0, 3, 0, 0, 1))
                            .forecast(1)
                            .point(0),
                    spec.fit(TimeSeries.of(0, 2, 0, -1, 0, 0, 3, 0, 0, 1))
                            .forecast(1)
                            .point(0));
        }
    }

    @Test
    void aPercentageIsCappedUnlessItHasLeftItsRange() {
        BoundRules spelled = new BoundRules(NONE, NONE, BoundRules.Percent.FRACTIONS);
        BoundRules named = new BoundRules(NONE, NONE, BoundRules.Percent.NAMED);
        assertEquals(new Bounds(0, 1), spelled.of(new double[] {0.8, 0.99}, false));
        assertEquals(Bounds.NON_NEGATIVE, spelled.of(new double[] {0.8, 1.2}, false));
        assertEquals(new Bounds(0, 100), named.of(new double[] {80, 99}, false));
        assertEquals(Bounds.NONE, named.of(new double[] {-3, -2, -4, 5}, false));
    }

    @Test
    void theUsersLimitsOutrankTheHistory() {
        assertEquals(new Bounds(-5, 7), new BoundRules(-5, 7, BoundRules.Percent.NO).of(SALES, false));
        assertEquals(
                Double.NEGATIVE_INFINITY,
                new BoundRules(NONE, -1, BoundRules.Percent.NO).of(SALES, false).lowest());
        assertThrows(DataException.class, () -> new BoundRules(2, 1, BoundRules.Percent.NO));
    }

    @Test
    void roundingKeepsTheSumOfEachSeriesAndOfMany() {
        Random random = new Random(1);
        double total = 0;
        for (int seed = 0; seed < 2000; seed++) {
            double[] points = random.doubles(12, -3, 9).toArray();
            double[] rounded = WholeNumbers.round(points, seed);
            assertArrayEquals(points, rounded, 1);
            assertArrayEquals(Arrays.stream(rounded).map(Math::rint).toArray(), rounded);
            assertEquals(Arrays.stream(points).sum(), Arrays.stream(rounded).sum(), 1);
            total += Arrays.stream(WholeNumbers.round(Sequences.constant(12, 0.03), seed))
                    .sum();
        }
        assertEquals(2000 * 12 * 0.03, total, 60);
    }
}
