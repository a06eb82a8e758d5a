package org.almanac.core.auto;

import java.util.Optional;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.internal.store.EarlierForm;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Future;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;

/**
 * Tries the models that suit a series on its own past, and forecasts with those that did well.
 *
 * @param horizon how far ahead the backtest looks; the model can forecast any number of steps
 * @param allowNegative whether a series with no negative values but a few returns may get negative forecasts and bounds
 * @param findPeriods whether to look for seasons in a series that has no periods
 */
public record AutoSpec(
        Effort effort,
        Strategy strategy,
        int horizon,
        boolean allowNegative,
        boolean findPeriods,
        @Internal AutoRules rules)
        implements ModelSpec {
    public static final String ID = "auto";
    public static final AutoSpec DEFAULT = new AutoSpec(Effort.BALANCED, Strategy.COMBINE, 12, false, false);

    /** How many models are tried. */
    public enum Effort {
        FAST,
        BALANCED,
        THOROUGH
    }

    /** What becomes of the models that were tried. */
    public enum Strategy {
        COMBINE,
        BEST
    }

    public AutoSpec {
        Future.check(horizon, 1);
    }

    @EarlierForm
    public AutoSpec(Effort effort, Strategy strategy, int horizon, boolean allowNegative, boolean findPeriods) {
        this(effort, strategy, horizon, allowNegative, findPeriods, AutoRules.DEFAULT);
    }

    @Internal
    public AutoSpec withRules(AutoRules value) {
        return new AutoSpec(effort, strategy, horizon, allowNegative, findPeriods, value);
    }

    public AutoSpec withEffort(Effort value) {
        return new AutoSpec(value, strategy, horizon, allowNegative, findPeriods, rules);
    }

    public AutoSpec withStrategy(Strategy value) {
        return new AutoSpec(effort, value, horizon, allowNegative, findPeriods, rules);
    }

    public AutoSpec withHorizon(int steps) {
        return new AutoSpec(effort, strategy, steps, allowNegative, findPeriods, rules);
    }

    public AutoSpec withAllowNegative(boolean allowed) {
        return new AutoSpec(effort, strategy, horizon, allowed, findPeriods, rules);
    }

    public AutoSpec withFindPeriods(boolean finding) {
        return new AutoSpec(effort, strategy, horizon, allowNegative, finding, rules);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean usesRegressors() {
        return true;
    }

    /** With intervals that are calibrated on this series alone. */
    @Override
    public FittedModel fit(TimeSeries series) {
        return select(series).parameters().applyTo(series);
    }

    /** The parameters that {@link #fit} applies, and the errors that an {@link ErrorPool} needs. */
    public Selection select(TimeSeries series) {
        AutoFitter fitter = new AutoFitter(this, series, TableEvidence.NONE, Optional.empty());
        AutoFit fit = fitter.fit(fitter.backtest(), TableWeights.NONE);
        return new Selection(fit.parameters(), fit.errors());
    }
}
