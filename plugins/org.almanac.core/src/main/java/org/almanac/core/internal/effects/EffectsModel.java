package org.almanac.core.internal.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.almanac.core.series.TimeSeries;

/**
 * A model of what effects leave. Fitted values, forecasts and paths have the effects put back; criteria and innovations
 * are those of the inner model.
 */
public final class EffectsModel implements FittedModel {
    private final EffectsParameters parameters;
    private final TimeSeries series;
    private final FittedModel inner;

    EffectsModel(EffectsParameters parameters, TimeSeries series, FittedModel inner) {
        this.parameters = parameters;
        this.series = series;
        this.inner = inner;
    }

    /** The family's own model, whether it has effects around it or not. */
    public static FittedModel unwrap(FittedModel model) {
        return model instanceof EffectsModel wrapper ? wrapper.inner : model;
    }

    public Effects effects() {
        return parameters.effects();
    }

    /** The model of the series without effects. */
    public FittedModel inner() {
        return inner;
    }

    @Override
    public String name() {
        return effects().isEmpty() ? inner.name() : inner.name() + " with effects";
    }

    @Override
    public TimeSeries series() {
        return series;
    }

    @Override
    public ModelSpec form() {
        return new EffectsSpec(inner.form(), parameters.calendarOnly());
    }

    @Override
    public ModelParameters parameters() {
        return parameters;
    }

    @Override
    public List<Coefficient> coefficients() {
        List<Coefficient> all = new ArrayList<>(inner.coefficients());
        for (Effect effect : effects().list()) {
            String unit = effects().multiplicative() ? " (%)" : "";
            all.add(Coefficient.of(EffectNames.of(effect, effects().rowDays()) + unit, effect.size()));
        }
        return all;
    }

    @Override
    public Criteria criteria() {
        return inner.criteria();
    }

    @Override
    public double[] fitted() {
        return effects().over(series).restore(inner.fitted());
    }

    @Override
    public double[] innovations() {
        return inner.innovations();
    }

    @Override
    public int armaParameterCount() {
        return inner.armaParameterCount();
    }

    @Override
    public Map<Component, double[]> components() {
        Map<Component, double[]> components = new LinkedHashMap<>(inner.components());
        if (!components.isEmpty() && !effects().isEmpty()) {
            double[] rest = inner.fitted();
            double[] added = fitted();
            double[] own = components.getOrDefault(Component.REGRESSION, new double[rest.length]);
            Arrays.setAll(added, t -> added[t] - rest[t] + own[t]);
            components.put(Component.REGRESSION, added);
        }
        return components;
    }

    @Override
    public Optional<double[]> outlierReplacements() {
        return inner.outlierReplacements().map(values -> {
            double[] restored = effects().over(series).restore(values);
            Arrays.setAll(restored, t -> Double.isNaN(values[t]) ? Double.NaN : restored[t]);
            return restored;
        });
    }

    @Override
    public List<Candidate> candidates() {
        return inner.candidates();
    }

    @Override
    public List<String> notes() {
        return Stream.concat(effects().notes().stream(), inner.notes().stream()).toList();
    }

    @Override
    public List<String> regressorNames() {
        return Stream.concat(effects().regressorNames().stream(), inner.regressorNames().stream())
                .toList();
    }

    @Override
    public Forecast forecast(Future future) {
        return effects().ahead(future, series.length()).restore(inner.forecast(future));
    }

    @Override
    public double[][] simulate(Future future, Shocks shocks) {
        return effects().ahead(future, series.length()).restore(inner.simulate(future, shocks), future.seed());
    }
}
