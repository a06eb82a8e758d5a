package org.almanac.core.internal.history;

import org.almanac.core.internal.bounds.Returns;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.series.TimeSeries;

/** Reads a series' history as a planner would. It fits no model, so it is cheap enough for every backtest origin. */
public final class HistoryReader {
    private HistoryReader() {}

    /** @param series with its periods and regressors */
    public static History read(TimeSeries series, Treatments on, TableEvidence table) {
        Reading reading = new Reading(series, on);
        RegressorEvidence regressors =
                new RegressorEvidence(CalendarColumn.without(series.regressors()), series.length());
        Codes.find(reading);
        reading.signed = !Returns.areFew(reading.values);
        if (!reading.signed) {
            Zeros zeros = new Zeros(reading, regressors);
            zeros.findLaunch();
            zeros.read();
        }
        if (reading.demand == Demand.INTERMITTENT) {
            for (int t = 0; t < series.length(); t++) {
                if (reading.values[t] < 0) {
                    reading.take(Kind.RETURN, t, t, 0, Action.ZERO);
                }
            }
        }
        return reading.finish();
    }
}
