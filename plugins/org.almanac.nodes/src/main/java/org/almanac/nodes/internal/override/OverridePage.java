package org.almanac.nodes.internal.override;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Ink;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** The view: what the overrides do to the total, what became of each, and the series that they changed. */
final class OverridePage {
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_NOTICES = 3;

    private final ForecastTable forecasts;
    private final Page page = new Page("Forecast Override");
    /** The statistical and the final forecast of all bottom series, by period. */
    private final Map<Period, double[]> total = new TreeMap<>();

    private final List<Changed> changed = new ArrayList<>();

    private record Changed(String label, boolean isTotal, double before, double after, String reasons) {}

    OverridePage(ForecastTable forecasts) {
        this.forecasts = forecasts;
    }

    void add(int series, FinalRows.Series result) {
        List<Point> points = result.points();
        boolean isTotal = forecasts.totals().isTotal(series);
        for (Point point : isTotal ? List.<Point>of() : points) {
            double[] sums = total.computeIfAbsent(point.period(), unseen -> new double[2]);
            sums[0] += point.statistical();
            sums[1] += point.forecast();
        }
        if (points.stream().noneMatch(Point::isOverridden)) {
            return;
        }

        double before = points.stream().mapToDouble(Point::statistical).sum();
        double after = points.stream().mapToDouble(Point::forecast).sum();
        String label = forecasts.label(series);
        changed.add(new Changed(label, isTotal, before, after, Point.listed(Point.reasons(points.stream()))));
        page.series(
                label,
                Words.signed(after - before),
                false,
                () -> List.of(
                        headline(
                                before,
                                after,
                                points.get(0)
                                        .period()
                                        .upTo(points.get(points.size() - 1).period())),
                        chart(points),
                        values(points)));
    }

    private static Facts headline(double before, double after, String periods) {
        return new Facts()
                .large()
                .add("Final forecast", after, periods)
                .add("Statistical forecast", before, periods)
                .add(
                        "Adjustment",
                        Words.signed(after - before),
                        before == 0 ? "" : (after < before ? "-" : "+") + Words.percent((after - before) / before));
    }

    private Chart chart(List<Point> points) {
        Chart chart = Chart.overLabels("Statistical and final forecast", points.size(), i -> points.get(i)
                .period()
                .text());
        forecasts
                .fields()
                .widest()
                .ifPresent(interval -> chart.band(
                        ForecastColumns.levelText(interval.level()) + "% interval",
                        Ink.MODEL,
                        0,
                        column(points, Point::lower),
                        column(points, Point::upper)));
        return lines(chart, column(points, Point::statistical), column(points, Point::forecast));
    }

    private static double[] column(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    private static Chart lines(Chart chart, double[] before, double[] after) {
        double[] moved = IntStream.range(0, after.length)
                .mapToDouble(i -> after[i] == before[i] ? Double.NaN : after[i])
                .toArray();
        return chart.dashedLine("Statistical", Ink.DATA, 0, before)
                .line("Final", Ink.MODEL, 0, after)
                .points("Overridden", Ink.SECOND, 0, moved);
    }

    private static Grid values(List<Point> points) {
        Grid grid = new Grid("Forecast values", "Period", "Statistical", "Final", "Adjustment", "Reason");
        points.stream()
                .limit(MOST_ROWS)
                .forEach(point -> grid.row(
                        point.period().text(),
                        point.statistical(),
                        point.forecast(),
                        point.isOverridden() ? point.forecast() - point.statistical() : Double.NaN,
                        point.reason()));
        return grid;
    }

    Page finish(List<Rule> rules) {
        List<Period> periods = List.copyOf(total.keySet());
        double[] before = total.values().stream().mapToDouble(sums -> sums[0]).toArray();
        double[] after = total.values().stream().mapToDouble(sums -> sums[1]).toArray();
        long applied = rules.stream()
                .filter(rule -> rule.status() == Rule.Status.APPLIED || rule.status() == Rule.Status.CHECK)
                .count();
        page.overview(headline(
                        Arrays.stream(before).sum(),
                        Arrays.stream(after).sum(),
                        periods.get(0).upTo(periods.get(periods.size() - 1)))
                .add(
                        "Overrides applied",
                        applied + " of " + rules.size(),
                        Words.number((double) changed.stream()
                                        .filter(series -> !series.isTotal())
                                        .count()) + " of " + Words.count(forecasts.bottom().length, "series")
                                + " changed"));
        List<Rule> troubled = Rule.troubled(rules);
        troubled.stream()
                .limit(MOST_NOTICES)
                .forEach(rule ->
                        page.overview(Text.notice(rule.isReadable() ? Tone.WARNING : Tone.BAD, rule.sentence())));
        if (troubled.size() > MOST_NOTICES) {
            page.overview(Text.note("The table below names "
                    + Words.count(troubled.size() - (long) MOST_NOTICES, "more row") + " to look at."));
        }
        page.overview(lines(
                Chart.overLabels(
                        forecasts.bottom().length > 1 ? "All series together" : "Statistical and final forecast",
                        periods.size(),
                        i -> periods.get(i).text()),
                before,
                after));
        page.overview(
                rules.isEmpty()
                        ? Text.paragraph("The table of overrides is empty, so this node changes nothing.")
                        : overrides(rules));
        addChanged("Series that changed", false);
        addChanged("Totals that changed", true);
        return page;
    }

    private void addChanged(String title, boolean totals) {
        List<Changed> some = changed.stream()
                .filter(series -> series.isTotal() == totals)
                .sorted(Comparator.comparingDouble(series -> -Math.abs(series.after() - series.before())))
                .toList();
        if (some.isEmpty()) {
            return;
        }
        Grid grid = new Grid(
                        some.size() > MOST_ROWS ? title + ": the first " + Words.number(MOST_ROWS) : title,
                        "Series",
                        "Statistical",
                        "Final",
                        "Adjustment",
                        "Change",
                        "Reason")
                .filteredBy(List.of())
                .foldedTo(10);
        some.stream()
                .limit(MOST_ROWS)
                .forEach(series -> grid.seriesRow(
                        series.label(),
                        series.label(),
                        series.before(),
                        series.after(),
                        series.after() - series.before(),
                        Grid.change(Words.share(series.after() - series.before(), series.before())),
                        series.reasons()));
        page.overview(grid);
    }

    private static Grid overrides(List<Rule> rules) {
        Grid grid = new Grid(
                        rules.size() > MOST_ROWS ? "The first " + Words.count(MOST_ROWS, "override") : "Overrides",
                        "Row",
                        "Series",
                        "Period",
                        "Override",
                        "Before",
                        "After",
                        "Reason",
                        "Status",
                        "Note")
                .foldedTo(25);
        rules.stream().limit(MOST_ROWS).forEach(rule -> {
            Rule.Status status = rule.status();
            Tone tone = status == Rule.Status.APPLIED
                    ? Tone.GOOD
                    : status == Rule.Status.NOT_APPLIED ? Tone.BAD : Tone.WARNING;
            grid.row(
                    rule.typed().number(),
                    rule.typed().series(),
                    rule.periodText(),
                    rule.describe(),
                    rule.before(),
                    rule.after(),
                    rule.typed().reason(),
                    Grid.graded(tone, status.word(), Rule.Status.NOT_APPLIED.compareTo(status)),
                    rule.message());
        });
        return grid;
    }
}
