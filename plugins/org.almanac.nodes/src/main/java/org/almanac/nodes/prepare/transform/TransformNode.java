package org.almanac.nodes.prepare.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.nodes.analysis.Report;
import org.almanac.nodes.analysis.SeriesRows;
import org.almanac.nodes.analysis.Survey;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.RowGroups;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.view.Tone;

/** Transforms series, and takes series and forecasts back. */
public final class TransformNode implements Node<TransformSettings> {
    private static final int WAY_BACK = 1;

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "series-transform",
                        "Series Transform",
                        Folder.PREPARE,
                        "Takes logs, Box-Cox transforms, differences, scalings and lags of each series, and goes back again.")
                .withParagraphs(
                        "The steps are taken in this order: log or Box-Cox, differences, scaling, lag columns. The points at the start that differencing uses up are dropped. Regressors are passed on unchanged, and other columns are left out.",
                        "To go back, add a second Series Transform, set its direction, and connect the table to restore and this node's way back. It restores the value column, a Learner's fitted values and residuals, and the forecasts, bounds and actual values of a forecast table. Other columns pass unchanged.",
                        "After a log or Box-Cox transform, restored forecasts are medians. After differencing, bounds are exact only for the first step, or the first season if all differences are seasonal; later ones are left empty. Learners can transform and difference by themselves, and then give all intervals.")
                .withKeywords("log", "Box-Cox", "difference", "normalize", "min-max", "lag", "inverse", "time series")
                .withInputs(
                        Port.table(
                                "Series",
                                "A long table of keys, time, value and any regressors; or, to go back, transformed series or their forecasts."),
                        Port.table("Way back", "To go back: the second output of the node that transformed the series.")
                                .optional())
                .withOutputs(
                        Port.table("Series", "The transformed or restored table."),
                        Port.table(
                                "Way back", "The original values, and what was done to them. Empty when going back."),
                        Port.table("Status", "For each series what was done, or why it could not be."))
                .withView("Each series before and after, and how well each Box-Cox lambda suits it.");
    }

    @Override
    public Class<TransformSettings> settingsType() {
        return TransformSettings.class;
    }

    @Override
    public List<PortSpec> configure(TransformSettings settings, InputSpecs inputs) {
        Optional<TableSpec> wayBack = inputs.optionalTable(WAY_BACK);
        if (wayBack.isPresent() != (settings.direction() == TransformSettings.Direction.BACK)) {
            throw new DataException(
                    wayBack.isPresent()
                            ? "A way back is connected, but the direction is to transform. Set the direction to go back, or disconnect it."
                            : "To go back, connect the second output of the Series Transform that transformed the series.");
        }
        if (wayBack.isPresent()) {
            RestoredColumns columns = RestoredColumns.find(inputs.table(0), WayBack.layout(wayBack.get()));
            List<Column> keys = Arrays.stream(columns.keys())
                    .mapToObj(inputs.table(0)::column)
                    .toList();
            return List.of(columns.spec(), wayBack.get(), statusSpec(new TableSpec(keys)));
        }
        SeriesRows output = SeriesRows.of(inputs.table(0), settings.forward().columns());
        SeriesLayout layout = output.layout();
        List<Column> lags = settings.forward().lags().stream()
                .map(lag -> Column.number(layout.value().name() + "_lag_" + lag))
                .toList();
        return List.of(output.spec().plus(lags), WayBack.spec(layout), statusSpec(layout.keySpec()));
    }

    private static TableSpec statusSpec(TableSpec keys) {
        return keys.plus(Column.text("transform")).plus(WayBack.RECIPE).plus(Outcome.STATUS, Outcome.MESSAGE);
    }

    @Override
    public Result execute(TransformSettings settings, Inputs inputs, Execution execution) {
        List<PortSpec> specs = configure(settings, inputs.specs());
        if (settings.direction() == TransformSettings.Direction.BACK) {
            return restore(inputs.table(0), inputs.table(WAY_BACK), specs, execution);
        }
        SeriesRows output =
                SeriesRows.of(inputs.table(0).spec(), settings.forward().columns());
        Result result = new Survey("Transforms", specs, execution)
                .over(
                        SeriesTable.read(inputs.table(0), output.layout(), execution),
                        "Transforming",
                        "transformed",
                        series -> new Transformed(series, settings.forward()).report(output));
        return warnOfNotes(result, execution, "were not transformed quite as asked");
    }

    private static Result restore(Table table, Table wayBack, List<PortSpec> specs, Execution execution) {
        SeriesLayout layout = WayBack.layout(wayBack.spec());
        SeriesTable originals = SeriesTable.read(wayBack, layout, execution);
        RestoredColumns columns = RestoredColumns.find(table.spec(), layout);
        TimeColumn times = TimeColumn.read(new WatchedTable(table, execution), columns.time(), "");
        RowGroups groups = RowGroups.read(table, columns.keys(), execution);
        // These rows keep their own column order, so they do not go through the survey, which puts keys first.
        TableWriter restored = execution.newTable(columns.spec());
        Survey survey = new Survey("Back to the original scale", specs.subList(1, specs.size()), execution);
        new SeriesPass<Restored>(execution, (series, result) -> {
                    result.rows().forEach(restored::add);
                    survey.add(series.key(), series.label(), Outcome.of(() -> report(result)));
                })
                .onFailure((series, problem) -> survey.add(series.key(), series.label(), Outcome.failed(problem)))
                .over(
                        groups.count(),
                        groups::byteCount,
                        "Restoring",
                        i -> Attempt.of(groups.key(i), SeriesTable.label(groups.key(i), layout), () -> {
                            int index = originals
                                    .find(groups.key(i))
                                    .orElseThrow(
                                            () -> new DataException(
                                                    "The way back has no series with this key. Connect the one that was made with this table."));
                            return new Restored(originals.get(index), groups.rows(i), columns, times);
                        }));
        Result rest = survey.finish("restored");
        Result result = Result.of(restored.finish(), rest.table(0), rest.table(1))
                .withView(rest.view().orElseThrow());
        return warnOfNotes(result, execution, "could not be restored in full");
    }

    private static Report report(Restored series) {
        Row status = Row.of(series.recipe().label())
                .concat(WayBack.cells(series.recipe()))
                .plus(Outcome.OK, String.join(" ", series.notes()));
        boolean whole = series.notes().isEmpty();
        return new Report(
                whole ? "Restored" : "Restored in part",
                whole ? Tone.PLAIN : Tone.WARNING,
                List.of(List.of(), List.of(status)),
                series::blocks);
    }

    private static Result warnOfNotes(Result result, Execution execution, String what) {
        Table status = result.table(2);
        int message = status.spec().size() - 1;
        List<String> notes = new ArrayList<>();
        status.forEach(row -> {
            if (row.text(message - 1).equals(Outcome.OK) && !row.text(message).isEmpty()) {
                notes.add(row.text(message));
            }
        });
        if (!notes.isEmpty()) {
            execution.warn(notes.size() + " of " + status.rowCount() + " series " + what + ". " + notes.get(0));
        }
        return result;
    }
}
