package org.almanac.nodes.internal.overview;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;

/**
 * All series together, period by period. Series that end before the others are left out of it, in the past as in the
 * future, as the total would otherwise fall where their forecasts stop.
 *
 * @param sheet has no intervals, as those of a sum are not the sums of the series' own
 * @param origin the position of its first forecast, as {@link Summation} counts them
 * @param withEnded the history with those that were left out; empty if none was
 * @param later how many series have actual values where the forecast begins, which then stand in for it
 * @param gaps how many values are missing within the histories
 */
public record Total(
        ForecastSheet sheet, long origin, double[] withEnded, int members, int ended, int later, long gaps) {
    private static final Pattern NAME =
            Pattern.compile("(?i)(grand |sub-?)?totals?|all|sum|gesamt|summe|insgesamt|todos");
    private static final int LEAST_SHOWN = 36;
    private static final int HISTORY_PER_STEP = 4;

    /** Whether a key suggests that its series is a sum of others. */
    public static boolean isNamedSo(String key) {
        return NAME.matcher(key.strip()).matches();
    }

    Chart chart(String title, Lookback lookback) {
        Chart chart = sheet.chart(title);
        if (withEnded.length > 0) {
            int differs = withEnded.length;
            while (differs > 0 && withEnded[differs - 1] == sheet.history()[differs - 1]) {
                differs--;
            }
            double[] shown = Arrays.copyOf(withEnded, Math.min(withEnded.length, differs + 1));
            chart.line("With the series that ended", Ink.MUTED, 0, shown);
        }
        if (lookback.isYear() && lookback.compare(sheet).complete()) {
            chart.dashedLine("A year before", Ink.MUTED, sheet.history().length, lookback.past(sheet.history()));
        }
        int horizon = sheet.fan().points().length;
        return chart.showLast(horizon + Math.max(LEAST_SHOWN, HISTORY_PER_STEP * horizon));
    }
}
