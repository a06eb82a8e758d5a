package org.almanac.nodes.evaluate.scorer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.almanac.core.evaluate.Measure;
import org.almanac.nodes.evaluate.scoring.Score;
import org.almanac.nodes.evaluate.scoring.Scoreboard;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.internal.totals.Totals;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Text;

/** Keeps the levels of a table with totals apart, as scoring them together would count every sale several times. */
final class LevelScores {
    private final Totals totals;
    private final List<Double> intervals;
    private final String finest;
    private final Map<String, Scoreboard> boards = new LinkedHashMap<>();

    LevelScores(Totals totals, List<Double> intervals) {
        this.totals = totals;
        this.intervals = intervals;
        finest = IntStream.range(0, totals.count())
                .filter(series -> !totals.isTotal(series))
                .mapToObj(totals::level)
                .findFirst()
                .orElseGet(() -> totals.level(totals.count() - 1));
    }

    /** Whether the series counts towards the scores over all series. */
    boolean isPooled(int series) {
        return !totals.isTotal(series) || totals.level(series).equals(finest);
    }

    void add(int series, List<Score.Entry> entries) {
        if (totals.hasTotals()) {
            boards.computeIfAbsent(totals.level(series), unseen -> Scoreboard.overAllSteps(intervals))
                    .addAll(entries);
        }
    }

    /** Ends each row, which starts with a key, with its level. */
    TableWriter withLevels(TableWriter table, int keyCount) {
        return TotalColumns.withLevels(
                table, keyCount, key -> totals.level(totals.find(key).orElseThrow()));
    }

    List<Block> blocks() {
        if (boards.size() <= 1) {
            return List.of();
        }
        List<String> header = new ArrayList<>(List.of("Level", "Model", "MASE", "WAPE"));
        intervals.forEach(level -> header.add("Coverage " + ForecastColumns.levelText(level)));
        Grid grid = new Grid("Scores at each level", header);
        boards.forEach((level, board) -> board.scores(Scoreboard.ALL_STEPS).forEach((model, score) -> {
            List<Object> cells = new ArrayList<>(List.of(
                    level,
                    model,
                    score.accuracy().value(Measure.MASE),
                    score.accuracy().value(Measure.WAPE)));
            score.intervals().forEach(interval -> cells.add(interval.coverage()));
            grid.row(cells.toArray());
        }));
        return List.of(
                grid, Text.note("The leaderboard covers only the level \"" + finest + "\", so nothing counts twice."));
    }
}
