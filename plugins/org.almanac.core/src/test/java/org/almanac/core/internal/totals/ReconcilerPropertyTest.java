package org.almanac.core.internal.totals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.stats.Descriptive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReconcilerPropertyTest {
    private static final int SEEDS = 25;

    /** Sparse keys, sizes over six orders of magnitude, late starts, exact series and totals with no forecast. */
    private record Case(Hierarchy hierarchy, double[][] errors, double[] sizes, double[] base, Bounds[] bounds) {
        static Case of(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            Hierarchy hierarchy = Hierarchy.of(
                    IntStream.range(0, 60)
                            .filter(i -> random.nextInt(4) > 0)
                            .mapToObj(i -> List.of(i / 20, i / 5, i % 5))
                            .toList(),
                    List.of("a", "b", "c"));
            int count = hierarchy.count();
            double[] sizes = random.doubles(count, 0, 14).map(Math::exp).toArray();
            hierarchy.addUp(sizes);
            int times = 1 + random.nextInt(30);
            double[][] errors = new double[count][times];
            double[] base = new double[count];
            for (int i = 0; i < count; i++) {
                int start = random.nextInt(5) == 0 ? random.nextInt(times + 1) : 0;
                double spread = random.nextInt(10) == 0 ? 0 : sizes[i];
                Arrays.setAll(errors[i], t -> t < start ? Double.NaN : spread * random.nextGaussian());
                boolean lost = i >= hierarchy.bottomCount() && random.nextInt(10) == 0;
                base[i] = lost ? Double.NaN : sizes[i] * random.nextDouble(2);
            }
            Bounds[] bounds = new Bounds[hierarchy.bottomCount()];
            Arrays.setAll(bounds, i -> i % 9 == 0 ? new Bounds(sizes[i], sizes[i]) : Bounds.NON_NEGATIVE);
            return new Case(hierarchy, errors, sizes, base, bounds);
        }

        double[] reconcile(ReconciliationMethod method, double[] forecasts) {
            return new Reconciler(hierarchy, method, errors).reconcile(forecasts, bounds);
        }

        double tolerance() {
            return 1e-9 * Descriptive.max(sizes);
        }
    }

    @ParameterizedTest
    @EnumSource
    void resultsAddUpWithinBoundsAndStayWhenReconciledAgain(ReconciliationMethod method) {
        for (long seed = 0; seed < SEEDS; seed++) {
            Case given = Case.of(seed);
            double[] values = given.reconcile(method, given.base());
            for (int i = 0; i < values.length; i++) {
                assertTrue(Double.isFinite(values[i]));
                double expected = i < given.bounds().length
                        ? given.bounds()[i].clamp(values[i])
                        : Arrays.stream(given.hierarchy().members(i))
                                .mapToDouble(member -> values[member])
                                .sum();
                assertEquals(expected, values[i], given.tolerance(), "seed " + seed);
            }
            assertArrayEquals(values, given.reconcile(method, values), given.tolerance(), "seed " + seed);
            double[] spreads = new Reconciler(given.hierarchy(), method, given.errors())
                    .spreads(given.base())
                    .after();
            assertTrue(Arrays.stream(spreads).allMatch(Double::isFinite), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theUnitDoesNotMatter(ReconciliationMethod method) {
        UnaryOperator<double[]> scaled =
                values -> Arrays.stream(values).map(value -> value * 1e6).toArray();
        for (long seed = 0; seed < SEEDS; seed++) {
            Case given = Case.of(seed);
            Case large = new Case(
                    given.hierarchy(),
                    Arrays.stream(given.errors()).map(scaled).toArray(double[][]::new),
                    scaled.apply(given.sizes()),
                    scaled.apply(given.base()),
                    Arrays.stream(given.bounds())
                            .map(own -> new Bounds(own.lowest() * 1e6, own.highest() * 1e6))
                            .toArray(Bounds[]::new));
            assertArrayEquals(
                    scaled.apply(given.reconcile(method, given.base())),
                    large.reconcile(method, large.base()),
                    large.tolerance(),
                    "seed " + seed);
        }
    }

    @Test
    void leastSquaresNeverMovesAwayFromValuesThatAddUp() {
        for (long seed = 0; seed < SEEDS; seed++) {
            Case given = Case.of(seed);
            double[] truth = given.sizes();
            double[] base = new double[truth.length];
            Arrays.setAll(base, i -> Double.isNaN(given.base()[i]) ? truth[i] : given.base()[i]);
            ToDoubleFunction<double[]> distance = values -> IntStream.range(0, truth.length)
                    .mapToDouble(i -> Math.pow(values[i] - truth[i], 2))
                    .sum();
            assertTrue(distance.applyAsDouble(given.reconcile(ReconciliationMethod.OLS, base))
                    < distance.applyAsDouble(base));
        }
    }

    /** With many more totals than times, MinT all but removes the errors that it learned from. */
    @Test
    void spreadsHoldForErrorsThatWereNotSeen() {
        Hierarchy hierarchy = Hierarchy.of(
                IntStream.range(0, 900).mapToObj(i -> List.of(i / 3, i % 3)).toList(), List.of("a", "b"));
        SplittableRandom random = new SplittableRandom(1);
        Supplier<double[]> draw = () -> {
            double common = random.nextGaussian();
            double[] errors = new double[hierarchy.count()];
            Arrays.setAll(errors, i -> common + random.nextGaussian());
            hierarchy.addUp(errors);
            Arrays.setAll(errors, i -> errors[i] + random.nextGaussian());
            return errors;
        };
        List<double[]> past = Stream.generate(draw).limit(30).toList();
        double[][] errors = new double[hierarchy.count()][];
        Arrays.setAll(errors, i -> past.stream().mapToDouble(at -> at[i]).toArray());
        Reconciler reconciler = new Reconciler(hierarchy, ReconciliationMethod.MINT, errors);
        double[] spreads = reconciler.spreads(new double[errors.length]).after();
        Bounds[] none = Collections.nCopies(900, Bounds.NONE).toArray(Bounds[]::new);
        double unseen = Stream.generate(draw)
                .limit(100)
                .mapToDouble(at -> Descriptive.sumOfSquares(Arrays.copyOf(reconciler.reconcile(at, none), 900)))
                .average()
                .orElseThrow();
        assertEquals(1, Math.sqrt(Descriptive.sumOfSquares(Arrays.copyOf(spreads, 900)) / unseen), 0.15);
    }
}
