package org.almanac.nodes.internal.overview;

import org.almanac.core.auto.AutoParameters;
import org.almanac.core.auto.Verdict;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.table.Row;

/**
 * A forecast, as the overview takes it.
 *
 * @param label that of its sheet
 * @param alert why it needs attention; empty if it does not
 */
public record Listed(Row key, String label, ForecastSheet sheet, Verdict verdict, String alert) {
    /** The backtest's verdict, which only the models of Auto Forecast carry. */
    public static Verdict verdictOf(SeriesModel.Fit fit) {
        return fit.parameters() instanceof AutoParameters auto ? auto.findings().verdict() : Verdict.UNTESTED;
    }
}
