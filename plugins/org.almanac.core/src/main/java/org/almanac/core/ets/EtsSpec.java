package org.almanac.core.ets;

import org.almanac.core.DataException;
import org.almanac.core.model.Criterion;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;

/**
 * Exponential smoothing with a choice among state space forms.
 *
 * @param fixed the weights that are not estimated; each applies to the forms that have it
 * @param steps how far ahead {@link Loss#MULTI_STEP_MSE} looks
 * @param robust whether outliers are cleaned; the loss is then the tau-squared scale, whatever {@code loss} says
 */
public record EtsSpec(
        FormChoice forms,
        Smoothing fixed,
        Criterion criterion,
        Selection selection,
        Loss loss,
        int steps,
        boolean robust)
        implements ModelSpec {
    public static final int MAX_STEPS = 30;
    public static final EtsSpec AUTOMATIC = new EtsSpec(
            FormChoice.USUAL, Smoothing.ESTIMATED, Criterion.AICC, Selection.CONSENSUS, Loss.LIKELIHOOD, 3, false);

    public EtsSpec {
        fixed.checkRanges();
        double slack = 1 + 1e-12;
        if (fixed.beta() > fixed.alpha()
                || fixed.alpha() + fixed.gamma() > slack
                || fixed.beta() + fixed.gamma() > slack) {
            throw new DataException("In ETS, beta cannot exceed alpha and gamma cannot exceed 1 - alpha. Lower them, or"
                    + " use Holt-Winters, whose weights each run from 0 to 1.");
        }
        if (steps < 1 || steps > MAX_STEPS) {
            throw new DataException(
                    "The multi-step error looks " + steps + " steps ahead. Choose from 1 to " + MAX_STEPS + ".");
        }
    }

    public EtsSpec withForms(FormChoice choice) {
        return new EtsSpec(choice, fixed, criterion, selection, loss, steps, robust);
    }

    public EtsSpec withFixed(Smoothing weights) {
        return new EtsSpec(forms, weights, criterion, selection, loss, steps, robust);
    }

    public EtsSpec withCriterion(Criterion value) {
        return new EtsSpec(forms, fixed, value, selection, loss, steps, robust);
    }

    public EtsSpec withSelection(Selection value) {
        return new EtsSpec(forms, fixed, criterion, value, loss, steps, robust);
    }

    public EtsSpec withLoss(Loss value) {
        return new EtsSpec(forms, fixed, criterion, selection, value, steps, robust);
    }

    public EtsSpec withSteps(int count) {
        return new EtsSpec(forms, fixed, criterion, selection, loss, count, robust);
    }

    public EtsSpec withRobust(boolean cleaning) {
        return new EtsSpec(forms, fixed, criterion, selection, loss, steps, cleaning);
    }

    @Override
    public String id() {
        return robust ? "robust-ets" : "ets";
    }

    @Override
    public FittedModel fit(TimeSeries series) {
        return new EtsFitter(new EtsMethod(this), series).fit();
    }
}
