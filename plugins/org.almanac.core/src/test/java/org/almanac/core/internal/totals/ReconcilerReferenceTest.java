package org.almanac.core.internal.totals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.testing.ReferenceTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReconcilerReferenceTest {
    private static final ReferenceTable R = ReferenceTable.load("totals.csv");
    private static final int[] STATE_OF_REGION = {0, 0, 1, 1, 1, 2};
    private static final Hierarchy HIERARCHY = Hierarchy.of(
            IntStream.range(0, 12)
                    .mapToObj(i -> List.of(STATE_OF_REGION[i / 2], i / 2, i % 2))
                    .toList(),
            List.of("state", "region", "purpose"));

    private static Reconciler reconciler(String name, ReconciliationMethod method) {
        double[] all = R.numbers(name, "errors");
        int times = all.length / HIERARCHY.count();
        double[][] errors = new double[HIERARCHY.count()][];
        Arrays.setAll(errors, i -> Arrays.copyOfRange(all, i * times, (i + 1) * times));
        return new Reconciler(HIERARCHY, method, errors);
    }

    private static Bounds[] bounds(IntFunction<Bounds> ofSeries) {
        return IntStream.range(0, 12).mapToObj(ofSeries).toArray(Bounds[]::new);
    }

    @ParameterizedTest
    @EnumSource
    void pointsAgreeWithTheDenseFormulas(ReconciliationMethod method) {
        for (String name : R.cases()) {
            assertArrayEquals(
                    R.numbers(name, method.name()),
                    reconciler(name, method).reconcile(R.numbers(name, "base"), bounds(i -> Bounds.NONE)),
                    1e-8,
                    name);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MINT", "WLS", "STRUCTURAL", "OLS"})
    void boundedPointsAgreeWithQuadraticProgramming(ReconciliationMethod method) {
        assertTrue(
                R.cases().stream().anyMatch(name -> Descriptive.min(R.numbers(name, method.name())) < 0),
                "some case needs the bound");
        for (String name : R.cases()) {
            double[] base = R.numbers(name, "base");
            Reconciler reconciler = reconciler(name, method);
            assertArrayEquals(
                    R.numbers(name, method + " non-negative"),
                    reconciler.reconcile(base, bounds(i -> Bounds.NON_NEGATIVE)),
                    1e-8,
                    name);
            assertArrayEquals(
                    R.numbers(name, method + " capped"),
                    reconciler.reconcile(base, bounds(i -> new Bounds(0, 1.05 * base[i]))),
                    1e-8,
                    name);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MINT", "WLS", "STRUCTURAL", "OLS", "BOTTOM_UP"})
    void spreadsAgreeWithReconcilingEachTime(ReconciliationMethod method) {
        for (String name : R.cases()) {
            assertArrayEquals(
                    R.numbers(name, method + " spreads"),
                    reconciler(name, method).spreads(R.numbers(name, "base")).after(),
                    1e-8,
                    name);
        }
    }

    @Test
    void shrinkageAgreesWithTheSumOverPairs() {
        for (String name : R.cases()) {
            assertEquals(
                    R.number(name, "shrinkage"),
                    reconciler(name, ReconciliationMethod.MINT).shrinkage(),
                    1e-12);
        }
    }
}
