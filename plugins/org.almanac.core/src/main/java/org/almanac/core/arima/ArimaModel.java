package org.almanac.core.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import org.almanac.core.Cancellation;
import org.almanac.core.DataException;
import org.almanac.core.model.Candidate;
import org.almanac.core.model.Coefficient;
import org.almanac.core.model.Component;
import org.almanac.core.model.Criteria;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.model.Shocks;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Sequences;

/** A regression with ARIMA errors, filtered to the end of its series. */
final class ArimaModel implements FittedModel {
    private final ArimaParameters parameters;
    private final TimeSeries series;
    private final double[] fitted;
    private final double[] innovations;

    /** Never advanced once the series has passed through; forecasts work on copies. */
    private final StateFilter atEnd;

    ArimaModel(ArimaParameters parameters, TimeSeries series) {
        this.parameters = parameters;
        this.series = series;
        ArmaProcess process = new ArmaProcess(parameters.order(), parameters.period());
        process.set(parameters.arma());
        Gains gains = new Gains(process);
        if (!gains.start(process)) {
            throw new DataException("The autoregressive coefficients are not stationary. Change the pinned values,"
                    + " or add a difference.");
        }
        double[] integration = Polynomials.integration(parameters.order(), parameters.period());
        atEnd = new StateFilter(process.ar(), gains, integration, 1);
        fitted = Sequences.constant(series.length(), Double.NaN);
        innovations = fitted.clone();
        double[] explained = effectInSample(term -> true);
        double[] errors = series.values();
        Arrays.setAll(errors, t -> errors[t] - explained[t]);
        for (int t = Sequences.firstObserved(errors); t < errors.length; t++) {
            double variance = atEnd.variance();
            if (Double.isFinite(variance)) {
                fitted[t] = explained[t] + atEnd.prediction(0);
                innovations[t] = (errors[t] - atEnd.prediction(0)) / Math.sqrt(variance);
            }
            if (Double.isNaN(errors[t])) {
                atEnd.skip();
            } else {
                atEnd.observe(errors[t]);
            }
        }
    }

    private double[] effectInSample(IntPredicate terms) {
        return parameters.terms().effect(parameters.regression(), terms, series.regressors(), 0, series.length());
    }

    private double[] effectIn(Future future) {
        Regressors values = future.require(regressorNames());
        return parameters
                .terms()
                .effect(parameters.regression(), term -> true, values, series.length(), future.horizon());
    }

    @Override
    public String name() {
        return parameters.order().label(parameters.period())
                + parameters.terms().label();
    }

    @Override
    public TimeSeries series() {
        return series;
    }

    @Override
    public ModelSpec form() {
        return parameters.form();
    }

    @Override
    public ModelParameters parameters() {
        return parameters;
    }

    @Override
    public FittedModel refit(TimeSeries other) {
        return new ArimaFitter(parameters.form(), other)
                .refit(parameters.arma())
                .applyTo(other);
    }

    @Override
    public List<Coefficient> coefficients() {
        List<Coefficient> all = new ArrayList<>();
        double[] errors = parameters.standardErrors();
        for (ArmaPart part : ArmaPart.ALL) {
            for (int lag = 1; lag <= parameters.order().count(part); lag++) {
                all.add(new Coefficient(part.coefficientName(lag), parameters.arma()[all.size()], errors[all.size()]));
            }
        }
        List<String> names = parameters.terms().names();
        for (int term = 0; term < names.size(); term++) {
            all.add(new Coefficient(names.get(term), parameters.regression()[term], errors[all.size()]));
        }
        return all;
    }

    @Override
    public Criteria criteria() {
        return parameters.criteria();
    }

    @Override
    public double[] fitted() {
        return fitted.clone();
    }

    @Override
    public double[] innovations() {
        return innovations.clone();
    }

    @Override
    public int armaParameterCount() {
        return Pin.freeIndexes(parameters.form().pins(), parameters.order()).length;
    }

    /** The Fourier seasons and the effect of the regressors. */
    @Override
    public Map<Component, double[]> components() {
        Terms terms = parameters.terms();
        Map<Component, double[]> parts = new LinkedHashMap<>();
        for (double period : terms.periods()) {
            parts.put(
                    Component.season(period),
                    effectInSample(term -> term >= terms.firstWave()
                            && terms.waves().get(term - terms.firstWave()).period() == period));
        }
        if (!terms.regressors().isEmpty()) {
            int first = terms.firstRegressor();
            parts.put(
                    Component.REGRESSION,
                    effectInSample(term ->
                            term >= first && term < first + terms.regressors().size()));
        }
        return parts;
    }

    @Override
    public List<Candidate> candidates() {
        return parameters.candidates();
    }

    @Override
    public List<String> notes() {
        return parameters.notes();
    }

    @Override
    public List<String> regressorNames() {
        return parameters.terms().regressors();
    }

    @Override
    public Forecast forecast(Future future) {
        double[] means = effectIn(future);
        double[] spreads = new double[future.horizon()];
        StateFilter filter = atEnd.copy();
        for (int step = 0; step < means.length; step++) {
            means[step] += filter.prediction(0);
            spreads[step] = Math.sqrt(criteria().variance() * filter.variance());
            filter.skip();
        }
        return Forecast.normal(means, spreads);
    }

    @Override
    public double[][] simulate(Future future, Shocks shocks) {
        double[] explained = effectIn(future);
        DoubleSupplier errors = shocks.source(Math.sqrt(criteria().variance()), innovations, future.seed());
        double[][] paths = new double[future.paths()][future.horizon()];
        for (double[] path : paths) {
            Cancellation.check();
            StateFilter filter = atEnd.draw(errors);
            for (int step = 0; step < path.length; step++) {
                double value = filter.prediction(0) + Math.sqrt(filter.variance()) * errors.getAsDouble();
                path[step] = explained[step] + value;
                filter.observe(value);
            }
        }
        return paths;
    }
}
