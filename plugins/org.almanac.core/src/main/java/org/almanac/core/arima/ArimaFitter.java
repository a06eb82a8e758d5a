package org.almanac.core.arima;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.model.Candidate;
import org.almanac.core.model.Criteria;
import org.almanac.core.model.Criterion;
import org.almanac.core.regression.FourierTerms;
import org.almanac.core.regression.RegressorScreen;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** Chooses, in this order, a model's differences, harmonics, ARMA orders and constant. Used once. */
final class ArimaFitter {
    /** With this many values for each regression term, estimating them again for each order changes no ranking. */
    private static final int ROWS_TO_HOLD_A_TERM = 100;
    /** Where gaps make one exact likelihood cost more operations than this, the order search approximates it. */
    private static final long MOST_GAP_WORK = 200_000;

    /** More values than this make ever larger orders worth trying, at a cost that grows faster than the series. */
    private static final int MOST_VALUES_IN_SEARCH = 10_000;

    private static final int FEWEST_CYCLES_IN_SEARCH = 50;

    /** The 5% point of a likelihood-ratio test of one restriction. */
    private static final double INSIGNIFICANT_DEVIANCE = 3.84;

    private final ArimaSpec spec;
    private final List<String> notes = new ArrayList<>();
    private final List<Candidate> orderCandidates = new ArrayList<>();
    private final List<Candidate> harmonicCandidates = new ArrayList<>();
    private final ArimaData sample;
    private final SeasonPlan plan;
    private final OrderRange range;
    private final ArmaEstimator estimator;

    ArimaFitter(ArimaSpec spec, TimeSeries series) {
        this.spec = spec;
        sample = ArimaData.of(series, notes);
        plan = SeasonPlan.of(spec, sample.series(), notes);
        range = OrderRange.of(spec, sample.series(), termsWith(plan.fourier()), plan.period());
        ArmaEstimator exact = new ArmaEstimator(spec.pins(), LikelihoodKind.EXACT);
        estimator = switch (spec.estimation()) {
            case CSS_THEN_EXACT, EXACT -> exact;
            case CSS -> exact.using(LikelihoodKind.CONDITIONAL);
            case APPROXIMATE -> exact.approximation(range.highest());
        };
        if (spec.estimation() == ArimaSpec.Estimation.APPROXIMATE && estimator.equals(exact)) {
            notes.add("The orders are too high for the approximate likelihood, so the exact one was used.");
        }
    }

    /** For a spec with everything fixed, from the coefficients of an earlier fit. */
    ArimaParameters refit(double[] arma) {

        Design design = designs(sample, termsWith(plan.fourier())).get(0);
        if (design.isExactFit()) {
            return fit();
        }
        ArmaEstimate estimate = estimator.precisely(design, range.lowest(), arma);
        return estimate.exists() ? parameters(estimate) : fit();
    }

    ArimaParameters fit() {
        List<Design> designs = designs(sample, termsWith(plan.fourier()));
        if (spec.seasonality().harmonics().isEmpty() && !plan.fourier().isEmpty()) {
            designs = designs(sample, termsWith(chooseHarmonics(designs)));
        }
        for (Design design : designs) {
            if (design.isExactFit() && design.rows() > design.terms().count()) {
                notes.add("The model fits the series exactly, so its intervals have no width.");
                return parameters(estimator.unestimated(design, range.lowest()));
            }
        }
        return parameters(range.isFixed() ? estimateFixed(designs) : search(designs));
    }

    private Terms termsWith(List<FourierTerms> fourier) {
        return sample.regressorTerms().withWaves(FourierTerms.waves(fourier));
    }

    private List<Design> designs(ArimaData data, Terms terms) {
        return data.designs(spec.constant(), terms, range.lowest(), plan.period());
    }

    private List<FourierTerms> chooseHarmonics(List<Design> designs) {
        if (Descriptive.isConstant(sample.series().values())) {
            return List.of();
        }
        Design full = designs.get(designs.size() - 1);
        if (full.isExactFit()) {
            return plan.fourier();
        }
        ArmaEstimate pilot = pilot(full);
        if (!pilot.exists()) {
            notes.add("The model has no Fourier terms, as the series is too short to choose them.");
            return List.of();
        }
        HarmonicSearch search = new HarmonicSearch(
                pilot, spec.search().criterion(), screening(full).kind());
        List<FourierTerms> chosen = search.choose();
        harmonicCandidates.addAll(search.candidates());
        return chosen;
    }

    /** A model general enough to weigh the regression terms before the orders are known. */
    private ArmaEstimate pilot(Design design) {
        return screening(design)
                .pilot(design, range.nearest(2, 1, 1 - range.lowest().seasonalD(), 1));
    }

    private ArmaEstimator screening(Design design) {
        long reach = range.highest().reach(plan.period());
        long gapWork = Math.min(design.gapCount(), reach) * reach * design.length();
        ArmaEstimator approximation = estimator.approximation(range.highest());
        return approximation.kind() == LikelihoodKind.EXACT && gapWork > MOST_GAP_WORK
                ? estimator.using(LikelihoodKind.CONDITIONAL)
                : approximation;
    }

    private ArmaEstimate estimateFixed(List<Design> designs) {
        boolean fromConditional = spec.estimation() == ArimaSpec.Estimation.CSS_THEN_EXACT
                || spec.estimation() == ArimaSpec.Estimation.APPROXIMATE;
        Criterion criterion = spec.search().criterion();
        List<ArmaEstimate> ranked = designs.stream()
                .map(design -> estimator.thoroughly(design, range.lowest(), fromConditional))
                .filter(ArmaEstimate::exists)
                .sorted(Comparator.comparingDouble(estimate -> estimate.score(criterion, 0)))
                .toList();
        if (ranked.isEmpty()) {
            throw cannotEstimate(designs.get(0));
        }
        if (designs.size() > 1) {
            ranked.forEach(estimate -> orderCandidates.add(
                    new Candidate(name(estimate.order(), estimate.design()), estimate.score(criterion, 0), "")));
        }
        return ranked.get(0);
    }

    private DataException cannotEstimate(Design design) {
        String cause = spec.pins().stream().anyMatch(pin -> pin.value() != 0)
                ? " Change pinned values that are not stationary, lower the orders, or supply more history."
                : " Lower the orders, use fewer regressors, or supply more history.";
        return new DataException(name(range.lowest(), design) + " cannot be estimated from the " + design.rows()
                + " values that are left after differencing." + cause);
    }

    private ArmaEstimate search(List<Design> designs) {
        Design full = designs.get(designs.size() - 1);
        ArmaEstimator screening = screening(full);
        String remark = screening.equals(estimator) ? "" : screening.kind().remark;
        List<Design> searched = designs;
        TimeSeries series = sample.series();
        int heldTerms = 0;
        ArmaEstimate pilot = holdsTerms(full) ? pilot(full) : null;
        if (pilot != null && pilot.exists()) {
            TimeSeries rest = sample.less(
                            full.terms(), screening.evaluate(pilot).regressionCoefficients())
                    .series();
            series = rest;
            searched = designs.stream()
                    .map(design -> design.terms().select(design.terms()::isConstant))
                    .map(constant -> new Design(rest, constant, range.lowest(), plan.period()))
                    .toList();
            heldTerms = full.terms().count()
                    - searched.get(searched.size() - 1).terms().count();
            remark = remark.isEmpty() ? "Scored with the regression of a pilot model" : remark;
        }
        int most = Math.max(MOST_VALUES_IN_SEARCH, FEWEST_CYCLES_IN_SEARCH * plan.period());
        if (series.observedCount() > most) {
            List<Design> recent = overLast(most, series, searched);
            if (recent.stream().noneMatch(Design::isExactFit)) {
                searched = recent;
                remark = "Scored on the last " + most + " values";
                notes.add("The orders were chosen on the last " + most + " values, and then estimated on all.");
            }
        }
        return refine(new OrderSearch(spec.search(), range, searched, screening, heldTerms).run(), designs, remark);
    }

    private static boolean holdsTerms(Design design) {
        Terms terms = design.terms();
        int varying = terms.regressors().size() + terms.waves().size();
        return ArmaEstimator.hasManyTerms(design) || (varying > 0 && design.rows() >= ROWS_TO_HOLD_A_TERM * varying);
    }

    private List<Design> overLast(int count, TimeSeries series, List<Design> designs) {
        int from = series.length();
        for (int left = count; left > 0; from--) {
            left -= Double.isNaN(series.value(from - 1)) ? 0 : 1;
        }
        TimeSeries recent = series.slice(from, series.length());
        return designs.stream()
                .map(design -> new Design(recent, design.terms(), range.lowest(), plan.period()))
                .toList();
    }

    /** Takes the best model whose roots are still safe when it is estimated precisely, and lists all as candidates. */
    private ArmaEstimate refine(List<OrderSearch.Trial> trials, List<Design> designs, String approximation) {
        ArmaEstimate chosen = null;
        List<Candidate> rejected = new ArrayList<>();
        int tooMany = Integer.MAX_VALUE;
        for (OrderSearch.Trial trial : trials) {
            Design design = designs.get(trial.design());
            ArmaEstimate rough = trial.estimate();
            String name = name(rough.order(), design);
            if (chosen != null || Double.isNaN(trial.score())) {
                String remark = trial.remark().isEmpty() ? approximation : trial.remark();
                orderCandidates.add(new Candidate(name, trial.score(), remark));
                continue;
            }
            if (rough.order().armaCount() >= tooMany) {
                rejected.add(new Candidate(name, Double.NaN, "Passed over, as a form of this size had an unsafe root"));
                continue;
            }
            ArmaEstimate precise = precisely(design, rough);
            if (precise.exists() && precise.hasSafeRoots()) {
                chosen = precise;
                double score =
                        approximation.isEmpty() ? precise.score(spec.search().criterion(), 0) : trial.score();
                orderCandidates.add(new Candidate(name, score, approximation));
            } else {
                rejected.add(new Candidate(name, Double.NaN, OrderSearch.UNSAFE_ROOT));
                // Many gaps make each exact fit take seconds, and the larger neighbours mostly fail in the same way.
                tooMany = screening(design).kind() != LikelihoodKind.CONDITIONAL
                        ? tooMany
                        : rough.order().armaCount();
            }
        }
        if (chosen == null) {
            orderCandidates.clear();
            notes.add("No order in the range gave a stable model, so the lowest was taken.");
            return estimateFixed(designs);
        }
        orderCandidates.addAll(rejected);
        return chosen;
    }

    /**
     * Where the exact optimum lies just beyond the safe roots, that of every similar order does too. Refitting them all
     * would take long and end at a poor one, so the rough coefficients stand if they fit nearly as well.
     */
    private ArmaEstimate precisely(Design design, ArmaEstimate rough) {
        ArmaEstimate precise = estimator.precisely(design, rough.order(), rough.arma());
        if (!ArmaEstimator.isCostly(design) || !precise.exists() || precise.hasSafeRoots() || !rough.hasSafeRoots()) {
            return precise;
        }
        ArmaEstimate safe = estimator.movedTo(precise, rough.arma());
        if (!(safe.deviance() - precise.deviance() < INSIGNIFICANT_DEVIANCE)) {
            return precise;
        }
        notes.add(
                "The best coefficients would make forecasts unstable, so nearby ones that fit about as well were kept.");
        return safe;
    }

    private String name(ArimaOrder order, Design design) {
        return order.label(plan.period()) + design.terms().label();
    }

    private ArimaParameters parameters(ArmaEstimate estimate) {
        Design design = estimate.design();
        Terms terms = design.terms();
        noteDroppedTerms(terms);
        double[] regression = design.coefficients(new double[terms.count()]);
        double[] errors = Sequences.constant(estimate.arma().length + terms.count(), Double.NaN);
        Criteria criteria = new Criteria(Double.NaN, estimate.parameterCount(), design.rows(), 0);
        if (!design.isExactFit()) {
            Likelihood likelihood = estimator.evaluate(estimate);
            regression = likelihood.regressionCoefficients();
            double variance = likelihood.sumOfSquares() / (likelihood.rows() - estimate.parameterCount() + 1);
            criteria = new Criteria(-estimate.deviance() / 2, estimate.parameterCount(), design.rows(), variance);
            errors = new StandardErrors(estimator, likelihood, estimate).compute();
            if (!estimate.hasSafeRoots()) {
                notes.add("A root is close to the unit circle. An autoregressive one calls for another difference, and"
                        + " a moving-average one for one fewer.");
            }
        }
        List<Candidate> candidates = Stream.concat(orderCandidates.stream(), harmonicCandidates.stream())
                .toList();
        return new ArimaParameters(
                form(estimate.order(), terms),
                plan.period(),
                estimate.arma(),
                terms,
                regression,
                errors,
                criteria,
                candidates,
                List.copyOf(notes));
    }

    private void noteDroppedTerms(Terms kept) {
        for (String name : sample.series().regressors().names()) {
            if (!kept.regressors().contains(name)) {
                notes.add(RegressorScreen.dropped(name, "differencing leaves nothing of its own"));
            }
        }
        if (spec.constant() == ArimaSpec.Constant.DRIFT && !kept.drift()) {
            notes.add("The drift was left out, as the differences or a regressor already give the model a trend.");
        }
    }

    private ArimaSpec form(ArimaOrder order, Terms terms) {
        ArimaSpec.Constant constant = terms.mean() ? ArimaSpec.Constant.MEAN : ArimaSpec.Constant.NONE;
        List<Integer> harmonics =
                sample.series().periods().stream().map(terms::harmonics).toList();
        return new ArimaSpec(
                order,
                order,
                terms.drift() ? ArimaSpec.Constant.DRIFT : constant,
                spec.estimation(),
                spec.pins().stream().filter(pin -> pin.appliesTo(order)).toList(),
                spec.seasonality().withHarmonics(terms.waves().isEmpty() ? List.of(0) : harmonics),
                spec.search());
    }
}
