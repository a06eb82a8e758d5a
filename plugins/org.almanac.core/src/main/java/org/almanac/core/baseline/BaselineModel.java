package org.almanac.core.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.almanac.core.Cancellation;
import org.almanac.core.baseline.BaselineSpec.Method;
import org.almanac.core.model.Coefficient;
import org.almanac.core.model.Component;
import org.almanac.core.model.Criteria;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.model.Shocks;
import org.almanac.core.series.TimeSeries;

/** White noise around a mean, or a random walk at some lag. */
record BaselineModel(BaselineParameters parameters, TimeSeries series) implements FittedModel {
    @Override
    public String name() {
        return switch (parameters.method()) {
            case MEAN -> "Mean";
            case NAIVE -> "Last value";
            case DRIFT -> "Last value with drift";
            case SEASONAL_NAIVE ->
                parameters.lag() > 1 ? "Seasonal last value[" + parameters.lag() + "]" : "Last value";
        };
    }

    @Override
    public ModelSpec form() {
        return new BaselineSpec(parameters.method());
    }

    @Override
    public List<Coefficient> coefficients() {
        return parameters.span() == 0
                ? List.of()
                : List.of(new Coefficient(isMean() ? "mean" : "drift", parameters.constant(), constantError()));
    }

    @Override
    public Criteria criteria() {
        return parameters.criteria();
    }

    @Override
    public double[] fitted() {
        int[] sources = sources(series.length());
        double[] fitted = new double[sources.length];
        Arrays.setAll(fitted, t -> predict(t, sources[t]));
        return fitted;
    }

    /** An error that spans a gap is scaled down to one step's worth. */
    @Override
    public double[] innovations() {
        int[] sources = sources(series.length());
        double[] innovations = new double[sources.length];
        Arrays.setAll(innovations, t -> (series.value(t) - predict(t, sources[t])) / Math.sqrt(shocks(t, sources[t])));
        return innovations;
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        int lag = parameters.lag();
        if (parameters.method() == Method.SEASONAL_NAIVE && lag == 1) {
            notes.add(
                    series.period() == 1
                            ? "The series has no season, so its last value is repeated."
                            : "The series is shorter than one season, so its last value is repeated.");
        } else if (lag > 1 && lag != series.period()) {
            notes.add("The period " + Component.periodText(series.period()) + " was rounded to " + lag + ".");
        }
        if (lag > 1
                && Arrays.stream(sources(series.length() + lag))
                        .skip(series.length())
                        .anyMatch(t -> t < 0)) {
            notes.add("Some seasons were never observed; they repeat the last value.");
        }
        if (criteria().observations() < criteria().parameterCount()) {
            notes.add("There are too few values to measure the errors, so the intervals are not reliable.");
        }
        return notes;
    }

    @Override
    public Forecast forecast(Future future) {
        int[] sources = futureSources(future);
        double[] points = new double[sources.length];
        double[] spreads = new double[sources.length];
        for (int step = 0; step < sources.length; step++) {
            int t = series.length() + step;
            points[step] = predict(t, sources[step]);
            double constantPart = constantError() * shocks(t, sources[step]);
            spreads[step] = Math.sqrt(criteria().variance() * shocks(t, sources[step]) + constantPart * constantPart);
        }
        if (isMean() && parameters.span() > 1) {
            return Forecast.of(points, new StudentQuantiles(parameters.span() - 1, points[0], spreads[0]));
        }
        return Forecast.normal(points, spreads);
    }

    @Override
    public double[][] simulate(Future future, Shocks shocks) {
        DoubleSupplier draw = shocks.source(Math.sqrt(criteria().variance()), innovations(), future.seed());
        int[] sources = futureSources(future);
        int lag = parameters.lag();
        double[][] paths = new double[future.paths()][sources.length];
        for (double[] path : paths) {
            Cancellation.check();
            double constantShift = parameters.span() == 0 ? 0 : draw.getAsDouble() / Math.sqrt(parameters.span());
            for (int step = 0; step < path.length; step++) {
                int t = series.length() + step;
                if (isMean() || step < lag) {
                    int count = shocks(t, sources[step]);
                    path[step] =
                            predict(t, sources[step]) + count * constantShift + Math.sqrt(count) * draw.getAsDouble();
                } else {
                    path[step] = path[step - lag] + parameters.constant() + constantShift + draw.getAsDouble();
                }
            }
        }
        return paths;
    }

    private boolean isMean() {
        return parameters.method() == Method.MEAN;
    }

    private double constantError() {
        return parameters.span() == 0 ? 0 : Math.sqrt(criteria().variance() / parameters.span());
    }

    private double predict(int t, int source) {
        if (isMean()) {
            return parameters.constant();
        }
        return source < 0 ? Double.NaN : series.value(source) + (t - source) * parameters.constant();
    }

    /** How many errors pile up between the repeated value and time t. */
    private int shocks(int t, int source) {
        return isMean() ? 1 : Math.floorDiv(t - source - 1, parameters.lag()) + 1;
    }

    /** For each time, the latest earlier observation of the same season, or -1. */
    private int[] sources(int length) {
        int[] sources = new int[length];
        for (int t = 0; t < length; t++) {
            int back = t - parameters.lag();
            if (back < 0) {
                sources[t] = -1;
            } else {
                sources[t] = back < series.length() && !Double.isNaN(series.value(back)) ? back : sources[back];
            }
        }
        return sources;
    }

    private int[] futureSources(Future future) {
        int length = series.length();
        int[] sources = Arrays.copyOfRange(sources(length + future.horizon()), length, length + future.horizon());
        int last = length - 1;
        while (Double.isNaN(series.value(last))) {
            last--;
        }
        for (int step = 0; step < sources.length; step++) {
            sources[step] = sources[step] < 0 ? last : sources[step];
        }
        return sources;
    }
}
