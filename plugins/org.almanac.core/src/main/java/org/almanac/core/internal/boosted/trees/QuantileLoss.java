package org.almanac.core.internal.boosted.trees;

/** The signs of the errors shape a tree, and each leaf then takes the weighted quantile of its errors. */
final class QuantileLoss implements TreeLoss {
    /** More rows would place a leaf's quantile better than the learning rate can use. */
    private static final int MAX_SAMPLE = 1024;

    private final double probability;

    QuantileLoss(double probability) {
        this.probability = probability;
    }

    @Override
    public double of(double target, double score) {
        return Math.abs(target - score) / 2 + (probability - 0.5) * (target - score);
    }

    @Override
    public void derive(double target, double score, double[] gradientAndCurvature) {
        gradientAndCurvature[0] = Math.copySign(0.5, score - target) + 0.5 - probability;
        gradientAndCurvature[1] = 1;
    }

    @Override
    public double step(int[] rows, int from, int to, Booster.Targets targets, double[] scores) {
        int stride = 1 + (to - from - 1) / MAX_SAMPLE;
        int count = (to - from + stride - 1) / stride;
        double[] errors = new double[count];
        double[] weights = new double[count];
        double total = 0;
        for (int i = 0; i < count; i++) {
            int row = rows[from + i * stride];
            errors[i] = targets.values()[row] - scores[row];
            weights[i] = targets.weights()[row];
            total += weights[i];
        }
        return count == 0 ? 0 : select(errors, weights, probability * total);
    }

    /** Hoare's selection, for the value at which the weights of the smaller ones reach the wanted sum. */
    private static double select(double[] values, double[] weights, double wanted) {
        int from = 0;
        int to = values.length;
        double remaining = wanted;
        while (true) {
            double pivot = values[(from + to) >>> 1];
            int below = from;
            double lighter = 0;
            double equal = 0;
            for (int i = from; i < to; i++) {
                double value = values[i];
                double weight = weights[i];
                int smaller = value < pivot ? 1 : 0;
                values[i] = values[below];
                weights[i] = weights[below];
                values[below] = value;
                weights[below] = weight;
                below += smaller;
                lighter += smaller * weight;
                equal += value == pivot ? weight : 0;
            }
            if (remaining <= lighter && below > from) {
                to = below;
                continue;
            }
            remaining -= lighter + equal;
            from = below;
            to = remaining > 0 ? keepAbove(pivot, values, weights, from, to) : from;
            if (to == from) {
                return pivot;
            }
        }
    }

    private static int keepAbove(double pivot, double[] values, double[] weights, int from, int to) {
        int kept = from;
        for (int i = from; i < to; i++) {
            values[kept] = values[i];
            weights[kept] = weights[i];
            kept += values[i] > pivot ? 1 : 0;
        }
        return kept;
    }
}
