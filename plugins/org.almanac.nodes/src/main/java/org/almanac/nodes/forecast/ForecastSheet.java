package org.almanac.nodes.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.almanac.nodes.internal.calendar.CalendarMarks;
import org.almanac.nodes.internal.calendar.SeriesCalendar;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Ink;

/**
 * How a view shows one series' forecast.
 *
 * @param actuals the values known for the forecast steps; NaN where unknown
 * @param calendar what has the holidays and events that the chart marks
 */
public record ForecastSheet(
        TimeAxis axis, double[] history, Fan fan, double[] actuals, Optional<SeriesCalendar> calendar) {
    /** Long histories open zoomed in, so that the forecast is more than a sliver. */
    private static final int HISTORY_PER_STEP = 6;

    private static final int LEAST_SHOWN = 100;

    public ForecastSheet(TimeAxis axis, double[] history, Fan fan, double[] actuals) {
        this(axis, history, fan, actuals, Optional.empty());
    }

    public Chart chart(String title) {
        int horizon = fan.points().length;
        Chart chart = Chart.overTime(title, history.length + horizon, axis)
                .line("History", Ink.DATA, 0, history)
                .showLast(horizon + Math.max(LEAST_SHOWN, HISTORY_PER_STEP * horizon));
        calendar.ifPresent(own -> CalendarMarks.add(chart, own, axis, history.length + horizon));
        fan.drawOn(chart, history.length);
        if (history.length > 0 && horizon > 0) {
            double[] join = {history[history.length - 1], fan.points()[0]};
            chart.path("Forecast", Ink.MODEL, history.length - 1, join);
        }
        return hasActuals() ? chart.points("Actual", Ink.SECOND, history.length, actuals) : chart;
    }

    public Grid grid() {
        List<String> header = new ArrayList<>(List.of("Time", "Forecast"));
        for (Fan.Band band : fan.bands()) {
            header.add("Lower " + ForecastColumns.levelText(band.level()) + "%");
            header.add("Upper " + ForecastColumns.levelText(band.level()) + "%");
        }
        boolean known = hasActuals();
        if (known) {
            header.add("Actual");
        }
        Grid grid = new Grid("Forecast values", header);
        for (int step = 0; step < fan.points().length; step++) {
            List<Object> cells = new ArrayList<>(List.of(axis.label(history.length + step), fan.points()[step]));
            for (Fan.Band band : fan.bands()) {
                cells.add(band.lower()[step]);
                cells.add(band.upper()[step]);
            }
            if (known) {
                cells.add(actuals[step]);
            }
            grid.row(cells.toArray());
        }
        return grid;
    }

    private boolean hasActuals() {
        return Arrays.stream(actuals).anyMatch(Double::isFinite);
    }
}
