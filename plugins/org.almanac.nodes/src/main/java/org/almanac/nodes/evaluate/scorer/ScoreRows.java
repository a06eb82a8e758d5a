package org.almanac.nodes.evaluate.scorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.almanac.core.evaluate.Accuracy;
import org.almanac.core.evaluate.IntervalAccuracy;
import org.almanac.core.evaluate.Measure;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.evaluate.scoring.Scoreboard;
import org.almanac.nodes.evaluate.scoring.Scoreboard.Standing;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;

/** The columns and rows of the Scorer's two tables. */
record ScoreRows(ScorerSettings settings, ForecastLayout layout) {
    TableSpec scoreSpec(boolean withLevels) {
        List<Column> columns = new ArrayList<>(stepColumn());
        if (settings.byModel()) {
            columns.addAll(List.of(
                    Column.text(ForecastColumns.MODEL),
                    Column.integer("rank"),
                    Column.text("ranked_by"),
                    Column.number("skill")));
        }
        for (Measure measure : Measure.values()) {
            columns.add(Column.number(name(measure)));
        }
        for (double level : layout.levels()) {
            columns.add(Column.number("coverage_" + ForecastColumns.levelText(level)));
            columns.add(Column.number("winkler_" + ForecastColumns.levelText(level)));
        }
        columns.addAll(
                List.of(Column.integer("points"), Column.integer("zero_actuals"), Column.integer("unscaled_points")));
        if (withLevels && settings.bySeries()) {
            columns.add(Column.text(TotalColumns.LEVEL));
        }
        return (settings.bySeries() ? layout.keySpec() : TableSpec.of()).plus(columns);
    }

    List<Row> scores(Row key, Scoreboard board) {
        List<Row> rows = new ArrayList<>();
        for (int group : board.groups()) {
            for (Standing standing : board.standings(group, settings.measure())) {
                Row row = withStep(key, group);
                if (settings.byModel()) {
                    Integer rank = Double.isNaN(standing.value()) ? null : standing.rank();
                    row = row.plus(
                            standing.model(),
                            rank,
                            name(standing.measure()),
                            standing.score().skill(standing.measure()));
                }
                rows.add(row.concat(figures(standing)));
            }
        }
        return rows;
    }

    private static Row figures(Standing standing) {
        Accuracy accuracy = standing.score().accuracy();
        List<Object> cells = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            cells.add(accuracy.value(measure));
        }
        for (IntervalAccuracy intervals : standing.score().intervals()) {
            cells.add(intervals.coverage());
            cells.add(intervals.meanWinkler());
        }
        return Row.of(cells.toArray()).plus(accuracy.count(), accuracy.zeroActuals(), accuracy.unscaled());
    }

    TableSpec winnerSpec(boolean withLevels) {
        TableSpec spec = layout.keySpec()
                .plus(stepColumn())
                .plus(
                        Column.text("winner"),
                        Column.text("ranked_by"),
                        Column.number("score"),
                        Column.number("skill"),
                        Column.text("runner_up"),
                        Column.number("runner_up_score"),
                        Outcome.STATUS,
                        Outcome.MESSAGE);
        return withLevels ? spec.plus(Column.text(TotalColumns.LEVEL)) : spec;
    }

    List<Row> winners(Row key, Scoreboard board) {
        return board.groups().stream()
                .map(group -> winner(withStep(key, group), board.standings(group, settings.measure())))
                .toList();
    }

    private static Row winner(Row start, List<Standing> standings) {
        Standing best = standings.get(0);
        if (Double.isNaN(best.value())) {
            return noWinner(
                    start,
                    best.measure().title() + " is undefined here, as the actual values are zero or there"
                            + " is no history to scale by. Rank by another measure.");
        }
        String tied = standings.stream()
                .skip(1)
                .filter(other -> other.rank() == 1)
                .map(Standing::model)
                .collect(Collectors.joining(", "));
        Row row = start.plus(
                best.model(), name(best.measure()), best.value(), best.score().skill(best.measure()));
        row = standings.size() > 1
                ? row.plus(standings.get(1).model(), standings.get(1).value())
                : row.plus(null, null);
        return row.plus(Outcome.OK, tied.isEmpty() ? "" : "Tied with " + tied + ".");
    }

    private static Row noWinner(Row start, String problem) {
        return start.plus(null, null, null, null, null, null, Outcome.FAILED, problem);
    }

    private List<Column> stepColumn() {
        return switch (settings.steps()) {
            case ALL -> List.of();
            case EACH -> List.of(Column.integer(ForecastColumns.STEP));
            case HORIZONS -> List.of(Column.integer("horizon"));
        };
    }

    private Row withStep(Row key, int group) {
        return settings.steps() == ScorerSettings.Steps.ALL ? key : key.plus(group);
    }

    private static String name(Measure measure) {
        return measure.name().toLowerCase(Locale.ROOT);
    }
}
