package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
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
 * How outcomes scatter around the trees' ratio. Two small forests give the sizes of the errors above and below. Their
 * shape and true scale come from rows that no tree had seen, for a few kinds of row from mostly zero to far above zero.
 *
 * @param shapes by rising {@link Shape#upTo}
 */
public record Errors(Size above, Size below, List<Shape> shapes) {
    private static final int MOST_SHAPES = 6;
    private static final int ROWS_PER_SHAPE = 800;

    /** The expected size of the error's positive part, or of its negative part. */
    public record Size(double logMean, Forest forest) {
        private static final int MOST_ROWS = 30_000;
        private static final int TREES = 20;
        private static final int LEAVES = 10;
        private static final int LEAF_ROWS = 100;
        private static final double LEARNING_RATE = 0.2;
        private static final double SHARE = 0.7;
        private static final double SMALLEST = 1e-9;

        static Size learn(
                BinnedMatrix matrix, List<Row> rows, double[] errors, int[] taught, int sign, double[] hurdles) {
            int[] chosen = Arrays.copyOf(taught, Math.min(taught.length, MOST_ROWS));
            double[] sizes = Arrays.stream(chosen)
                    .mapToDouble(i -> Math.max(0, sign * errors[i]))
                    .toArray();
            double[] weights =
                    Arrays.stream(chosen).mapToDouble(i -> rows.get(i).weight()).toArray();
            double mean = IntStream.range(0, sizes.length)
                            .mapToDouble(i -> weights[i] * sizes[i])
                            .sum()
                    / Arrays.stream(weights).sum();
            double logMean = StrictMath.log(mean > SMALLEST ? mean : SMALLEST);
            Booster booster = new Booster(
                    matrix.select(chosen),
                    new Booster.Targets(sizes, weights),
                    Sequences.constant(chosen.length, logMean),
                    TreeLoss.poisson(),
                    new Booster.Options(LEAVES, LEAF_ROWS, LEARNING_RATE, SHARE, SHARE, hurdles, 1));
            booster.addTrees(chosen.length < 2 * LEAF_ROWS ? 0 : TREES);
            return new Size(logMean, booster.forest());
        }

        double[] of(byte[][] binned) {
            return Arrays.stream(forest.predict(binned))
                    .map(score -> StrictMath.exp(logMean + score))
                    .toArray();
        }
    }

    /**
     * The distribution of errors in units of their size.
     *
     * @param upTo the highest {@link #clearance} that it serves
     * @param quantiles at evenly spaced quantiles of the normal distribution
     * @param excess the mean of the errors' positive parts
     * @param shortfall the mean of their negative parts
     */
    public record Shape(double upTo, double[] quantiles, double excess, double shortfall) {
        private static final double REACH = 2.5;
        private static final int KNOTS = 21;

        /** Moved so that the quantile that the trees have learned, if they have, has no error. */
        private static Shape of(double upTo, List<Miss> misses, BoostedSpec spec) {
            double[] sorted = misses.stream().mapToDouble(Miss::scaled).sorted().toArray();
            double[] quantiles = new double[KNOTS];
            Arrays.setAll(
                    quantiles,
                    i -> Descriptive.quantileOfSorted(
                            sorted, Distributions.normalCdf(REACH * (2.0 * i / (KNOTS - 1) - 1))));
            double centre =
                    spec.loss() == BoostedSpec.Loss.POISSON ? 0 : interpolate(quantiles, spec.learnedProbability());
            return new Shape(
                    upTo,
                    Arrays.stream(quantiles).map(error -> error - centre).toArray(),
                    mean(misses, miss -> miss.weight() * miss.above(), miss -> miss.scaled() - centre),
                    mean(misses, miss -> miss.weight() * miss.below(), miss -> centre - miss.scaled()));
        }

        /** Of the positive parts. Weighted by size, or one surprise where next to none was expected would rule it. */
        private static double mean(List<Miss> misses, ToDoubleFunction<Miss> weight, ToDoubleFunction<Miss> error) {
            return misses.stream()
                            .mapToDouble(miss -> weight.applyAsDouble(miss) * Math.max(0, error.applyAsDouble(miss)))
                            .sum()
                    / misses.stream().mapToDouble(weight).sum();
        }

        private static double interpolate(double[] quantiles, double probability) {
            double position = (Distributions.normalQuantile(probability) / REACH + 1) * (KNOTS - 1) / 2;
            int knot = (int) Math.max(0, Math.min(KNOTS - 2, position));
            return quantiles[knot] + (position - knot) * (quantiles[knot + 1] - quantiles[knot]);
        }
    }

    /** A held-out row's error, with the sizes that were expected of it. */
    private record Miss(double error, double above, double below, double weight, double clearance) {
        double scaled() {
            return error / (error > 0 ? above : below);
        }
    }

    /** The distribution of one row's error. */
    record Scatter(Shape shape, double above, double below) {
        double quantile(double probability) {
            double error = Shape.interpolate(shape.quantiles(), probability);
            return error * (error > 0 ? above : below);
        }

        double mean() {
            return above * shape.excess() - below * shape.shortfall();
        }
    }

    /** The trees gave these ratios to the rows, and had not seen those that are held out, whose numbers rise. */
    static Errors learn(
            BoostedSpec spec, BinnedMatrix matrix, List<Row> rows, double[] ratios, int[] heldOut, double[] hurdles) {
        double[] all = new double[rows.size()];
        Arrays.setAll(all, row -> rows.get(row).ratio() - ratios[row]);
        int[] taught = IntStream.range(0, all.length)
                .filter(row -> Arrays.binarySearch(heldOut, row) < 0)
                .toArray();
        Size above = Size.learn(matrix, rows, all, taught, 1, hurdles);
        Size below = Size.learn(matrix, rows, all, taught, -1, hurdles);
        int count = heldOut.length;
        float[][] inputs =
                Arrays.stream(heldOut).mapToObj(row -> rows.get(row).inputs()).toArray(float[][]::new);
        byte[][] binned = above.forest().binned(inputs);
        double[] aboves = above.of(binned);
        double[] belows = below.of(binned);
        List<Miss> misses = IntStream.range(0, count)
                .mapToObj(i -> new Miss(
                        all[heldOut[i]],
                        aboves[i],
                        belows[i],
                        rows.get(heldOut[i]).weight(),
                        clearance(inputs[i], ratios[heldOut[i]], aboves[i] + belows[i])))
                .sorted(Comparator.comparingDouble(Miss::clearance))
                .toList();
        int kinds = Math.max(1, Math.min(MOST_SHAPES, count / ROWS_PER_SHAPE));
        List<Shape> shapes = new ArrayList<>();
        for (int kind = 0; kind < kinds; kind++) {
            int to = (kind + 1) * count / kinds;
            shapes.add(Shape.of(misses.get(to - 1).clearance(), misses.subList(kind * count / kinds, to), spec));
        }
        return new Errors(above, below, shapes);
    }

    /** How far a forecast stands above zero, in errors. Forecasts of zero are told apart by their share of zeros. */
    private static double clearance(float[] inputs, double ratio, double size) {
        return ratio / size - inputs[Input.ZERO_SHARE.column()];
    }

    /** For rows to which the trees gave these ratios. */
    Scatter[] of(float[][] rows, byte[][] binned, double[] ratios) {
        double[] aboves = above.of(binned);
        double[] belows = below.of(binned);
        Scatter[] scatters = new Scatter[rows.length];
        for (int row = 0; row < rows.length; row++) {
            double clearance = clearance(rows[row], ratios[row], aboves[row] + belows[row]);
            int kind = 0;
            while (kind < shapes.size() - 1 && clearance > shapes.get(kind).upTo()) {
                kind++;
            }
            scatters[row] = new Scatter(shapes.get(kind), aboves[row], belows[row]);
        }
        return scatters;
    }
}
