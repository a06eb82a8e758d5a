package org.almanac.core.internal.boosted;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.almanac.core.DataException;
import org.almanac.core.model.Forecast;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Distributions;

/** The steps of one forecast, as the trees see them. */
final class Steps {
    /** For a new series among peers whose levels all but agree, or that has only one peer. */
    private static final double LEAST_LEVEL_SPREAD = 0.25;

    private final BoostedTrees trees;
    private final int[] codes;
    private final Baseline baseline;
    private final int origin;
    private final float[][] inputs;
    private final double[] bases;

    Steps(BoostedParameters parameters, Inputs layout, Baseline baseline, int horizon) {
        this.trees = parameters.trees();
        this.codes = parameters.keyCodes();
        this.baseline = baseline;
        origin = baseline.past().origin();
        bases = new double[horizon];
        inputs = new float[usesTrees() ? horizon : 0][];
        for (int step = 0; step < inputs.length; step++) {
            inputs[step] = layout.known(baseline.past().track(), codes, origin + step);
            bases[step] = baseline.describe(origin + step, inputs[step]);
        }
    }

    /** Without a level there is nothing for them to correct. */
    boolean usesTrees() {
        return baseline.levels().level() > 0;
    }

    Forecast forecast() {
        if (!usesTrees()) {
            return baseline.levels().observed() > 0 ? Forecast.of(bases, (step, probability) -> 0) : borrowed();
        }
        byte[][] binned = trees.forest().binned(inputs);
        double[] ratios = trees.forest().predict(binned);
        Arrays.setAll(
                ratios, step -> trees.spec().ratio(ratios[step] + trees.blend().score(inputs[step])));
        Errors.Scatter[] scatters = trees.errors().of(inputs, binned, ratios);
        double[] points = new double[bases.length];
        double[] scales = new double[bases.length];
        double lift = baseline.past().lift();
        int learned = trees.horizon();
        for (int step = 0; step < points.length; step++) {
            scales[step] = baseline.past().isShut(origin + step) ? 0 : bases[step];
            double skew = trees.spec().loss() == BoostedSpec.Loss.ABSOLUTE ? scatters[step].mean() : 0;
            points[step] = value(scales[step], ratios[step] + skew, lift);
        }
        // Beyond the steps that the trees know, the errors are taken to grow as those of a random walk.
        return Forecast.of(
                points,
                (step, probability) -> value(
                        scales[step],
                        ratios[step]
                                + Math.sqrt(Math.max(1, (step + 1.0) / learned)) * scatters[step].quantile(probability),
                        lift));
    }

    /** The parts of a Poisson score are factors, so there they are scaled to the difference that they make together. */
    Explanation explain() {
        double[] points = forecast().points();
        double[] plain = new double[points.length];
        double[] general = new double[points.length];
        Map<String, double[]> parts = new LinkedHashMap<>();
        Inputs layout = trees.inputs();
        for (int step = 0; step < points.length; step++) {
            if (baseline.past().isShut(origin + step)) {
                plain[step] = points[step];
                continue;
            }
            plain[step] = bases[step] - baseline.past().lift();
            general[step] = points[step] - plain[step];
            Map<String, Double> scores = Importance.contributions(layout, trees.blend(), trees.forest(), inputs[step]);
            double sum =
                    scores.values().stream().mapToDouble(Double::doubleValue).sum();
            boolean factors = trees.spec().loss() == BoostedSpec.Loss.POISSON && sum != 0;
            double unit = bases[step] * (factors ? StrictMath.expm1(sum) / sum : 1);
            for (Map.Entry<String, Double> score : scores.entrySet()) {
                parts.computeIfAbsent(score.getKey(), input -> new double[points.length])[step] =
                        unit * score.getValue();
            }
            general[step] -= unit * sum;
        }
        parts.put(Explanation.GENERAL, general);
        return new Explanation(
                plain,
                parts.entrySet().stream()
                        .map(part -> new Explanation.Part(part.getKey(), part.getValue()))
                        .sorted(Comparator.comparingDouble(part -> -Descriptive.sumOfSquares(part.values())))
                        .toList(),
                points);
    }

    private static double value(double base, double ratio, double lift) {
        return lift == 0 ? base * Math.max(0, ratio) : base * ratio - lift;
    }

    /** With no history, the level is that of the series with such keys, and as uncertain as theirs differ. */
    private Forecast borrowed() {
        double level = trees.groups().level(codes);
        if (Double.isNaN(level)) {
            throw new DataException("The series has no history, and no other series has a level above zero that it"
                    + " could start from. Give it a first value.");
        }
        double known = trees.groups().levelSpread();
        double spread = known > LEAST_LEVEL_SPREAD ? known : LEAST_LEVEL_SPREAD;
        double[] medians = new double[bases.length];
        Arrays.setAll(medians, step -> level * baseline.shape(origin + step));
        Forecast.Quantiles quantiles = (step, probability) ->
                medians[step] * StrictMath.exp(spread * Distributions.normalQuantile(probability));
        boolean quantile = trees.spec().loss() == BoostedSpec.Loss.QUANTILE;
        double[] points = new double[bases.length];
        Arrays.setAll(points, step -> quantile ? quantiles.at(step, trees.spec().probability()) : medians[step]);
        return Forecast.of(points, quantiles);
    }
}
