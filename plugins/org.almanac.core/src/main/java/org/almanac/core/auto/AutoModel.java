package org.almanac.core.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.Cancellation;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.model.Candidate;
import org.almanac.core.model.Coefficient;
import org.almanac.core.model.Criteria;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.model.Shocks;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Distributions;
import org.almanac.core.stats.Sequences;

/** The weighted mean of several models, with intervals that were calibrated on its backtest. */
final class AutoModel implements FittedModel {
    private static final int DRAWN_QUANTILES = 400;

    private final AutoParameters parameters;
    private final PreparedSeries series;
    private final Combination combination;
    private final List<FittedModel> members;

    AutoModel(AutoParameters parameters, TimeSeries whole) {
        this.parameters = parameters;
        Steps steps = parameters.steps();
        series = steps == null
                ? new PreparedSeries(whole, parameters.preparation(), parameters.allowNegative())
                : new PreparedSeries(
                        whole,
                        parameters.preparation(),
                        steps.withHistory(steps.history().continuedBy(whole)));
        combination = Combination.of(series, parameters.members());
        members = combination.models();
    }

    @Override
    public String name() {
        return members.size() == 1 ? members.get(0).name() : "Combination of " + members.size() + " models";
    }

    @Override
    public TimeSeries series() {
        return series.whole();
    }

    @Override
    public ModelSpec form() {
        // One series cannot estimate the table's model again.
        Combination own = combination.ownMembers();
        List<CombinationSpec.Part> parts = IntStream.range(0, own.weights().length)
                .mapToObj(i -> new CombinationSpec.Part(
                        own.contenders().get(i),
                        own.weights()[i],
                        own.models().get(i).form()))
                .toList();
        return new CombinationSpec(
                parts, series().periods(), parameters.calibration(), parameters.allowNegative(), parameters.steps());
    }

    @Override
    public ModelParameters parameters() {
        return parameters;
    }

    @Override
    public List<Coefficient> coefficients() {
        return parameters.members().stream()
                .map(member -> Coefficient.of("weight of " + member.contender().id(), member.weight()))
                .toList();
    }

    /** A mean of models has no likelihood. */
    @Override
    public Criteria criteria() {
        double[] errors = Descriptive.observed(Arrays.copyOf(innovations(), parameters.trainingLength()));
        int count = combination.ownMembers().models().stream()
                .mapToInt(member -> member.criteria().parameterCount())
                .sum();
        return new Criteria(
                Double.NaN, count, errors.length, Descriptive.sumOfSquares(errors) / Math.max(1, errors.length));
    }

    @Override
    public double[] fitted() {
        return combination.fitted();
    }

    @Override
    public double[] innovations() {
        double[] innovations = residuals();
        double[] actuals = series.actuals();
        Arrays.setAll(innovations, t -> Double.isNaN(actuals[t]) ? Double.NaN : innovations[t]);
        parameters.preparation().ignored().forEach(t -> innovations[t] = Double.NaN);
        return innovations;
    }

    @Override
    public List<Candidate> candidates() {
        return parameters.findings().standings().stream()
                .map(standing -> new Candidate(
                        standing.contender().title(), standing.score().mae(), standing.message()))
                .toList();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(
                parameters.findings().remarks().stream().map(Remark::text).toList());
        notes.addAll(series.steps().effects().notes());
        int launch = series.steps().history().start();
        if (launch > Sequences.firstObserved(series().values())) {
            notes.add("The first " + launch + " points were left out, as before a launch.");
        }
        parameters
                .preparation()
                .ignored()
                .forEach(t -> notes.add("The spike at point " + (t + 1) + " was treated as a gap."));
        return notes;
    }

    @Override
    public List<String> regressorNames() {
        return Stream.concat(
                        series.steps().effects().regressorNames().stream(),
                        members.stream().flatMap(member -> member.regressorNames().stream()))
                .distinct()
                .toList();
    }

    @Override
    public Forecast forecast(Future future) {
        Steps steps = series.steps();
        Calibration calibration = parameters.calibration();
        if (steps.demand() != null) {
            return skewed(steps.demand(), future);
        } else if (calibration == null) {
            return steps.bounds().clamp(combination.forecastOf(0, future, series.effectsAhead(future)));
        }
        Outlook outlook = outlook(combination, future);
        return Forecast.of(
                bounded(outlook.points()),
                finished((step, probability) ->
                        outlook.value(step, calibration.stretch(step, Distributions.normalQuantile(probability)))));
    }

    /** The table's model brings a distribution of its own, so its quantiles are averaged with those of the others. */
    private Forecast skewed(Steps.SkewedDemand demand, Future future) {
        Outlook outlook = outlook(combination.ownMembers(), future);
        double[] spreads = new double[future.horizon()];
        Arrays.setAll(spreads, outlook::spread);
        Forecast.Quantiles own = demand.shape().quantiles(outlook.points(), spreads, demand.calibration());
        int member = combination.contenders().indexOf(Contender.BOOSTED);
        if (member < 0) {
            return Forecast.skewed(bounded(outlook.points()), finished(own));
        }
        Forecast trees =
                series.steps().bounds().clamp(combination.forecastOf(member, future, series.effectsAhead(future)));
        double share = combination.weights()[member];
        double[] means = new double[future.horizon()];
        Arrays.setAll(means, step -> (1 - share) * outlook.points()[step] + share * trees.point(step));
        return Forecast.skewed(bounded(means), finished((step, probability) -> demand.shape()
                .rounded((1 - share) * own.at(step, probability) + share * trees.quantile(step, probability))));
    }

    /** A mean of values at a bound can round past it. */
    private double[] bounded(double[] points) {
        return Arrays.stream(points).map(series.steps().bounds()::clamp).toArray();
    }

    private Forecast.Quantiles finished(Forecast.Quantiles calibrated) {
        return (step, probability) -> finish(step, probability, calibrated.at(step, probability));
    }

    private double finish(int step, double probability, double quantile) {
        Steps steps = series.steps();
        return steps.bounds().clamp(steps.history().widen(series().length() + step, probability, quantile));
    }

    /** The heaviest member's paths, moved and stretched onto the combination's own distribution. */
    @Override
    public double[][] simulate(Future future, Shocks shocks) {
        Calibration calibration = parameters.calibration();
        if (calibration == null && parameters.steps() != null) {
            return independentDraws(future);
        }
        FittedModel heaviest = combination.ownMembers().models().get(0);
        double[][] paths = heaviest.simulate(future, shocks);
        Outlook own = Outlook.of(heaviest.forecast(future), Bounds.NONE);
        Outlook outlook = outlook(combination, future);
        boolean doubts = !series.steps().history().doubts().isEmpty();
        for (double[] path : paths) {
            Cancellation.check();
            for (int step = 0; step < path.length; step++) {
                double probability = 0.5;
                if (calibration != null && !Double.isNaN(path[step])) {
                    double z = own.standardise(step, path[step]);
                    // Resampled errors bring their own tails, so they take only the calibrated width.
                    double deviations = shocks == Shocks.NORMAL
                            ? calibration.stretch(step, z)
                            : z * calibration.stretch(step, Outlook.Z_80) / Outlook.Z_80;
                    path[step] = outlook.value(step, Double.isNaN(z) ? 0 : deviations);
                    probability = doubts && !Double.isNaN(z) ? Distributions.normalCdf(z) : probability;
                }
                path[step] = finish(step, probability, path[step]);
            }
        }
        return paths;
    }

    /** In skewed demand the scatter of each step far outweighs what the steps share. */
    private double[][] independentDraws(Future future) {
        Forecast forecast = forecast(future);
        double[][] sorted = new double[future.horizon()][];
        Arrays.setAll(sorted, step -> IntStream.range(0, DRAWN_QUANTILES)
                .peek(rank -> Cancellation.check())
                .mapToDouble(rank -> forecast.quantile(step, (rank + 0.5) / DRAWN_QUANTILES))
                .toArray());
        SplittableRandom random = new SplittableRandom(future.seed());
        double[][] paths = new double[future.paths()][future.horizon()];
        for (double[] path : paths) {
            Cancellation.check();
            Arrays.setAll(path, step -> sorted[step][random.nextInt(DRAWN_QUANTILES)]);
        }
        return paths;
    }

    private Outlook outlook(Combination some, Future future) {
        return some.outlook(future)
                .learnedFrom(
                        parameters.trainingLength() - parameters.preparation().start());
    }
}
