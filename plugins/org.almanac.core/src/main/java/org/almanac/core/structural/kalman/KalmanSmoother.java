package org.almanac.core.structural.kalman;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.almanac.core.Cancellation;
import org.almanac.core.model.Estimate;
import org.almanac.core.stats.Products;
import org.jspecify.annotations.Nullable;

/**
 * Estimates sums of states from the past alone and from the whole series (de Jong 1991). It keeps only each sum's
 * covariance with the states, so memory grows with the number of states and not with its square.
 */
public final class KalmanSmoother {
    private final StateSpace model;
    private final List<Loading> loadings;
    private final List<Estimate> filtered = new ArrayList<>();
    private final List<Estimate> smoothed = new ArrayList<>();

    /** A sum before the observation at its time is seen: its mean, its variance and its covariance with the states. */
    private record Prior(double[] meanTerms, double variance, double[] link) {}

    private record Step(List<Prior> priors, KalmanFilter.@Nullable Update update) {}

    /** Smooths each labelled sum over a series in which NaN marks a gap. */
    public KalmanSmoother(StateSpace model, double[] values, Map<String, Loading> sums) {
        this.model = model;
        loadings = List.copyOf(sums.values());
        for (String label : sums.keySet()) {
            filtered.add(new Estimate(label, new double[values.length], new double[values.length]));
            smoothed.add(new Estimate(label, new double[values.length], new double[values.length]));
        }
        KalmanFilter filter = new KalmanFilter(model);
        List<Step> steps = new ArrayList<>(values.length);
        for (int t = 0; t < values.length; t++) {
            steps.add(forward(filter, t, values[t]));
        }
        backward(steps, filter.start());
    }

    public List<Estimate> filtered() {
        return filtered;
    }

    public List<Estimate> smoothed() {
        return smoothed;
    }

    private Step forward(KalmanFilter filter, int t, double value) {
        List<Prior> priors = new ArrayList<>(loadings.size());
        for (Loading loading : loadings) {
            double[] link = new double[model.size()];
            loading.multiply(t, filter.covariance(), link);
            priors.add(new Prior(filter.meanTerms(loading), loading.dot(t, link), link));
        }
        KalmanFilter.Update update = null;
        if (!Double.isNaN(value)) {
            filter.observe(value);
            update = filter.lastUpdate();
        }
        for (int i = 0; i < loadings.size(); i++) {
            put(filtered.get(i), t, filter.estimate(loadings.get(i)));
        }
        filter.advance();
        return new Step(priors, update);
    }

    /** The scores and their information are r and N in Durbin and Koopman's notation. */
    private void backward(List<Step> steps, DiffuseStart start) {
        double[][] scores = new double[model.diffuse().length + 1][model.size()];
        double[][] information = new double[model.size()][model.size()];
        for (int t = steps.size() - 1; t >= 0; t--) {
            Cancellation.check();
            model.dynamics().advanceTransposed(scores);
            model.dynamics().advanceTransposed(information);
            Vectors.transpose(information);
            model.dynamics().advanceTransposed(information);
            Step step = steps.get(t);
            if (step.update() != null) {
                takeIn(t, step.update(), scores, information);
            }
            for (int i = 0; i < loadings.size(); i++) {
                Prior prior = step.priors().get(i);
                double[] terms = prior.meanTerms();
                for (int j = 0; j < terms.length; j++) {
                    terms[j] += Products.dot(prior.link(), scores[j]);
                }
                double explained = Products.dot(prior.link(), times(information, prior.link()));
                put(smoothed.get(i), t, start.estimate(terms, prior.variance() - explained));
            }
        }
    }

    private void takeIn(int t, KalmanFilter.Update update, double[][] scores, double[][] information) {
        Loading loading = model.loading();
        double precision = 1 / update.variance();
        for (int j = 0; j < scores.length; j++) {
            loading.addTo(t, precision * (update.errors()[j] - Products.dot(update.link(), scores[j])), scores[j]);
        }
        // N becomes N + z c' + c z', for the loading z.
        double[] c = times(information, update.link());
        loading.addTo(t, -0.5 * (1 + precision * Products.dot(update.link(), c)), c);
        int[] states = loading.states();
        for (int place = 0; place < states.length; place++) {
            Products.addMultiple(information[states[place]], -precision * loading.weight(t, place), c);
        }
        for (int i = 0; i < c.length; i++) {
            loading.addTo(t, -precision * c[i], information[i]);
        }
    }

    private static double[] times(double[][] symmetric, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            Products.addMultiple(product, vector[i], symmetric[i]);
        }
        return product;
    }

    private static void put(Estimate estimate, int t, Normal value) {
        estimate.values()[t] = value.mean();
        estimate.standardErrors()[t] = value.standardDeviation();
    }
}
