package org.almanac.nodes.internal.override;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.PeriodGrid;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.table.Table;

/** The overrides of a table, matched to the forecasts that they cover. */
final class Rules {
    /** One forecast with the overrides that cover it, in the order of their table. */
    record Cell(Point point, List<Rule> rules, boolean mayBeNegative) {}

    private final ForecastTable forecasts;
    private final OverrideSettings settings;
    private final Execution execution;
    private final List<Rule> all;
    /** For each series, lists of rules. Rules that name the same series share one list. */
    private final Map<Integer, List<List<Rule>>> bySeries = new TreeMap<>();

    Rules(Table overrides, ForecastTable forecasts, OverrideSettings settings, Execution execution) {
        this.forecasts = forecasts;
        this.settings = settings;
        this.execution = execution;
        SeriesText series = new SeriesText(forecasts);
        List<TypedRow> typed = OverrideTable.read(overrides, forecasts.fields(), series, execution);
        all = typed.stream().map(Rule::new).toList();
        PeriodText periods =
                new PeriodText(forecasts, typed.stream().map(TypedRow::period).toList());
        Map<List<String>, List<Rule>> byKeys = new HashMap<>();
        for (Rule rule : all) {
            execution.checkCancelled();
            rule.attempt(() -> {
                byKeys.computeIfAbsent(rule.typed().keys(), keys -> listFor(series.select(keys)))
                        .add(rule);
                rule.doubt(series.note(rule.typed().keys()));
                rule.setSpan(periods.read(rule.typed().period()));
            });
        }
        forEachSeries(
                "Matching",
                (index, cells) -> cells.forEach(
                        cell -> cell.rules().forEach(rule -> rule.covered().add(index, cell.point()))));
        ChangeText changes =
                new ChangeText(typed, settings.percentages(), forecasts.grid().frequency());
        for (Rule rule : all) {
            rule.attempt(() -> {
                requireForecasts(rule);
                rule.setChange(changes.read(rule.typed(), rule.covered()));
                checkReach(rule);
            });
        }
    }

    private List<Rule> listFor(int[] series) {
        List<Rule> rules = new ArrayList<>();
        Arrays.stream(series).forEach(index -> bySeries.computeIfAbsent(index, unseen -> new ArrayList<>())
                .add(rules));
        return rules;
    }

    private void requireForecasts(Rule rule) {
        if (rule.covered().cells() == 0) {
            Period first = forecasts.periods().first();
            String place = rule.span().to() <= first.anchor()
                    ? "is over"
                    : "has no forecast for "
                            + (rule.typed().series().equals(TypedRow.ALL) ? "any series" : "this series");
            throw new DataException(
                    "The period \"" + rule.typed().period() + "\" " + place + ". The forecasts run from " + first.text()
                            + " to " + forecasts.periods().last().text() + ".");
        }
    }

    /** The value of a quarter of which one month is over would be pressed into the other two. */
    private void checkReach(Rule rule) {
        Change change = rule.change();
        Span span = rule.span();
        PeriodGrid grid = forecasts.grid();
        boolean cut = (span.from() != Long.MIN_VALUE
                        && grid.before(rule.covered().periods().first())
                                .filter(period -> span.holds(period) && isOutside(period))
                                .isPresent())
                || (span.to() != Long.MAX_VALUE
                        && grid.after(rule.covered().periods().last())
                                .filter(period -> span.holds(period) && isOutside(period))
                                .isPresent());
        if (change.kind() == Kind.VALUE
                && change.number() < 0
                && !settings.allowNegative()
                && rule.covered().sum() == rule.covered().size()) {
            throw new DataException("The new value would be negative. To take that much off, write \"subtract "
                    + Words.number(-change.number()) + "\". Otherwise switch on \"Allow negative forecasts\".");
        }
        if (!cut || change.each() || change.kind() == Kind.PERCENT || change.number() == 0) {
            return;
        }
        String part = "Of \"" + rule.typed().period() + "\", only " + rule.periodText() + " has a forecast";
        if (change.kind() == Kind.VALUE) {
            throw new DataException(part + ". Give the value for that part.");
        }
        rule.doubt(part + ", and got the whole amount.");
    }

    /** A day without a forecast amid the others is closed, and nothing is missing there. */
    private boolean isOutside(Period period) {
        return forecasts.grid().spansDays()
                || period.compareTo(forecasts.periods().first()) < 0
                || period.compareTo(forecasts.periods().last()) > 0;
    }

    List<Rule> all() {
        return all;
    }

    Stream<Rule> readable() {
        return all.stream().filter(Rule::isReadable);
    }

    /** Shows the covered forecasts of each series that an override names, in order and on this thread. */
    void forEachSeries(String activity, BiConsumer<Integer, List<Cell>> action) {
        List<Integer> series = List.copyOf(bySeries.keySet());
        Parallel.forEach(
                series.size(),
                i -> forecasts.byteCount(series.get(i)),
                execution,
                activity,
                i -> cells(series.get(i)),
                (cells, i) -> action.accept(series.get(i), cells));
    }

    private List<Cell> cells(int series) {
        List<Rule> rules = Objects.requireNonNull(bySeries.get(series)).stream()
                .flatMap(List::stream)
                .filter(Rule::isReadable)
                .sorted(Comparator.comparingInt(rule -> rule.typed().number()))
                .toList();
        List<Point> points = rules.isEmpty() ? List.of() : forecasts.latest(series);
        boolean mayBeNegative = settings.allowNegative() || points.stream().anyMatch(point -> point.forecast() < 0);
        List<Cell> cells = new ArrayList<>();
        for (Point point : points) {
            List<Rule> covering = rules.stream()
                    .filter(rule -> rule.span().holds(point.period()))
                    .toList();
            if (!covering.isEmpty()) {
                cells.add(new Cell(point, covering, mayBeNegative));
            }
        }
        return cells;
    }
}
