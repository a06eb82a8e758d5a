package org.almanac.core.ets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.core.model.Candidate;
import org.almanac.core.stats.Descriptive;

/** Collects fitted forms, rejects those that explode, and chooses one by the information criterion. */
final class FormSelection {
    /** A form that trails the best by more than this is not searched further. */
    private static final double CONTENDING = 5;
    /** A form that trails the best by more than this has no weight to speak of. */
    private static final double NEGLIGIBLE = 20;
    /** Differences this small are a tie, which the simpler form wins, so that rounding never decides. */
    private static final double TIE = 1e-6;

    /** The chosen fit, and all forms tried with the chosen one first. */
    record Result(FittedForm chosen, List<Candidate> candidates, List<String> notes) {}

    private record Shortlisted(FittedForm fit, double[] forecast) {}

    private final SmoothingMethod method;
    private final List<FittedForm> fits = new ArrayList<>();
    private final List<Candidate> rejected = new ArrayList<>();

    FormSelection(SmoothingMethod method) {
        this.method = method;
    }

    void fitAll(FormFitter fitter, List<EtsForm> forms) {
        for (EtsForm form : forms) {
            if (!fits.isEmpty() && fits.get(fits.size() - 1).estimate().isExact()) {
                // Nothing beats an exact fit, and the forms come simplest first.
                return;
            }
            int count = fitter.parameterCount(form);
            int points = fitter.points(form);
            // A criterion needs two points to spare; the simplest form can do without one.
            if (points < count + (fits.isEmpty() ? 0 : 2)) {
                reject(fitter.name(form), "it has " + count + " parameters for " + points + " values");
            } else {
                fitter.fit(form, bar())
                        .ifPresentOrElse(
                                fits::add,
                                () -> reject(
                                        fitter.name(form),
                                        "it does not stay stable and, where it multiplies, above zero"));
            }
        }
    }

    /** Forecasts are judged over the given number of steps; {@code positive} says that all values are above zero. */
    Result decide(int horizon, boolean positive) {
        double bar = bar();
        fits.replaceAll(fit -> score(fit) <= bar ? fit.fitter().improve(fit) : fit);
        List<Shortlisted> shortlist = shortlist(horizon);
        if (shortlist.isEmpty()) {
            Candidate first = rejected.get(0);
            throw new DataException((rejected.size() > 1 ? "No form could be fitted. " : "") + first.name()
                    + " was rejected: " + first.remark() + ". Choose a simpler form, or have the weights estimated.");
        }
        double lowestScore = score(shortlist.get(0).fit());
        FittedForm lowest = fits.stream()
                .filter(fit -> score(fit) <= lowestScore + TIE)
                .findFirst()
                .orElseThrow();
        FittedForm chosen = lowest;
        List<String> notes = new ArrayList<>();
        if (method.selection() == Selection.CONSENSUS && Double.isFinite(lowestScore)) {
            List<Shortlisted> aboveZero = shortlist.stream()
                    .filter(candidate -> positive && Descriptive.min(candidate.forecast()) > 0)
                    .toList();
            chosen = consensus(aboveZero.isEmpty() ? shortlist : aboveZero);
            if (score(chosen) <= lowestScore + TIE) {
                chosen = lowest;
            } else if (aboveZero.isEmpty() || aboveZero.get(0).equals(shortlist.get(0))) {
                notes.add(lowest.name() + " scored better, but the forecast of " + chosen.name()
                        + " is closer to the consensus of the well-scoring forms.");
            } else {
                notes.add(lowest.name() + " scored better, but its forecast soon falls below zero.");
            }
        }
        if (!Double.isFinite(chosen.criteria().aicc())) {
            notes.add("The series has barely more values than the model has parameters, so neither the forecast nor"
                    + " its intervals are reliable.");
        }
        return new Result(chosen, candidates(chosen.name()), notes);
    }

    /** The score above which a form is no contender. */
    private double bar() {
        double lowest = Double.POSITIVE_INFINITY;
        for (FittedForm fit : fits) {
            lowest = Math.min(lowest, score(fit));
        }
        return lowest + CONTENDING;
    }

    private List<Candidate> candidates(String chosen) {
        List<Candidate> candidates = new ArrayList<>(rejected);
        double bar = bar();
        fits.forEach(fit -> candidates.add(
                new Candidate(fit.name(), score(fit), score(fit) > bar ? "far behind, so not searched in full" : "")));
        candidates.sort(
                Comparator.comparing((Candidate candidate) -> !candidate.name().equals(chosen))
                        .thenComparingDouble(Candidate::score));
        return List.copyOf(candidates);
    }

    /** The fits that matter, lowest score first. Those among them that explode are rejected. */
    private List<Shortlisted> shortlist(int horizon) {
        List<Shortlisted> shortlist = new ArrayList<>();
        for (FittedForm fit :
                fits.stream().sorted(Comparator.comparingDouble(this::score)).toList()) {
            if (!shortlist.isEmpty() && score(fit) > score(shortlist.get(0).fit()) + NEGLIGIBLE) {
                break;
            }
            Optional<double[]> forecast = fit.fitter().forecast(fit, horizon);
            if (forecast.isPresent()) {
                shortlist.add(new Shortlisted(fit, forecast.get()));
            } else {
                fits.remove(fit);
                reject(fit.name(), "its fit or forecast explodes");
            }
        }
        return shortlist;
    }

    private FittedForm consensus(List<Shortlisted> shortlist) {
        FittedForm lowest = shortlist.get(0).fit();
        double[] mean = new double[shortlist.get(0).forecast().length];
        double total = 0;
        for (Shortlisted candidate : shortlist) {
            double weight = Math.exp((score(lowest) - score(candidate.fit())) / 2);
            total += weight;
            for (int step = 0; step < mean.length; step++) {
                mean[step] += weight / total * (candidate.forecast()[step] - mean[step]);
            }
        }
        FittedForm closest = lowest;
        double shortest = Double.POSITIVE_INFINITY;
        double rounding = 1e-12 * Descriptive.magnitude(mean) * mean.length;
        for (Shortlisted candidate : shortlist) {
            double distance = 0;
            for (int step = 0; step < mean.length; step++) {
                distance += Math.abs(candidate.forecast()[step] - mean[step]);
            }
            if (distance < shortest - rounding) {
                closest = candidate.fit();
                shortest = distance;
            }
        }
        return closest;
    }

    private double score(FittedForm fit) {
        return method.criterion().of(fit.criteria());
    }

    private void reject(String name, String reason) {
        rejected.add(new Candidate(name, Double.NaN, reason));
    }
}
