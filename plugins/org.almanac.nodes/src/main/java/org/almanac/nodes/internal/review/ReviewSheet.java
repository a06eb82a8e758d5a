package org.almanac.nodes.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.evaluate.scoring.IntervalMisses;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Ink;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** The blocks of one series, and those that the overview has in common with them. */
final class ReviewSheet {
    private static final int MOST_ROWS = 2000;
    private static final int MOST_DOTS = 24;

    private ReviewSheet() {}

    static String headline(Findings.Line series) {
        return switch (series.status()) {
            case NEW -> "New";
            case NO_ACTUALS -> "Not scored";
            case SCORED ->
                series.tally().actual() == 0 && series.tally().forecast() > 0
                        ? "Nothing sold"
                        : "Forecast " + bias(series.tally());
        };
    }

    /** Such as "3.2% too high". */
    static String bias(Tally tally) {
        if (tally.error() == 0 || Math.abs(tally.bias()) < 0.05) {
            return "on target";
        }
        return (Double.isFinite(tally.bias())
                        ? Words.percent(tally.bias() / 100)
                        : Words.number(Math.abs(tally.error())))
                + (tally.error() < 0 ? " too high" : " too low");
    }

    static Facts facts(Tally tally, String periods) {
        Facts facts = new Facts()
                .large()
                .add("Forecast", tally.forecast(), periods)
                .add("Actual", tally.actual(), periods)
                .add("Bias", bias(tally), "All together");
        if (Double.isFinite(tally.wape())) {
            facts.add(
                    "Error (WAPE)",
                    Grid.percent(tally.wape() / 100),
                    tally.overridden() > 0
                            ? Words.percent(tally.statisticalWape() / 100) + " without overrides"
                            : "Each miss counted");
        }
        IntervalMisses misses = tally.misses();
        return misses.points() == 0
                ? facts
                : facts.add(
                        misses.title(),
                        Words.number(misses.outside()) + " of " + Words.number(misses.points()),
                        misses.expectation());
    }

    static Chart lines(Chart chart, double[] actual, double[] earlier, double[] statistical, double[] later) {
        if (!Arrays.equals(earlier, statistical)) {
            chart.dashedLine("Without overrides", Ink.MUTED, 0, statistical);
        }
        drawn(earlier).ifPresent(line -> chart.line("Earlier forecast", Ink.MODEL, 0, line));
        drawn(later).ifPresent(line -> chart.line("New forecast", Ink.SECOND, 0, line));
        double[] compared = IntStream.range(0, actual.length)
                .mapToDouble(i -> Double.isNaN(earlier[i]) ? Double.NaN : actual[i])
                .toArray();
        drawn(actual).ifPresent(line -> chart.line("Actual", Ink.DATA, 0, line));
        if (Arrays.stream(compared).filter(Double::isFinite).count() <= MOST_DOTS) {
            double[] forecast = IntStream.range(0, actual.length)
                    .mapToDouble(i -> Double.isNaN(compared[i]) ? Double.NaN : earlier[i])
                    .toArray();
            drawn(forecast).ifPresent(line -> chart.points("Earlier forecast", Ink.MODEL, 0, line));
            drawn(compared).ifPresent(line -> chart.points("Actual", Ink.DATA, 0, line));
        }
        return chart;
    }

    private static Optional<double[]> drawn(double[] line) {
        return Optional.of(line).filter(values -> Arrays.stream(values).anyMatch(Double::isFinite));
    }

    static List<Block> blocks(SeriesReview series, double level) {
        List<Block> blocks = new ArrayList<>();
        List<Scored> reviewed = series.reviewed();
        if (!reviewed.isEmpty()) {
            blocks.add(facts(
                    series.tally(),
                    reviewed.get(0)
                            .point()
                            .period()
                            .upTo(reviewed.get(reviewed.size() - 1).point().period())));
        }
        if (!series.message().isEmpty()) {
            blocks.add(Text.notice(
                    series.status() == SeriesReview.Status.SCORED ? Tone.PLAIN : Tone.WARNING, series.message()));
        }
        blocks.add(chart(series, level));
        double gain = series.tally().gain();
        if (!Double.isNaN(gain)) {
            blocks.add(Text.notice(
                    gain > 0 ? Tone.GOOD : Tone.WARNING,
                    gain == 0
                            ? "The overrides made no difference to the error."
                            : "The overrides "
                                    + (gain > 0
                                            ? "helped: they took " + Words.number(gain) + " off"
                                            : "did harm: they added " + Words.number(-gain) + " to")
                                    + " the error."));
        }
        series.revision()
                .ifPresent(own -> blocks.add(Text.paragraph("The forecast for the periods ahead went from "
                        + Words.number(own.earlier()) + " to " + Words.number(own.later()) + ". " + own.why())));
        blocks.add(values(series));
        return blocks;
    }

    private static Chart chart(SeriesReview series, double level) {
        List<Period> timeline = series.timeline();
        Chart chart = Chart.overLabels(
                "Forecast against actual", timeline.size(), i -> timeline.get(i).text());
        double[] lower = series.line(series.earlier(), Point::lower);
        drawn(lower)
                .ifPresent(line -> chart.band(
                        ForecastColumns.levelText(level) + "% interval",
                        Ink.MODEL,
                        0,
                        line,
                        series.line(series.earlier(), Point::upper)));
        lines(
                chart,
                series.actuals(),
                series.line(series.earlier(), Point::forecast),
                series.line(series.earlier(), Point::statistical),
                series.line(series.later(), Point::forecast));
        List<Point> missed = series.scored().stream()
                .filter(one -> one.latest() && one.isOutside())
                .map(Scored::point)
                .toList();
        drawn(series.line(missed, point -> series.actual(point.period())))
                .ifPresent(line -> chart.points("Outside the interval", Ink.ALERT, 0, line));
        return chart;
    }

    private static Grid values(SeriesReview series) {
        double[] earlier = series.line(series.earlier(), Point::forecast);
        double[] later = series.line(series.later(), Point::forecast);
        double[] actuals = series.actuals();
        Map<String, double[]> columns = new LinkedHashMap<>();
        double[] statistical = series.line(series.earlier(), Point::statistical);
        if (!Arrays.equals(earlier, statistical)) {
            columns.put("Without overrides", statistical);
        }
        columns.put("Earlier forecast", earlier);
        columns.put("Actual", actuals);
        columns.put(
                "Actual less forecast",
                IntStream.range(0, earlier.length)
                        .mapToDouble(i -> actuals[i] - earlier[i])
                        .toArray());
        columns.put("New forecast", later);
        columns.put(
                "Change",
                IntStream.range(0, earlier.length)
                        .mapToDouble(i -> later[i] - earlier[i])
                        .toArray());
        columns.values().removeIf(column -> drawn(column).isEmpty());
        Grid grid = new Grid(
                "Period by period",
                Stream.concat(Stream.of("Period"), columns.keySet().stream()).toList());
        IntStream.range(0, earlier.length)
                .filter(i -> !Double.isNaN(earlier[i])
                        || !Double.isNaN(later[i])
                        || (series.earlier().isEmpty() && Math.abs(actuals[i]) > 0))
                .limit(MOST_ROWS)
                .forEach(i -> grid.row(Stream.<Object>concat(
                                Stream.of(series.timeline().get(i).text()),
                                columns.values().stream().map(column -> column[i]))
                        .toArray()));
        return grid;
    }
}
