package org.almanac.nodes.internal.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Run;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.internal.review.Completeness.State;
import org.almanac.nodes.internal.review.ReviewSettings.LastPeriod;
import org.almanac.nodes.prepare.builder.Aggregation;
import org.almanac.nodes.prepare.builder.RawSeries;
import org.almanac.nodes.series.ValueNames;

/** What is settled for the whole table before any series is scored: how rows are combined, and which periods count. */
final class Scope {
    /** Actuals so many times the forecast, or that part of it, are more likely another quantity than a miss. */
    private static final double OTHER_QUANTITY = 3;

    private static final double WORTH_ANOTHER_WAY = 1.8;
    private static final String SCORE_ANYWAY = " If it is complete, set \"The last period is\" to Complete.";

    private final ForecastTable forecasts;
    private final Actuals actuals;
    private final Completeness completeness;
    private final LastPeriod lastPeriod;
    private final List<String> notices = new ArrayList<>();
    /** The periods of the forecasts that have rows, but not all of them. */
    private final NavigableSet<Period> incomplete = new TreeSet<>();

    private final NavigableSet<Period> scored = new TreeSet<>();
    private RawSeries.Rule rule;

    Scope(ForecastTable forecasts, Actuals actuals, ReviewSettings settings, Execution execution) {
        this.forecasts = forecasts;
        this.actuals = actuals;
        lastPeriod = settings.lastPeriod();
        completeness = new Completeness(actuals.raw().table(), actuals.windows(), execution);
        rule = actuals.rule(settings.aggregation());
        judgeByTimes();
        NavigableMap<Period, Balance> balances = balances(rule, execution);
        if (settings.aggregation() == Aggregation.AUTOMATIC && distance(balances) > Math.log(WORTH_ANOTHER_WAY)) {
            RawSeries.Rule other =
                    actuals.rule(rule.aggregation() == Aggregation.SUM ? Aggregation.MEAN : Aggregation.SUM);
            NavigableMap<Period, Balance> otherwise = balances(other, execution);
            if (distance(otherwise) < Math.min(distance(balances) / 2, Math.log(WORTH_ANOTHER_WAY))) {
                rule = other;
                balances = otherwise;
                notices.add("The rows of each period were "
                        + (other.aggregation() == Aggregation.SUM ? "summed" : "averaged")
                        + ", as only that gives numbers of the forecast's size. \"Combine values by\" settles it.");
            }
        }
        if (lastPeriod == LastPeriod.AUTOMATIC
                && !actuals.windows().finer()
                && !ValueNames.isLevel(actuals.raw().valueName())) {
            judgeBySize(balances);
        }
        noteDoubts(balances);
    }

    private void judgeByTimes() {
        Optional<Period> last = forecasts.periods().descendingSet().stream()
                .filter(completeness::hasRows)
                .findFirst();
        for (Period period : forecasts.periods()) {
            State state = completeness.of(period);
            boolean isLast = last.filter(period::equals).isPresent();
            if (isLast
                    && lastPeriod == LastPeriod.INCOMPLETE
                    && actuals.windows().position(actuals.raw().table().last())
                            < actuals.windows().to(period)) {
                incomplete.add(period);
            } else if (state == State.COMPLETE || (state != State.NO_ROWS && lastPeriod == LastPeriod.COMPLETE)) {
                scored.add(period);
            } else if (state != State.NO_ROWS) {
                incomplete.add(period);
                notices.add(
                        period.text() + " is incomplete, as its rows " + (state == State.STARTS_LATE ? "start" : "end")
                                + " on " + completeness.edge(period) + ", and was not scored." + SCORE_ANYWAY);
            }
        }
    }

    private NavigableMap<Period, Balance> balances(RawSeries.Rule tried, Execution execution) {
        NavigableMap<Period, Balance> balances = new TreeMap<>();
        for (int series : forecasts.bottom()) {
            execution.checkCancelled();
            NavigableMap<Period, Point> latest = Run.newest(forecasts.runs(series));
            latest.keySet().retainAll(scored);
            List<Period> periods = List.copyOf(latest.keySet());
            double[] values = actuals.values(actuals.placeOf(series), periods, tried);
            int i = 0;
            for (Point point : latest.values()) {
                double actual = values[i++];
                if (!Double.isNaN(actual)) {
                    balances.computeIfAbsent(point.period(), unseen -> new Balance())
                            .add(point, actual);
                }
            }
        }
        return balances;
    }

    /** Between the sizes of the actuals and of the forecasts, as a logarithm; NaN without any. */
    private static double distance(Map<Period, Balance> balances) {
        return Math.abs(Math.log(balances.values().stream()
                        .mapToDouble(Balance::actual)
                        .sum()
                / balances.values().stream().mapToDouble(Balance::forecast).sum()));
    }

    /** With a row for each period the times tell nothing. Periods that are not booked yet may stand there as zeros. */
    private void judgeBySize(NavigableMap<Period, Balance> balances) {
        long end = actuals.windows().position(actuals.raw().table().last());
        if (balances.isEmpty()
                || end >= actuals.windows().to(forecasts.periods().last())) {
            return;
        }
        List<Period> empty = balances.descendingMap().entrySet().stream()
                .takeWhile(entry ->
                        entry.getValue().actual() == 0 && entry.getValue().looksIncomplete())
                .map(Map.Entry::getKey)
                .toList();
        if (!empty.isEmpty()) {
            notices.add("The actuals have only zeros in "
                    + empty.get(empty.size() - 1).upTo(empty.get(0)) + ", which was taken as not yet booked."
                    + SCORE_ANYWAY);
            empty.forEach(scored::remove);
            empty.forEach(balances::remove);
        }
        Map.Entry<Period, Balance> last = balances.lastEntry();
        Map.Entry<Period, Balance> before = last == null ? null : balances.lowerEntry(last.getKey());
        if (last != null
                && last.getValue().looksIncomplete()
                && (before == null || !before.getValue().looksIncomplete())) {
            notices.add(last.getKey().text() + " looks incomplete, and was not scored: \""
                    + actuals.raw().valueName() + "\" comes to only "
                    + Words.percent(last.getValue().actual() / last.getValue().forecast()) + " of the forecast."
                    + SCORE_ANYWAY);
            scored.remove(last.getKey());
            incomplete.add(last.getKey());
            balances.remove(last.getKey());
        }
    }

    private void noteDoubts(Map<Period, Balance> balances) {
        if (forecasts.gridIsGuessed()) {
            notices.add("The forecasts have a single date, and were taken as "
                    + forecasts.grid().frequency().describe()
                    + ". \"Add the origin\" in the node that makes them settles it.");
        }
        if (distance(balances) > Math.log(OTHER_QUANTITY)
                && Double.isFinite(distance(balances))
                && balances.values().stream().anyMatch(Balance::isBeyondChance)) {
            notices.add("The actuals are of quite another size than the forecasts. Check that \""
                    + actuals.raw().valueName() + "\" is what was forecast, and that both tables are whole.");
        }
        if (balances.isEmpty() && incomplete.isEmpty()) {
            notices.add("Nothing could be scored. The forecasts are for "
                    + forecasts.periods().first().upTo(forecasts.periods().last())
                    + ", and the actuals have no values there.");
        }
    }

    RawSeries.Rule rule() {
        return rule;
    }

    /** The periods of the forecasts that are scored. */
    NavigableSet<Period> scored() {
        return scored;
    }

    NavigableSet<Period> incomplete() {
        return incomplete;
    }

    /** Also for a period of the history, which no forecast has. */
    boolean isComplete(Period period) {
        return forecasts.periods().contains(period)
                ? scored.contains(period)
                : completeness.of(period) == State.COMPLETE;
    }

    /** What the planner should know before reading the figures. */
    List<String> notices() {
        return notices;
    }
}
