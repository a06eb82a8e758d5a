package org.almanac.nodes.internal.embed;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.model.FittedModel;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.learn.ModelSummary;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;
import org.jspecify.annotations.Nullable;

/** One series in the view of a model port: its row in the overview, and its sheet. */
final class SeriesSummary {
    static final List<String> HEADER =
            List.of("Series", "Form", "Start", "End", "Observations", "Periods", "AICc", "RMSE", "MAE", "MAPE");

    private static final List<String> FIGURES = List.of("observations", "periods", "aicc", "rmse", "mae", "mape");
    private static final TableSpec SUMMARY = new TableSpec(ModelSummary.COLUMNS);

    private SeriesSummary() {}

    /** @param value names a series without keys */
    static void add(SeriesModel stored, String value, Grid overview, Page page) {
        String label = SeriesTable.label(stored.key(), value);
        Outcome<FittedModel> restored = Outcome.of(() -> stored.requireFit().restore());
        if (restored.value().isEmpty()) {
            @Nullable Object[] cells = new Object[HEADER.size()];
            cells[0] = label;
            cells[1] = Grid.toned(Tone.BAD, "Failed");

            overview.seriesRow(label, cells);
            page.failedSeries(label, restored.problem());
            return;
        }
        FittedModel model = restored.value().get();
        TimeAxis axis = stored.requireFit().axis();
        Row summary = ModelSummary.of("", model);
        Row figures = Row.of(
                        label,
                        model.name(),
                        axis.label(0),
                        axis.label(model.series().length() - 1))
                .concat(summary.select(
                        FIGURES.stream().mapToInt(SUMMARY::indexOf).toArray()));
        String message = summary.text(SUMMARY.indexOf(Outcome.MESSAGE.name()));
        overview.seriesRow(label, figures.cells().toArray());
        page.series(label, model.name(), false, () -> sheet(figures, axis, message, model));
    }

    private static List<Block> sheet(Row figures, TimeAxis axis, String message, FittedModel model) {
        Facts facts = new Facts().add("Frequency", axis.describe());
        for (int i = 1; i < figures.size(); i++) {
            Object figure = figures.get(i);
            if (figure != null && !figure.toString().isEmpty()) {
                facts.add(HEADER.get(i), figure);
            }
        }
        List<Block> blocks = new ArrayList<>(List.of(facts));
        if (!message.isEmpty()) {
            blocks.add(Text.notice(Tone.PLAIN, message));
        }
        if (!model.coefficients().isEmpty()) {
            blocks.add(ModelSummary.coefficients(model.coefficients()));
        }
        return blocks;
    }
}
