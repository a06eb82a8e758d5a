package org.almanac.nodes.internal.totals.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.almanac.core.internal.totals.ReconciliationMethod;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Ink;
import org.almanac.nodes.view.Text;

/** What the views say about reconciliation. */
record TotalBlocks(BaseForecasts bases, Balance balance, ReconciliationMethod method) {
    private static final int MOST_MEMBERS = 10;

    List<Block> overview() {
        TotalKeys keys = bases.keys();
        Map<String, List<Integer>> levels = new LinkedHashMap<>();
        IntStream.range(0, keys.count()).map(keys::listedAt).forEach(series -> levels.computeIfAbsent(
                        keys.level(series), unseen -> new ArrayList<>())
                .add(series));
        Grid grid = new Grid(
                "Levels, summed over the forecast", "Level", "Series", "By their own models", "Reconciled", "Change");
        levels.forEach((level, series) -> {
            double before = series.stream().mapToDouble(this::before).sum();
            double after = series.stream().mapToDouble(this::after).sum();
            grid.row(level, series.size(), before, after, Grid.change((after - before) / Math.abs(before)));
        });
        return List.of(
                grid,
                Text.note("Every level was forecast on its own, and the forecasts were then made to add up. " + idea()
                        + " Intervals and medians do not add up, as the errors of the series partly cancel out."));
    }

    private String idea() {
        return switch (method) {
            case MINT ->
                "The forecasts that erred most in the past moved most, allowing for errors that series share (MinT).";
            case WLS -> "The forecasts that erred most in the past moved most (WLS).";
            case STRUCTURAL -> "The totals of many series moved most (WLS by structure).";
            case OLS -> "All moved as little as possible, whatever their size (OLS).";
            case BOTTOM_UP -> "Each total became the sum of its series (bottom-up).";
            case TOP_DOWN -> "The grand total was kept, and shared out by the forecasts below it (top-down).";
        };
    }

    List<Block> ofSeries(int series, ForecastSheet sheet, double[] unreconciled) {
        List<Block> blocks = new ArrayList<>();
        double[] points = sheet.fan().points();
        if (Descriptive.count(unreconciled) > 0) {
            blocks.add(Text.heading("What did the other levels change?"));
            blocks.add(new Facts()
                    .add("Sum by its own model", before(series))
                    .add("Sum reconciled", after(series))
                    .add("Change", Grid.change((after(series) - before(series)) / Math.abs(before(series)))));
            blocks.add(Chart.overTime(
                            "Before and after reconciling",
                            points.length,
                            sheet.axis().shift(sheet.history().length))
                    .low()
                    .dashedLine("Its own model", Ink.SECOND, 0, unreconciled)
                    .line("Forecast", Ink.MODEL, 0, points));
        }
        if (bases.keys().isTotal(series)) {
            blocks.add(members(series));
        }
        return blocks;
    }

    private Grid members(int total) {
        int[] members = bases.keys().hierarchy().members(total);
        Grid grid = new Grid(
                members.length > MOST_MEMBERS
                        ? "The " + MOST_MEMBERS + " largest of its " + members.length + " series"
                        : "Its series",
                "Series",
                "Sum of the forecast",
                "Share");
        Arrays.stream(members)
                .filter(bases.members()::has)
                .mapToObj(member -> Map.entry(member, after(member)))
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(MOST_MEMBERS)
                .forEach(member -> {
                    String label = bases.keys().label(member.getKey());
                    grid.seriesRow(label, label, member.getValue(), Grid.percent(member.getValue() / after(total)));
                });
        return grid;
    }

    private double before(int series) {
        return steps().mapToDouble(step -> bases.point(series, step))
                .filter(Double::isFinite)
                .sum();
    }

    private double after(int series) {
        return steps().mapToDouble(step -> balance.point(series, step)).sum();
    }

    private IntStream steps() {
        return IntStream.range(0, bases.timeline().steps());
    }
}
