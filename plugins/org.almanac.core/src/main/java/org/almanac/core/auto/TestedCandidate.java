package org.almanac.core.auto;

import java.util.List;
import org.almanac.core.model.ModelSpec;

/**
 * One model after the backtest of one series.
 *
 * @param spec what to fit to the whole series
 * @param forecasts from each origin; empty if it could not be tested
 * @param claim the mean spread that it claimed at the last origin, before effects
 * @param problem why not, as whole sentences
 */
record TestedCandidate(
        Contender contender, ModelSpec spec, List<Outlook> forecasts, Score score, double claim, String problem) {

    static TestedCandidate untested(Shortlist.Entry entry, String problem) {
        return new TestedCandidate(entry.contender(), entry.spec(), List.of(), Score.NONE, Double.NaN, problem);
    }

    boolean isTested() {
        return !Double.isNaN(score.mae());
    }
}
