package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.boosted.Sampler.Row;
import org.almanac.core.internal.boosted.trees.BinnedMatrix;
import org.almanac.core.internal.boosted.trees.Booster;
import org.almanac.core.internal.boosted.trees.Forest;
import org.almanac.core.internal.boosted.trees.TreeLoss;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Distributions;
import org.almanac.core.stats.Sequences;

/**
 * How outcomes scatter around the trees' ratio, learned from rows that those trees had not seen. A small forest gives
 * the size of the error. Its shape is tabulated for a few kinds of row, from mostly zero to far above zero.
 *
 * @param logSize the score from which the forest starts
 * @param shapes by rising {@link Shape#upTo}
 */
public record Errors(double logSize, Forest sizes, List<Shape> shapes) {
    private static final int TREES = 40;
    private static final int MOST_LEAVES = 12;
    private static final int LEAF_ROWS = 60;
    private static final double LEARNING_RATE = 0.2;
    private static final int MOST_SHAPES = 8;
    private static final int ROWS_PER_SHAPE = 800;
    private static final double SMALLEST_SIZE = 1e-9;

    /**
     * The distribution of errors in units of their size.
     *
     * @param upTo the highest {@link #clearance} that it serves
     * @param quantiles at evenly spaced quantiles of the normal distribution
     */
    public record Shape(double upTo, double[] quantiles, double mean) {
        private static final double REACH = 2.5;
        private static final int KNOTS = 21;

        /** Moved so that what the trees have learned, be it median, mean or quantile, has no error. */
        static Shape of(double upTo, double[] errors, BoostedSpec spec) {
            double[] sorted = Descriptive.sorted(errors);
            double[] quantiles = new double[KNOTS];
            Arrays.setAll(
                    quantiles,
                    i -> Descriptive.quantileOfSorted(
                            sorted, Distributions.normalCdf(REACH * (2.0 * i / (KNOTS - 1) - 1))));
            Shape raw = new Shape(upTo, quantiles, Descriptive.mean(errors));
            double centre =
                    spec.loss() == BoostedSpec.Loss.POISSON ? raw.mean : raw.quantile(spec.learnedProbability());
            return new Shape(
                    upTo, Arrays.stream(quantiles).map(error -> error - centre).toArray(), raw.mean - centre);
        }

        double quantile(double probability) {
            double position = (Distributions.normalQuantile(probability) / REACH + 1) * (KNOTS - 1) / 2;
            int below = (int) Math.max(0, Math.min(KNOTS - 2, position));
            return quantiles[below] + (position - below) * (quantiles[below + 1] - quantiles[below]);
        }
    }

    static Errors learn(BoostedSpec spec, BinnedMatrix matrix, List<Row> rows, double[] ratios) {
        int count = rows.size();
        double[] misses = new double[count];
        Arrays.setAll(misses, i -> Math.abs(rows.get(i).ratio() - ratios[i]));
        double[] weights = rows.stream().mapToDouble(Row::weight).toArray();
        double logSize = StrictMath.log(SMALLEST_SIZE + Descriptive.mean(misses));
        Booster booster = new Booster(
                matrix,
                new Booster.Targets(misses, weights),
                Sequences.constant(count, logSize),
                TreeLoss.poisson(),
                new Booster.Options(
                        Math.max(2, Math.min(MOST_LEAVES, count / 1000)),
                        LEAF_ROWS,
                        LEARNING_RATE,
                        0.7,
                        0.5, new double[0],
                        spec.seed()));
        booster.addTrees(TREES, row -> false);
        double[] sizes = Arrays.stream(booster.scores()).map(StrictMath::exp).toArray();
        double[] clearances = new double[count];
        Arrays.setAll(clearances, i -> clearance(rows.get(i).inputs(), ratios[i], sizes[i]));
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> clearances[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        int kinds = Math.max(1, Math.min(MOST_SHAPES, count / ROWS_PER_SHAPE));
        List<Shape> shapes = new ArrayList<>();
        for (int kind = 0; kind < kinds; kind++) {
            int to = (kind + 1) * count / kinds;
            double[] errors = Arrays.stream(order, kind * count / kinds, to)
                    .mapToDouble(i -> (rows.get(i).ratio() - ratios[i]) / sizes[i])
                    .toArray();
            shapes.add(Shape.of(clearances[order[to - 1]], errors, spec));
        }
        return new Errors(logSize, booster.forest(), shapes);
    }

    /** How far a forecast stands above zero, in errors. Forecasts of zero are told apart by their share of zeros. */
    private static double clearance(float[] inputs, double ratio, double size) {
        return ratio / size - inputs[Input.ZERO_SHARE.column()];
    }

    /** The expected absolute error of each row's ratio. */
    double[] sizesOf(float[][] rows) {
        return Arrays.stream(sizes.predict(rows))
                .map(score -> StrictMath.exp(logSize + score))
                .toArray();
    }

    Shape shapeOf(float[] inputs, double ratio, double size) {
        double clearance = clearance(inputs, ratio, size);
        int kind = 0;
        while (kind < shapes.size() - 1 && clearance > shapes.get(kind).upTo()) {
            kind++;
        }
        return shapes.get(kind);
    }
}
