package org.almanac.core.ets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FitObjectiveTest {
    @Test
    void theAdjointGradientMatchesDifferencesForEveryFormAndLoss() {
        double[] values = FixedModels.SERIES.values();
        values[7] = Double.NaN;
        ScaledSeries sample = ScaledSeries.of(values, 4);
        for (EtsForm form : FixedModels.FORMS) {
            for (Variant variant : List.of(Variant.ETS, Variant.HOLT_WINTERS)) {
                for (Loss loss : List.of(Loss.LIKELIHOOD, Loss.MSE, Loss.MAE)) {
                    WeightSpace weights = new WeightSpace(form, variant, Smoothing.ESTIMATED, 4);
                    FitObjective objective =
                            new FitObjective(form, variant, loss, sample, weights, new Tape(sample.values()));
                    double[] x = objective.vector(
                            new double[] {0.3, 0.2, 0.4, 0.9},
                            FixedModels.states(form).scaled(form, 1 / sample.scale()));
                    assertGradient(objective, x, form.label() + " " + variant + " " + loss);
                }
            }
        }
    }

    private static void assertGradient(FitObjective objective, double[] x, String label) {
        double[] gradient = new double[x.length];
        assertTrue(Double.isFinite(objective.value(x)), label);
        objective.gradient(x, gradient);
        for (int i = 0; i < x.length; i++) {
            double[] moved = x.clone();
            moved[i] += 1e-7;
            double ahead = objective.value(moved);
            moved[i] -= 2e-7;
            assertEquals(
                    (ahead - objective.value(moved)) / 2e-7,
                    gradient[i],
                    1e-5 * (1 + Math.abs(gradient[i])),
                    label + " " + i);
        }
    }

    @Test
    void admissibleWeightsAreThoseThatForgetTheirStart() {
        EtsForm form = new EtsForm(ErrorType.ADDITIVE, TrendType.DAMPED, SeasonType.ADDITIVE);
        WeightSpace weights = new WeightSpace(form, Variant.ETS, Smoothing.ESTIMATED, 12);
        SplittableRandom random = new SplittableRandom(3);
        int[] seen = new int[2];
        for (int round = 0; round < 200; round++) {
            double[] x = {random.nextDouble(), random.nextDouble(), random.nextDouble(), random.nextDouble(0.8, 1)};
            Recursion recursion = new Recursion(form, Variant.ETS, 12);
            weights.load(x, recursion);
            recursion.level = 1;
            double late = 0;
            for (int t = 0; t < 10_000; t++) {
                double error = -recursion.predict();
                late = Math.max(t < 9_900 ? 0 : late, Math.abs(error));
                recursion.advance(error);
            }
            if (late < 1e-6 || late > 1e3) {
                assertEquals(late < 1, weights.isAdmissible(x), Arrays.toString(x));
                seen[late < 1 ? 0 : 1]++;
            }
        }
        assertTrue(seen[0] > 20 && seen[1] > 20, Arrays.toString(seen));
    }
}
