package org.almanac.core.internal.demand;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.almanac.core.model.Forecast;
import org.almanac.core.testing.ReferenceTable;
import org.junit.jupiter.api.Test;

class DemandTest {
    private static final ReferenceTable R = ReferenceTable.load("demand.csv");

    private static List<String> cases(String kind) {
        return R.cases().stream().filter(name -> name.startsWith(kind)).toList();
    }

    @Test
    void countsAreRsNegativeBinomialAndPoisson() {
        assertEquals(6, cases("count").size());
        for (String name : cases("count")) {
            double[] moments = R.numbers(name, "moments");
            CountDistribution counts = new CountDistribution(moments[0], moments[1]);
            assertArrayEquals(
                    R.numbers(name, "quantiles"),
                    Arrays.stream(R.numbers(name, "probabilities"))
                            .map(counts::quantile)
                            .toArray(),
                    1e-10,
                    name);
            assertArrayEquals(
                    R.numbers(name, "upTo"),
                    IntStream.rangeClosed(0, 200).mapToDouble(counts::upTo).toArray(),
                    1e-10,
                    name);
        }
    }

    /** The cube-root form is an approximation, which is at its worst for the exponential distribution. */
    @Test
    void amountsAreNearRsGamma() {
        assertEquals(3, cases("amount").size());
        for (String name : cases("amount")) {
            double[] moments = R.numbers(name, "moments");
            AmountDistribution amounts = new AmountDistribution(moments[0], moments[1], 0);
            assertArrayEquals(
                    R.numbers(name, "probabilities"),
                    Arrays.stream(R.numbers(name, "quantiles"))
                            .map(amounts::upTo)
                            .toArray(),
                    0.006,
                    name);
            assertEquals(0.3, amounts.upTo(amounts.quantile(0.3)), 1e-9);
        }
    }

    @Test
    void amountsWithZerosKeepTheirMean() {
        AmountDistribution amounts = new AmountDistribution(100, 40_000, 0.7);
        assertEquals(0, amounts.quantile(0.69));
        assertEquals(
                100,
                IntStream.range(0, 10_000)
                        .mapToDouble(i -> amounts.quantile((i + 0.5) / 10_000))
                        .average()
                        .orElseThrow(),
                1);
    }

    @Test
    void aPoolCorrectsQuantilesThatWereClaimedTooNarrowWhateverItsOrder() {
        Random random = new Random(1);
        DemandShape claimed = new DemandShape(false, 1, 0, 100, 0.3);
        AmountDistribution truth = new AmountDistribution(100, 4000, 0);
        List<DemandError> errors = new ArrayList<>();
        for (int i = 0; i < 10_000; i++) {
            errors.add(claimed.error(i % 3, 100, 0, truth.quantile(random.nextDouble()), random.nextDouble()));
        }
        DemandPool pool = new DemandPool();
        pool.add(errors);
        Forecast.Quantiles quantiles = claimed.quantiles(new double[] {100, 100}, new double[2], pool.calibration());
        for (double probability : new double[] {0.1, 0.5, 0.9}) {
            assertEquals(probability, truth.upTo(quantiles.at(1, probability)), 0.02);
        }

        Collections.shuffle(errors, random);
        DemandPool first = new DemandPool();
        DemandPool second = new DemandPool();
        first.add(errors.subList(0, 777));
        second.add(errors.subList(777, errors.size()));
        second.merge(first.sums());
        assertArrayEquals(
                pool.calibration().observed().toArray(),
                second.calibration().observed().toArray());
    }
}
