package org.almanac.core.ets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.decompose.SeasonalAdjustment;
import org.almanac.core.decompose.UsablePeriods;
import org.almanac.core.internal.seasons.SeasonalAdjuster;
import org.almanac.core.model.Component;
import org.almanac.core.model.FittedModel;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** Decides how a series' seasons are handled, selects a form, and turns it into a model. */
final class EtsFitter {
    private static final int FEWEST_VALUES = 3;
    private static final int LONE_SPIKE = 20;
    // Forecasts are judged over two cycles, within these numbers of steps.
    private static final int SHORTEST_HORIZON = 6;
    private static final int LONGEST_HORIZON = 48;

    private final SmoothingMethod method;
    private final TimeSeries series;
    private final List<String> notes = new ArrayList<>();

    EtsFitter(SmoothingMethod method, TimeSeries series) {
        this.method = method;
        this.series = series;
    }

    FittedModel fit() {
        if (series.observedCount() < FEWEST_VALUES) {
            throw new DataException("Exponential smoothing needs at least " + FEWEST_VALUES
                    + " values, and the series has " + series.observedCount() + ". Supply more, or use a baseline.");
        }
        boolean positive = Descriptive.min(series.values()) > 0;
        List<EtsForm> forms = suitableForms(positive);
        List<Double> periods = forms.stream().anyMatch(EtsForm::hasSeason) ? usablePeriods() : List.of();
        if (periods.isEmpty()) {
            forms = withoutSeason(forms);
        }
        FormSelection selection = new FormSelection(method);
        double period = periods.isEmpty() ? 1 : periods.get(0);
        if (isCarried(periods)) {
            selection.fitAll(new FormFitter(method, series, (int) period, SeasonalAdjustment.NONE), forms);
        } else {
            fitAdjusted(selection, forms, SeasonType.ADDITIVE, periods);
            fitAdjusted(selection, forms, SeasonType.MULTIPLICATIVE, periods);
        }
        int horizon = (int) Math.max(SHORTEST_HORIZON, Math.min(2 * series.period(), LONGEST_HORIZON));
        return describe(selection.decide(Math.min(horizon, series.observedCount()), positive))
                .applyTo(series);
    }

    private List<EtsForm> suitableForms(boolean positive) {
        List<EtsForm> forms = method.forms();
        List<EtsForm> additive =
                forms.stream().filter(form -> !form.needsPositiveValues()).toList();
        if (additive.size() == forms.size()) {
            return forms;
        }
        if (!positive) {
            if (additive.isEmpty()) {
                throw new DataException("A multiplicative form needs values above zero, and the series has zeros or"
                        + " negative values. Choose an additive or the automatic form.");
            }
            notes.add("Multiplicative forms were left out, as the series has zeros or negative values.");
            return additive;
        }
        if (!additive.isEmpty() && method.variant() != Variant.ROBUST_ETS && hasLoneSpike()) {
            notes.add("One value is over " + LONE_SPIKE + " times all others, which multiplicative forms cannot"
                    + " fit, so they were left out. Correct it if it is an error, or use robust ETS.");
            return additive;
        }
        return forms;
    }

    private boolean hasLoneSpike() {
        double[] values = series.values();
        double limit = Descriptive.max(values) / LONE_SPIKE;
        return Arrays.stream(values).filter(value -> value >= limit).count() == 1;
    }

    /** Whether the recursion can carry these seasons itself. */
    private boolean isCarried(List<Double> periods) {
        return periods.size() <= 1
                && periods.stream().allMatch(period -> period == Math.rint(period) && period <= method.longestPeriod());
    }

    private List<Double> usablePeriods() {
        if (series.periods().isEmpty()) {
            return List.of();
        }
        TimeSeries span = TimeSeries.of(Sequences.trim(series.values())).withPeriods(series.periods());
        return isCarried(series.periods())
                ? UsablePeriods.atLeastTwoCycles(span, notes)
                : UsablePeriods.moreThanTwoCycles(span, notes);
    }

    private List<EtsForm> withoutSeason(List<EtsForm> forms) {
        if (forms.stream().allMatch(EtsForm::hasSeason)) {
            throw new DataException(
                    series.periods().isEmpty()
                            ? "A seasonal form needs a seasonal period, and the series has none. Set the period, or"
                                    + " choose a form without a season."
                            : "A seasonal form needs two full cycles of " + Component.periodText(series.period())
                                    + " points, and the series has " + series.observedCount()
                                    + " values. Supply more, or choose a form without a season.");
        }
        return forms.stream().filter(form -> !form.hasSeason()).toList();
    }

    /** The adjustment takes the place of the season in those forms whose season is of its kind. */
    private void fitAdjusted(FormSelection selection, List<EtsForm> forms, SeasonType type, List<Double> periods) {
        List<EtsForm> matching =
                forms.stream().filter(form -> form.season() == type).toList();
        if (!matching.isEmpty()) {
            SeasonalAdjustment adjustment = new SeasonalAdjuster(
                            periods, type.composition(), method.variant() == Variant.ROBUST_ETS)
                    .changing(series);
            selection.fitAll(new FormFitter(method, series, 1, adjustment), matching);
        }
    }

    private EtsParameters describe(FormSelection.Result selection) {
        FittedForm chosen = selection.chosen();
        SeasonalAdjustment adjustment = chosen.fitter().adjustment();
        if (!adjustment.isEmpty()) {
            notes.add("The season is too long, fractional or multiple for the smoother, so the series was seasonally"
                    + " adjusted by STL (" + adjustment.label()
                    + ") and then smoothed. Forecasts repeat the last cycle.");
        }
        if (chosen.requested().hasSeason() && chosen.fitter().hasUnseenPoints()) {
            notes.add("Some points of the season were never observed, so they follow their neighbours.");
        }
        notes.addAll(selection.notes());
        return new EtsParameters(
                chosen.name(),
                method.only(chosen.requested()),
                chosen.smoother(),
                adjustment,
                chosen.shownWeights(),
                chosen.criteria(),
                selection.candidates(),
                List.copyOf(notes));
    }
}
