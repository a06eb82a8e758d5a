package org.almanac.core.internal.boosted.trees;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;
import org.almanac.core.testing.ReferenceTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the matrices of {@code boosting.py}: counts that depend on a category, a column with gaps, and an interaction. */
class BoosterReferenceTest {
    private static final int TRAINING = 10_000;
    private static final int FEATURES = 10;

    private final float[][] rows = new float[2 * TRAINING][FEATURES];
    private final double[] targets = new double[rows.length];

    BoosterReferenceTest() {
        SplittableRandom random = new SplittableRandom(1);
        for (int row = 0; row < rows.length; row++) {
            double[] u = new double[FEATURES + 1];
            Arrays.setAll(u, i -> random.nextDouble());
            for (int feature = 0; feature < FEATURES; feature++) {
                rows[row][feature] = (float) u[feature];
            }
            rows[row][0] = (float) Math.floor(20 * u[0]);
            rows[row][1] = u[9] < 0.2 ? Float.NaN : rows[row][1];
            double mean = Math.exp(0.6 * Math.sin(2.4 * rows[row][0])
                    + (u[9] < 0.2 ? 1 : u[1])
                    + Math.sin(3 * u[2] * u[3])
                    + (u[4] > 0.8 ? 1 : 0));
            targets[row] = Math.floor(mean * Math.sqrt(-Math.log(1 - u[FEATURES])));
        }
    }

    @ParameterizedTest
    @CsvSource({"median, 0.5", "quantile, 0.9", "poisson, NaN"})
    void heldOutLossIsWithinTwoPerCentOfScikitLearns(String name, double probability) {
        ReferenceTable reference = ReferenceTable.load("boosting.csv");
        assertEquals(reference.number(name, "sum"), Arrays.stream(targets).sum());
        boolean poisson = Double.isNaN(probability);
        double[] taught = Arrays.copyOf(targets, TRAINING);
        double start = poisson ? Math.log(Descriptive.mean(taught)) : Descriptive.quantile(taught, probability);
        Booster booster = booster(
                poisson ? TreeLoss.poisson() : TreeLoss.quantile(probability),
                start,
                new Booster.Options(15, 20, 0.1, 1, 1, new double[0], 1));
        booster.addTrees(100);
        double[] scores =
                booster.forest().predict(booster.forest().binned(Arrays.copyOfRange(rows, TRAINING, rows.length)));
        double loss = 0;
        for (int i = 0; i < scores.length; i++) {
            double y = targets[TRAINING + i];
            double f = poisson ? Math.exp(start + scores[i]) : start + scores[i];
            loss += poisson
                    ? 2 * (y * Math.log(Math.max(y, 1) / f) - y + f)
                    : (y - f) * (probability - (y < f ? 1 : 0));
        }
        assertEquals(1, loss / scores.length / reference.number(name, "loss"), 0.02);
    }

    @Test
    void theForestGivesEveryTrainingRowItsScoreAndUsesNoFeatureThatFailsItsHurdle() {
        double[] hurdles = Sequences.constant(FEATURES, 1);
        hurdles[4] = 1e9;
        Booster booster = booster(TreeLoss.quantile(0.5), 0, new Booster.Options(15, 20, 0.1, 0.5, 0.5, hurdles, 1));
        int kept = booster.addTreesWhileHelpful(500, IntStream.range(0, 3000).toArray());
        assertTrue(kept > 10 && kept < 480, "kept " + kept);
        assertEquals(kept, booster.forest().trees().size());
        assertArrayEquals(
                booster.scores(), booster.forest().predict(booster.forest().binned(Arrays.copyOf(rows, TRAINING))));
        double[] first = booster.forest().explain(rows[0]);
        double[] second = booster.forest().explain(rows[1]);
        assertEquals(0, first[4]);
        assertEquals(
                booster.scores()[0] - booster.scores()[1],
                Arrays.stream(first).sum() - Arrays.stream(second).sum(),
                1e-9);
    }

    private Booster booster(TreeLoss loss, double start, Booster.Options options) {
        List<Feature> features = IntStream.range(0, FEATURES)
                .mapToObj(i -> i == 0 ? Feature.category("kind") : Feature.number("x" + i, Feature.MAX_BINS))
                .toList();
        BinnedMatrix matrix = BinnedMatrix.of(features, Arrays.copyOf(rows, TRAINING));
        return new Booster(
                matrix,
                new Booster.Targets(Arrays.copyOf(targets, TRAINING), Sequences.constant(TRAINING, 1)),
                Sequences.constant(TRAINING, start),
                loss,
                options);
    }
}
