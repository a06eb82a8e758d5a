package org.almanac.core.internal.boosted;

import java.util.Arrays;
import java.util.List;
import org.almanac.core.Cancellation;
import org.almanac.core.internal.boosted.Sampler.Row;
import org.almanac.core.stats.Products;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The score from which the trees start: a weighted sum of the plain forecasts among the inputs, which trees could only
 * approach in many small steps. Each has three weights: a fixed one, one that fades with the step, and one that grows
 * with the series' noise.
 */
public record Blend(double[] weights) {
    private static final int FIRST = Input.LAST_VALUE.column();
    private static final int FORECASTS = Input.LIKE_ROWS.column() - FIRST + 1;
    private static final int PER_FORECAST = 3;

    /** The first three are those of a constant. */
    private static final int TERMS = PER_FORECAST * (FORECASTS + 1);

    private static final int MOST_ROWS = 20_000;
    private static final int ITERATIONS = 5;

    /** As many rows as would weigh as much as the penalty does. */
    private static final double RIDGE = 1000;

    private static final double LARGEST_GAP = 1;
    private static final double MOST_ZEROS = 0.5;

    /** Least absolute deviations by reweighting, with a ridge. The Poisson loss starts from the baseline itself. */
    static Blend fit(BoostedSpec spec, List<Row> rows, double share) {
        if (spec.loss() == BoostedSpec.Loss.POISSON) {
            return new Blend(new double[0]);
        }
        List<Row> sample = rows.stream()
                .filter(row -> applies(row.inputs()))
                .limit(Math.round(share * MOST_ROWS))
                .toList();
        double[][] terms = sample.stream().map(row -> terms(row.inputs())).toArray(double[][]::new);
        double[] weights = new double[TERMS];
        for (int iteration = 0; iteration < ITERATIONS && !sample.isEmpty(); iteration++) {
            Cancellation.check();
            weights = improve(weights, terms, sample, spec.learnedProbability());
        }
        return new Blend(weights);
    }

    private static double[] improve(double[] weights, double[][] terms, List<Row> sample, double probability) {
        double[] errors = new double[terms.length];
        Arrays.setAll(errors, i -> sample.get(i).ratio() - 1 - Products.dot(weights, terms[i]));
        double floor = 1e-9 + 0.1 * Arrays.stream(errors).map(Math::abs).sum() / errors.length;
        double[][] lower = new double[TERMS][];
        Arrays.setAll(lower, j -> new double[j + 1]);
        double[] moments = new double[TERMS];
        for (int i = 0; i < terms.length; i++) {
            double side = errors[i] > 0 ? probability : 1 - probability;
            double weight = sample.get(i).weight() * side / Math.max(floor, Math.abs(errors[i]));
            addRow(lower, moments, terms[i], weight, sample.get(i).ratio() - 1);
        }
        double[][] normal = new double[TERMS][TERMS];
        for (int j = 0; j < TERMS; j++) {
            for (int k = 0; k <= j; k++) {
                normal[j][k] = lower[j][k];
                normal[k][j] = lower[j][k];
            }
        }
        double penalty = 0;
        for (int j = PER_FORECAST; j < TERMS; j++) {
            penalty += RIDGE / terms.length * normal[j][j] / TERMS;
        }
        for (int j = 1; j < TERMS; j++) {
            normal[j][j] += penalty + 1e-9 * normal[0][0];
        }
        DMatrixRMaj solution = new DMatrixRMaj(TERMS, 1);
        return CommonOps_DDRM.solve(new DMatrixRMaj(normal), new DMatrixRMaj(moments), solution)
                ? solution.getData()
                : weights;
    }

    private static void addRow(double[][] lower, double[] moments, double[] row, double weight, double gap) {
        for (int j = 0; j < TERMS; j++) {
            double scaled = weight * row[j];
            moments[j] += scaled * gap;
            Products.addMultiple(lower[j], scaled, row);
        }
    }

    /** Where the outcome is mostly zero, the score starts there, so that the trees can leave it at exactly that. */
    private static boolean applies(float[] inputs) {
        return inputs[Input.SHUT.column()] == 0 && inputs[Input.ZERO_SHARE.column()] < MOST_ZEROS;
    }

    private static double[] terms(float[] inputs) {
        double fading = 1 / Math.sqrt(inputs[Input.STEP.column()]);
        double noise = inputs[Input.NOISE.column()];
        double noisiness = Double.isNaN(noise) ? 0 : Math.min(1, noise);
        double[] terms = new double[TERMS];
        // How far ordinary days repeat last year's says nothing of a holiday, so there only the levels are blended.
        int blended = inputs[Input.SPECIAL.column()] == 0 ? FORECASTS : Input.MEAN_WITH_SEASON.column() - FIRST;
        for (int i = 0; i <= blended; i++) {
            double gap = i == 0 ? 1 : inputs[FIRST + i - 1] - 1;
            double term = Double.isNaN(gap) ? 0 : Math.min(LARGEST_GAP, gap);
            terms[PER_FORECAST * i] = term;
            terms[PER_FORECAST * i + 1] = fading * term;
            terms[PER_FORECAST * i + 2] = noisiness * term;
        }
        return terms;
    }

    double score(float[] inputs) {
        return weights.length == 0 || !applies(inputs) ? 0 : 1 + Products.dot(weights, terms(inputs));
    }

    /** Adds to each input's contribution its part of the score. */
    void explain(float[] inputs, double[] contributions) {
        double[] terms = terms(inputs);
        for (int i = PER_FORECAST; i < weights.length && applies(inputs); i++) {
            contributions[FIRST + i / PER_FORECAST - 1] += weights[i] * terms[i];
        }
    }
}
