package org.almanac.core.internal.boosted.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;

/** Adds trees, each of which corrects the scores that the earlier ones gave. */
public final class Booster {
    /** The sums of all rows' rounded derivatives must fit into an {@code int}. */
    private static final double DERIVATIVE_SUM = 1 << 30;

    private static final int PATIENCE = 20;

    /**
     * @param leafRows the fewest rows in a leaf, counted by their weight
     * @param rowShare the share of the rows that each tree learns from
     * @param featureShare the share of the features that each tree may use
     * @param hurdles for each feature, how many times the gain that chance gives a split on it must reach. Splits
     *     compete by their gain over it. Empty for none
     */
    public record Options(
            int leaves,
            int leafRows,
            double learningRate,
            double rowShare,
            double featureShare,
            double[] hurdles,
            long seed) {}

    public record Targets(double[] values, double[] weights) {}

    private final BinnedMatrix matrix;
    private final Targets targets;
    private final TreeLoss loss;
    private final Options options;
    private final Grower grower;
    private final SplittableRandom random;
    private final int[] varying;
    private final double[] scores;
    private final int[] rows;
    private final double[] gradients;
    private final double[] curvatures;
    private final long[] derivatives;
    private final List<Tree> trees = new ArrayList<>();

    /** The forest's scores are additions to the starting scores. */
    public Booster(BinnedMatrix matrix, Targets targets, double[] startingScores, TreeLoss loss, Options options) {
        this.matrix = matrix;
        this.targets = targets;
        this.loss = loss;
        this.options = options;
        this.grower = new Grower(matrix, options);
        this.random = new SplittableRandom(options.seed());
        this.varying = IntStream.range(0, matrix.columns().length)
                .filter(matrix::varies)
                .toArray();
        this.scores = startingScores.clone();
        this.rows = new int[scores.length];
        this.gradients = new double[scores.length];
        this.curvatures = new double[scores.length];
        this.derivatives = new long[scores.length];
    }

    public void addTrees(int count) {
        int[] chances = chances(new int[0]);
        for (int i = 0; i < count; i++) {
            addTree(chances);
        }
    }

    /**
     * Adds trees that do not learn from the held-out rows, and keeps as many of them as suit those rows best.
     *
     * @return how many are kept
     */
    public int addTreesWhileHelpful(int most, int[] heldOut) {
        int[] chances = chances(heldOut);
        int before = trees.size();
        int kept = 0;
        double leastLoss = lossOf(heldOut);
        double[] bestScores = scores.clone();
        for (int added = 1; added <= Math.min(most, kept + PATIENCE); added++) {
            addTree(chances);
            double current = lossOf(heldOut);
            if (current < leastLoss) {
                leastLoss = current;
                kept = added;
                System.arraycopy(scores, 0, bestScores, 0, scores.length);
            }
        }
        trees.subList(before + kept, trees.size()).clear();
        System.arraycopy(bestScores, 0, scores, 0, scores.length);
        return kept;
    }

    /** Each row's chance to be drawn, out of 2^30. */
    private int[] chances(int[] heldOut) {
        int[] chances = new int[rows.length];
        Arrays.fill(chances, (int) (options.rowShare() * (1 << 30)));
        for (int row : heldOut) {
            chances[row] = 0;
        }
        return chances;
    }

    private double lossOf(int[] chosen) {
        double sum = 0;
        for (int row : chosen) {
            sum += targets.weights()[row] * loss.of(targets.values()[row], scores[row]);
        }
        return sum;
    }

    private void addTree(int[] chances) {
        Cancellation.check();
        int taught = drawRows(chances);
        double chanceGain = derive(taught);
        trees.add(grower.grow(
                rows,
                taught,
                derivatives,
                chanceGain,
                drawFeatures(),
                (leafRows, from, to) -> loss.step(leafRows, from, to, targets, scores),
                scores));
    }

    /** Puts the drawn rows first and the others last. */
    private int drawRows(int[] chances) {
        int drawn = 0;
        int last = rows.length - 1;
        for (int row = 0; row < rows.length; row++) {
            int taken = ((random.nextInt() >>> 2) - chances[row]) >>> 31;
            rows[drawn] = row;
            rows[last] = row;
            drawn += taken;
            last -= 1 - taken;
        }
        return drawn;
    }

    private int[] drawFeatures() {
        int count = (int) Math.ceil(options.featureShare() * varying.length);
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i, varying.length);
            int feature = varying[other];
            varying[other] = varying[i];
            varying[i] = feature;
        }
        return Arrays.copyOf(varying, count);
    }

    /** Returns what a split of independent rows gains by chance, on average. */
    private double derive(int taught) {
        double[] both = new double[2];
        double gradientSum = 0;
        double squares = 0;
        double curvatureSum = 0;
        for (int i = 0; i < taught; i++) {
            int row = rows[i];
            loss.derive(targets.values()[row], scores[row], both);
            gradients[i] = both[0] * targets.weights()[row];
            curvatures[i] = both[1] * targets.weights()[row];
            gradientSum += Math.abs(gradients[i]);
            squares += gradients[i] * gradients[i];
            curvatureSum += curvatures[i];
        }
        double gradientUnit = gradientSum > 0 ? DERIVATIVE_SUM / gradientSum : 0;
        double curvatureUnit = curvatureSum > 0 ? DERIVATIVE_SUM / curvatureSum : 0;
        for (int i = 0; i < taught; i++) {
            derivatives[rows[i]] =
                    Histograms.pack((int) (gradients[i] * gradientUnit), 1 + (int) (curvatures[i] * curvatureUnit));
        }
        return squares * gradientUnit * gradientUnit / DERIVATIVE_SUM;
    }

    /** The score of each training row so far. */
    public double[] scores() {
        return scores.clone();
    }

    public Forest forest() {
        return new Forest(matrix.binnings(), List.copyOf(trees));
    }
}
