package org.almanac.nodes.evaluate.scorer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.scoring.Entries;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.evaluate.scoring.ForecastPoint;
import org.almanac.nodes.evaluate.scoring.ForecastPoints;
import org.almanac.nodes.evaluate.scoring.Score;
import org.almanac.nodes.evaluate.scoring.ScorePage;
import org.almanac.nodes.evaluate.scoring.Scoreboard;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Page;

/** One execution of the Scorer. */
final class Scoring {
    private final ScorerSettings settings;
    private final List<Double> levels;
    private final Execution execution;
    private final ScoreRows rows;
    private final TableWriter scores;
    private final TableWriter winners;
    private final Scoreboard pooled;
    private final ScorePage page;
    private final ForecastPoints points;
    private final LevelScores byLevel;
    private int lastStep;

    Scoring(
            ScorerSettings settings,
            ForecastLayout layout,
            ForecastPoints points,
            boolean withLevels,
            Execution execution) {
        this.settings = settings;
        this.levels = layout.levels();
        this.execution = execution;
        this.rows = new ScoreRows(settings, layout);
        this.points = points;
        this.byLevel = new LevelScores(points.totals(), levels);
        TableWriter scoreTable = execution.newTable(rows.scoreSpec(withLevels));
        TableWriter winnerTable = execution.newTable(rows.winnerSpec(withLevels));
        int keys = layout.keys().size();
        this.scores = withLevels && settings.bySeries() ? byLevel.withLevels(scoreTable, keys) : scoreTable;
        this.winners = withLevels ? byLevel.withLevels(winnerTable, keys) : winnerTable;
        this.pooled = settings.newBoard(levels);
        this.page = new ScorePage("Forecast scores", levels, settings.measure());
    }

    Result run(HistoryScales scales) {
        new SeriesPass<List<Score.Entry>>(execution, this::add)
                .failedRowsTo(winners, rows.winnerSpec(false))
                .onFailure((series, problem) -> page.failedSeries(series.label(), problem))
                .over(
                        points.count(),
                        i -> 0,
                        "Scoring",
                        i -> Attempt.of(points.key(i), points.label(i), () -> {
                            Map<String, List<ForecastPoint>> all = points.get(i);
                            Map<String, List<ForecastPoint>> byModel =
                                    settings.commonOnly() ? ForecastPoints.common(all) : all;
                            return Entries.of(byModel, settings.baselineName(), scales.of(points.totals(), i, byModel));
                        }))
                .warn("scored");
        checkModels();
        checkHorizons();
        if (!settings.bySeries()) {
            rows.scores(Row.of(), pooled).forEach(scores::add);
        }
        Page view = page.finish();
        byLevel.blocks().forEach(view::overview);
        return Result.of(scores.finish(), winners.finish()).withView(view);
    }

    private void add(SeriesPass.Series series, List<Score.Entry> entries) {
        Row key = series.key();
        boolean isPooled = byLevel.isPooled(series.index());
        byLevel.add(series.index(), entries);
        entries.forEach(entry -> lastStep = Math.max(lastStep, entry.point().step()));
        Scoreboard board = settings.newBoard(levels).addAll(entries);
        rows.winners(key, board).forEach(winners::add);
        if (settings.bySeries()) {
            rows.scores(
                            key,
                            settings.byModel()
                                    ? board
                                    : settings.newBoard(levels).addPooled(entries))
                    .forEach(scores::add);
        } else if (isPooled && settings.byModel()) {
            pooled.addAll(entries);
        } else if (isPooled) {
            pooled.addPooled(entries);
        }
        page.series(series.label(), entries, "", ArrayList::new, isPooled);
    }

    private void checkHorizons() {
        int longest = Collections.max(settings.horizons());
        if (settings.steps() == ScorerSettings.Steps.HORIZONS && lastStep > 0 && longest > lastStep) {
            execution.warn("No forecast beyond step " + lastStep + " was scored, so the horizon " + longest
                    + " covers only the steps up to there. Forecast further, or shorten \"Horizons\".");
        }
    }

    private void checkModels() {
        List<String> models =
                page.standings().stream().map(Scoreboard.Standing::model).toList();
        if (!settings.baseline().isBlank() && !models.isEmpty() && !models.contains(settings.baselineName())) {
            throw new DataException("No model is named \"" + settings.baselineName() + "\". Set \"Baseline model\""
                    + " to one of: " + String.join(", ", models) + ".");
        }
        if (page.isUneven()) {
            execution.warn(ScorePage.UNEVEN);
        }
    }
}
