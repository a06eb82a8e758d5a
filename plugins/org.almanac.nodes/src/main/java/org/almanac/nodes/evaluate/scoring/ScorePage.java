package org.almanac.nodes.evaluate.scoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.almanac.core.evaluate.Measure;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** A view with the scores of each series and, where there are several, of all together. */
public final class ScorePage {
    public static final String UNEVEN = "The models were scored on different numbers of points, so their ranks may be"
            + " unfair. Skill is not affected, as it compares the same points.";
    private static final String LEGEND = "MASE is the error relative to repeating last season's value in the history."
            + " Skill is the share of the baseline's error that a model removes. Coverage is the share of actual values"
            + " inside an interval, in per cent. MAE and RMSE are in the units of the series, so over several series the large ones weigh most.";

    private final List<Double> levels;
    private final Optional<Measure> rankBy;
    private final Page page;
    private final ScoreBlocks overall;
    private final OutsideBlocks outside;
    private final Map<String, Integer> wins = new HashMap<>();
    private int scored;

    public ScorePage(String title, List<Double> levels, Optional<Measure> rankBy) {
        this.levels = levels;
        this.rankBy = rankBy;
        this.page = new Page(title);
        this.overall = new ScoreBlocks(levels, rankBy);
        this.outside = new OutsideBlocks(levels);
    }

    /** A warning that is not empty flags the series. The leading blocks stand above its scores. */
    public void series(String label, List<Score.Entry> entries, String warning, Supplier<List<Block>> leading) {
        series(label, entries, warning, leading, true);
    }

    /** @param pooled whether it counts towards the scores of all together */
    @Internal
    public void series(
            String label, List<Score.Entry> entries, String warning, Supplier<List<Block>> leading, boolean pooled) {
        ScoreBlocks own = new ScoreBlocks(levels, rankBy).addAll(entries);
        List<String> best = own.standings().stream()
                .filter(standing -> standing.rank() == 1)
                .map(Scoreboard.Standing::model)
                .toList();
        if (pooled) {
            scored++;
            overall.addAll(entries);
            outside.addAll(label, entries);
            best.forEach(model -> wins.merge(model, 1, Integer::sum));
        }
        page.series(
                label,
                best.isEmpty() ? "Nothing to score" : "Best: " + String.join(", ", best),
                !warning.isEmpty(),
                () -> {
                    List<Block> blocks = new ArrayList<>(
                            warning.isEmpty() ? List.of() : List.of(Text.notice(Tone.WARNING, warning)));
                    blocks.addAll(leading.get());
                    blocks.addAll(own.blocks(List.of()));
                    blocks.addAll(new OutsideBlocks(levels).addAll("", entries).blocks());
                    blocks.add(Text.paragraph(LEGEND));
                    return blocks;
                });
    }

    public void failedSeries(String label, String problem) {
        page.failedSeries(label, problem);
    }

    /** Over all series so far. */
    public List<Scoreboard.Standing> standings() {
        return overall.standings();
    }

    public boolean isUneven() {
        return standings().stream()
                        .map(standing -> standing.score().accuracy().count())
                        .distinct()
                        .count()
                > 1;
    }

    public Page finish() {
        if (scored > 1) {
            if (isUneven()) {
                page.overview(Text.notice(Tone.WARNING, UNEVEN));
            }
            overall.blocks(List.of(
                            new ScoreBlocks.Figure("Series won", standing -> wins.getOrDefault(standing.model(), 0))))
                    .forEach(page::overview);
            outside.blocks().forEach(page::overview);
            page.overview(Text.paragraph(LEGEND));
        }
        return page;
    }
}
