package org.almanac.core.auto;

import java.util.List;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.store.EarlierForm;
import org.almanac.core.outliers.Outlier;

/**
 * What the backtest showed about a series. No forecast depends on it once the model is calibrated.
 *
 * @param standings every model that was tried, best first
 * @param score that of the forecast as it is made, from one model or from several
 * @param gain the share of the last value's backtest error that the forecast avoids; NaN if unknown
 * @param origins how many forecasts the backtest made; 0 if there was none
 * @param points how many of the last points they covered
 */
public record Findings(
        List<Standing> standings,
        Score score,
        double gain,
        int origins,
        int points,
        List<Outlier> outliers,
        List<Remark> remarks,
        @Internal Verdict verdict) {

    @EarlierForm
    public Findings(
            List<Standing> standings,
            Score score,
            double gain,
            int origins,
            int points,
            List<Outlier> outliers,
            List<Remark> remarks) {
        this(standings, score, gain, origins, points, outliers, remarks, Verdict.UNTESTED);
    }

    /** Those of a model that had no backtest. */
    static Findings untested(List<Standing> standings, List<Outlier> outliers, List<Remark> remarks) {
        return new Findings(standings, Score.NONE, Double.NaN, 0, 0, outliers, remarks);
    }

    /**
     * One model's result.
     *
     * @param gain as for the whole forecast
     * @param form what it chose on the whole series; empty if it is not used
     * @param message why it could not be tested or fitted, or else its own notes
     */
    public record Standing(Contender contender, Score score, double gain, double weight, String form, String message) {}
}
