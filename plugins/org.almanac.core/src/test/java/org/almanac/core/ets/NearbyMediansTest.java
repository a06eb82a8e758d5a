package org.almanac.core.ets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.almanac.core.stats.Descriptive;
import org.junit.jupiter.api.Test;

class NearbyMediansTest {
    @Test
    void eachMedianIsExactWhetherOrNotItLiesNearTheLast() {
        SplittableRandom random = new SplittableRandom(1);
        NearbyMedians medians = new NearbyMedians(400);
        for (int trial = 0; trial < 300; trial++) {
            double size = trial % 10 == 0 ? random.nextInt(3) : 20;
            double[] values = random.doubles(400)
                    .map(value -> Math.rint(100 * size * value))
                    .toArray();
            int count = trial % 7 == 0 ? 1 + random.nextInt(5) : 400 - random.nextInt(2);
            assertEquals(Descriptive.median(Arrays.copyOf(values, count)), medians.of(values, count));
        }
    }
}
