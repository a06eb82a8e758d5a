package org.almanac.core.tbats;

import static org.almanac.core.tbats.Coordinates.ALPHA;
import static org.almanac.core.tbats.Coordinates.AR;
import static org.almanac.core.tbats.Coordinates.BETA;
import static org.almanac.core.tbats.Coordinates.DAMPING;
import static org.almanac.core.tbats.Coordinates.GAMMAS;
import static org.almanac.core.tbats.Coordinates.LAMBDA;
import static org.almanac.core.tbats.TbatsSpec.MAX_ARMA_ORDER;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.almanac.core.DataException;
import org.almanac.core.model.Candidate;
import org.almanac.core.model.Criteria;
import org.almanac.core.optimize.QuasiNewton;
import org.almanac.core.series.TimeSeries;

/** Chooses a form by changing one part at a time, and starts each estimation from the best point so far. */
final class FormSearch {
    private static final QuasiNewton.Settings ROUGH =
            QuasiNewton.Settings.DEFAULT.withTolerance(0.01).withMaxIterations(60);
    private static final QuasiNewton.Settings FINE = ROUGH.withTolerance(1e-5).withMaxIterations(100);
    /** More harmonics are not tried after this many in a row that did not help. */
    private static final int PATIENCE = 8;

    /** A changing slope or an ARMA term that only just wins in the sample forecasts worse, so it must win clearly. */
    private static final int SLOPE_MARGIN = 8;

    private static final int ARMA_MARGIN = 4;

    private final TbatsSpec spec;
    private final FormSpace space;
    private final Map<TbatsForm, FormEstimate> tried = new LinkedHashMap<>();
    private FormEstimate best;

    FormSearch(TbatsSpec spec, TimeSeries series) {
        this.spec = spec;
        space = new FormSpace(spec, series);
        best = likelihood(space.simplest).maximise(freshStart(), ROUGH);
        tried.put(best.form(), best);
    }

    TbatsParameters run() {
        if (space.choosesHarmonics) {
            firstHarmonics();
        }
        chooseBoxCox();
        chooseTrend();
        chooseHarmonics();
        TbatsForm plain = best.form();
        chooseArma();
        if (!best.form().equals(plain)) {
            chooseTrend();
            chooseHarmonics();
            chooseBoxCox();
        }
        consider(best.form(), livelier(best.point()));
        return finish();
    }

    private double[] freshStart() {
        double[] point = new double[Coordinates.size(space.simplest)];
        point[LAMBDA] = (spec.boxCox().lowest() + spec.boxCox().highest()) / 2;
        point[ALPHA] = 0.5;
        point[BETA] = 0.15;
        point[DAMPING] = 0.95;
        Arrays.fill(point, GAMMAS, point.length, 0.3);
        return point;
    }

    /** A smoothing parameter of zero is nearly always a local optimum, so a new form also gets a way out of it. */
    private double[] livelier(double[] point) {
        double[] fresh = freshStart();
        double[] moved = point.clone();
        moved[ALPHA] = Math.max(point[ALPHA], fresh[ALPHA] / 2);
        moved[BETA] = point[BETA] > 0 ? point[BETA] : fresh[BETA];
        for (int place = GAMMAS; place < point.length; place += 2) {
            if (point[place] + point[place + 1] == 0) {
                Arrays.fill(moved, place, place + 2, fresh[place]);
            }
        }
        return moved;
    }

    /** Without its season a series looks like a random walk, so the first counts are found at neutral parameters. */
    private void firstHarmonics() {
        double[] fixedSeasons = freshStart();
        Arrays.fill(fixedSeasons, GAMMAS, fixedSeasons.length, 0);
        TbatsForm form = scanHarmonics(best.form(), fixedSeasons, 1);
        consider(form, freshStart());
    }

    private void chooseHarmonics() {
        if (!space.choosesHarmonics) {
            return;
        }
        TbatsForm scanned = scanHarmonics(best.form(), best.point(), 0);
        if (!scanned.equals(best.form())) {
            consider(scanned, best.point());
        }
        for (int season = 0; season < scanned.seasons().size(); season++) {
            for (int step : new int[] {1, -1}) {
                boolean improved = true;
                while (improved) {
                    int count = best.form().seasons().get(season).harmonics() + step;
                    improved = count >= 0
                            && count <= space.mostHarmonics(season)
                            && considerNew(best.form().withHarmonics(season, count));
                }
            }
        }
    }

    /** The best count for each season in turn, with only the seed states estimated again. */
    private TbatsForm scanHarmonics(TbatsForm from, double[] point, int fewest) {
        TbatsForm form = from;
        for (int season = 0; season < from.seasons().size(); season++) {
            int most = space.mostHarmonics(season);
            int chosen = Math.min(fewest, most);
            int present = form.seasons().get(season).harmonics();
            double lowest = Double.POSITIVE_INFINITY;
            for (int count = chosen; count <= Math.min(most, Math.max(chosen, present) + PATIENCE); count++) {
                double score =
                        score(likelihood(form.withHarmonics(season, count)).at(point));
                if (score < lowest) {
                    lowest = score;
                    chosen = count;
                }
            }
            form = form.withHarmonics(season, chosen);
        }
        return form;
    }

    private void chooseBoxCox() {
        if (space.choosesBoxCox) {
            considerNew(best.form().withBoxCox(!best.form().boxCox()));
        }
    }

    private void chooseTrend() {
        for (Trend trend : spec.trends()) {
            considerNew(best.form().withTrend(trend));
        }
    }

    private void chooseArma() {
        int moreAr = spec.arOrder() == null ? 1 : 0;
        int moreMa = spec.maOrder() == null ? 1 : 0;
        int firstAr = best.form().arOrder() + moreAr;
        if (firstAr > 0) {
            // A persistent deviation and a quickly moving level explain the same thing from far apart.
            double[] persistent = best.point().clone();
            persistent[ALPHA] /= 4;
            persistent[AR] = 0.6;
            consider(best.form().withArma(firstAr, best.form().maOrder()), persistent);
        }
        TbatsForm from;
        do {
            from = best.form();
            int ar = from.arOrder();
            int ma = from.maOrder();
            considerArma(from, ar + moreAr, ma);
            considerArma(from, ar, ma + moreMa);
            if (best.form().equals(from)) {
                considerArma(from, ar + 2 * moreAr, ma);
            }
        } while (!best.form().equals(from));
    }

    private void considerArma(TbatsForm from, int ar, int ma) {
        if (ar <= MAX_ARMA_ORDER && ma <= MAX_ARMA_ORDER) {
            considerNew(from.withArma(ar, ma));
        }
    }

    private boolean considerNew(TbatsForm form) {
        return !tried.containsKey(form) && consider(form, livelier(best.point()));
    }

    /** Estimates a form, and says whether it is the best so far. */
    private boolean consider(TbatsForm form, double[] start) {
        Likelihood likelihood = likelihood(form);
        if (likelihood.parameterCount() + 1 >= space.sample.observations && !form.equals(space.simplest)) {
            return false;
        }
        double penalty = spec.criterion().of(new Criteria(0, likelihood.parameterCount(), space.sample.observations, 1))
                + margin(form);
        double target = Double.isFinite(penalty) ? (penalty - score(best)) / 2 : Double.NEGATIVE_INFINITY;
        FormEstimate estimate = likelihood.maximise(start, ROUGH, target);
        tried.merge(form, estimate, (old, fresh) -> score(fresh) < score(old) ? fresh : old);
        boolean better = score(estimate) < score(best) - 1e-6;
        if (better) {
            best = estimate;
        }
        return better;
    }

    private double score(FormEstimate estimate) {
        return spec.criterion().of(estimate.criteria()) + margin(estimate.form());
    }

    private int margin(TbatsForm form) {
        boolean choseSlope = form.trend().adapts() && !spec.trends().stream().allMatch(Trend::adapts);
        int chosenTerms = form.arOrder() + form.maOrder() - space.simplest.arOrder() - space.simplest.maOrder();
        return (choseSlope ? SLOPE_MARGIN : 0) + chosenTerms * ARMA_MARGIN;
    }

    private Candidate candidate(FormEstimate estimate) {
        int margin = margin(estimate.form());
        String remark = margin == 0 ? "" : "Includes a margin of " + margin + " for a changing slope or ARMA terms.";
        return new Candidate(estimate.name(), score(estimate), remark);
    }

    private Likelihood likelihood(TbatsForm form) {
        return new Likelihood(space.sample, form, spec.boxCox(), true);
    }

    private TbatsParameters finish() {
        double[] point = new Likelihood(space.sample, best.form(), spec.boxCox())
                .maximise(best.point(), FINE)
                .point();
        // A new one, so that seeds which the data leave open do not depend on the path of the search.
        Likelihood likelihood = new Likelihood(space.sample, best.form(), spec.boxCox());
        FormEstimate chosen = likelihood.at(point);
        if (!Double.isFinite(chosen.criteria().logLikelihood())) {
            throw new DataException("TBATS found no finite fit, as the values differ too much in size. Check the"
                    + " series for mistyped values.");
        }
        tried.put(chosen.form(), chosen);
        List<Candidate> candidates = tried.values().stream()
                .sorted(Comparator.comparingDouble(this::score))
                .map(this::candidate)
                .toList();
        return new TbatsParameters(
                spec,
                chosen.form(),
                likelihood.transform(),
                likelihood.smoothing(),
                likelihood.seed(),
                chosen.criteria(),
                candidates,
                List.copyOf(space.notes));
    }
}
