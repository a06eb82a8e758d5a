package org.almanac.nodes.evaluate.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** The actual values outside the widest interval, of one series or of all: how many for each model, and which. */
final class OutsideBlocks {
    private final List<Double> levels;
    private final Map<String, IntervalMisses> byModel = new LinkedHashMap<>();
    private final OutsidePoints points = new OutsidePoints();

    OutsideBlocks(List<Double> levels) {
        this.levels = levels;
    }

    /** @param series empty on the series' own sheet */
    OutsideBlocks addAll(String series, List<Score.Entry> entries) {
        if (levels.isEmpty()) {
            return this;
        }
        double level = Collections.max(levels);
        int widest = 2 * levels.indexOf(level);
        for (Score.Entry entry : entries) {
            ForecastPoint point = entry.point();
            double lower = point.bounds()[widest];
            double upper = point.bounds()[widest + 1];
            byModel.computeIfAbsent(point.model(), unseen -> new IntervalMisses(level))
                    .add(point.actual(), lower, upper);
            if (point.actual() < lower || point.actual() > upper) {
                points.add(new OutsidePoints.Miss(
                        series,
                        point.model(),
                        point.time().toString(),
                        point.forecast(),
                        lower,
                        upper,
                        point.actual()));
            }
        }
        return this;
    }

    /** Empty if all lie inside. */
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        byModel.values().stream()
                .findFirst()
                .flatMap(any -> points.grid(any.title()))
                .ifPresent(grid -> {
                    blocks.add(grid);
                    byModel.forEach((model, misses) -> {
                        String text = (byModel.size() > 1 ? model + ": " : "") + misses.sentence();
                        blocks.add(misses.areTooMany() ? Text.notice(Tone.WARNING, text) : Text.note(text));
                    });
                });
        return blocks;
    }
}
