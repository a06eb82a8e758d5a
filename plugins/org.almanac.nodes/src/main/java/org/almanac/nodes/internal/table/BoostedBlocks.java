package org.almanac.nodes.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.internal.boosted.BoostedModel;
import org.almanac.core.internal.boosted.BoostedSpec;
import org.almanac.core.internal.boosted.BoostedTrees;
import org.almanac.core.internal.boosted.Explanation;
import org.almanac.core.internal.boosted.Importance;
import org.almanac.core.model.Future;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** What views show of boosted trees: which inputs matter, overall and for each step of a forecast. */
public final class BoostedBlocks {
    private static final int MOST_PARTS = 4;
    private static final int MOST_STEPS = 60;
    private static final int LONGEST_BAR = 30;

    private BoostedBlocks() {}

    public static List<Block> overview(BoostedTrees trees) {
        BoostedTrees.Report report = trees.report();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Facts()
                .add("Series", report.series())
                .add("Training rows", report.rows())
                .add("Steps learned", trees.horizon())
                .add("Trees", trees.forest().trees().size()));
        if (report.points() < BoostedSpec.ENOUGH_POINTS) {
            blocks.add(Text.notice(
                    Tone.WARNING,
                    "The table has only " + report.points() + " observations, which is little for trees to learn from."
                            + " Compare the model with others in Backtest."));
        }
        blocks.add(
                Text.paragraph(
                        "Each forecast starts from a baseline: the series' level, its seasons and its own"
                                + " response to the regressors. The trees correct it. The table shows how far each input moves forecasts from the level, in both steps together."));
        Grid grid = new Grid("Which inputs matter", "Input", "Share %", "");
        for (Importance importance : report.importances()) {
            double relative = importance.share() / report.importances().get(0).share();
            grid.row(
                    importance.input(), 100 * importance.share(), "█".repeat((int) Math.round(LONGEST_BAR * relative)));
        }
        blocks.add(grid);
        return blocks;
    }

    /** Nothing for a forecast that owes nothing to the trees. */
    public static List<Block> explanation(BoostedModel model, Future future, TimeAxis axis) {
        return model.explain(future).stream()
                .<Block>map(parts -> grid(parts, axis, model.series().length()))
                .toList();
    }

    private static Grid grid(Explanation explanation, TimeAxis axis, int origin) {
        List<Explanation.Part> shown =
                explanation.parts().stream().limit(MOST_PARTS).toList();
        List<String> header = new ArrayList<>(List.of("Time", "Baseline"));
        shown.forEach(part -> header.add("+ " + part.input()));
        header.addAll(List.of("+ All else", "= Forecast"));
        Grid grid = new Grid("What the trees' forecast from " + axis.label(origin - 1) + " is made of", header);
        for (int step = 0; step < Math.min(MOST_STEPS, explanation.points().length); step++) {
            List<Object> cells = new ArrayList<>(
                    List.of(axis.label(origin + step), explanation.baseline()[step]));
            double rest = explanation.points()[step] - explanation.baseline()[step];
            for (Explanation.Part part : shown) {
                cells.add(part.values()[step]);
                rest -= part.values()[step];
            }
            cells.addAll(List.of(rest, explanation.points()[step]));
            grid.row(cells.toArray());
        }
        return grid;
    }
}
