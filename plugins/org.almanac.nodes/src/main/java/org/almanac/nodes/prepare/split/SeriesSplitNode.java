package org.almanac.nodes.prepare.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.text.NumberColumn;
import org.almanac.nodes.time.Moment;
import org.jspecify.annotations.Nullable;

/** Splits each series into a training part and a later test part. */
public final class SeriesSplitNode implements Node<SplitSettings> {
    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "series-split",
                        "Series Split",
                        Folder.PREPARE,
                        "Holds back the end of each series, to test forecasts on data that the model has not seen.")
                .withParagraphs(
                        "Connect the training part to a Learner, and the test part to the Forecast Scorer. Rows keep"
                                + " their order and all their columns.",
                        "Nothing of the test part leaks into the training part: gaps that Series Builder filled with"
                                + " the help of later values are filled again from the training part alone.",
                        "A series that is too short or cannot be read stays whole in the training part, and the report"
                                + " says so.")
                .withKeywords("partition", "holdout", "train", "test", "validation")
                .withInputs(Port.table("Series", "Regular series, such as those from Series Builder."))
                .withOutputs(
                        Port.table("Training part", "The earlier rows of each series."),
                        Port.table("Test part", "The later rows of each series."),
                        Port.table(
                                "Report",
                                "For each series its status, its points in each part, and where it was cut."));
    }

    @Override
    public Class<SplitSettings> settingsType() {
        return SplitSettings.class;
    }

    @Override
    public List<PortSpec> configure(SplitSettings settings, InputSpecs inputs) {
        SeriesLayout layout =
                SeriesLayout.resolve(inputs.table(0), settings.columns().columns());
        TableSpec part = partSpec(inputs.table(0), layout);
        return List.of(part, part, reportSpec(layout));
    }

    @Internal
    @Override
    public boolean passesRowsOn() {
        return true;
    }

    /** The input's columns, with the roles that were settled on here. */
    private static TableSpec partSpec(TableSpec input, SeriesLayout layout) {
        TableSpec settled = layout.spec();
        return new TableSpec(input.columns().stream()
                .map(column -> settled.find(column.name())
                        .orElse(
                                Role.REGRESSOR.marks(column) || Role.FILLED.marks(column)
                                        ? column
                                        : Role.unmarked(column)))
                .toList());
    }

    private static TableSpec reportSpec(SeriesLayout layout) {
        return layout.keySpec()
                .plus(
                        Outcome.STATUS,
                        Outcome.MESSAGE,
                        Column.integer("training_points"),
                        Column.integer("test_points"),
                        Column.of("test_start", layout.time().type()));
    }

    @Override
    public Result execute(SplitSettings settings, Inputs inputs, Execution execution) {
        Table input = inputs.table(0);
        SeriesLayout layout =
                SeriesLayout.resolve(input.spec(), settings.columns().columns());
        SeriesTable table = SeriesTable.read(input, layout, execution);
        ToIntFunction<KeyedSeries> rule = Cut.rule(settings, table);
        List<Optional<Cut>> cuts = new ArrayList<>();
        TableWriter report = execution.newTable(reportSpec(layout));
        boolean atTime = settings.splitBy() == SplitSettings.Rule.FROM_TIME;
        new SeriesPass<Cut>(execution, (series, cut) -> {
                    cuts.add(Optional.of(cut));
                    report.add(series.key().concat(reportCells(cut)));
                })
                .fallingShort(Cut::note)
                .onFailure((series, problem) -> cuts.add(Optional.empty()))
                .failedRowsTo(report, reportSpec(layout))
                .over(table, "Splitting", series -> Cut.of(series, rule.applyAsInt(series), atTime))
                .warn("split");
        TableWriter training = execution.newTable(partSpec(input.spec(), layout));
        TableWriter test = execution.newTable(partSpec(input.spec(), layout));
        distribute(new WatchedTable(input, execution), table, cuts, training, test);
        return Result.of(training.finish(), test.finish(), report.finish());
    }

    private static Row reportCells(Cut cut) {
        return Row.of(
                cut.note().isEmpty() ? Outcome.OK : Outcome.FAILED,
                cut.message(),
                cut.training(),
                cut.test(),
                cut.test() == 0 ? null : cut.axis().cell(cut.training()));
    }

    /** Text times and numbers are rewritten, as a short part alone may not show how they are spelled. */
    private static void distribute(
            Table input, SeriesTable table, List<Optional<Cut>> cuts, TableWriter training, TableWriter test) {
        SeriesLayout layout = table.layout();
        TableSpec spec = input.spec();
        int[] keyColumns = layout.keyPositions(spec);
        int timeColumn = spec.indexOf(layout.time().name());
        int valueColumn = spec.indexOf(layout.value().name());
        NumberColumn values = NumberColumn.read(input, valueColumn);
        input.forEach(row -> {
            Moment time = table.time().moment(row);
            if (time == null) {
                return;
            }
            Optional<Cut> cut = cuts.get(table.find(row.select(keyColumns)).orElseThrow());
            int point = cut.map(own -> (int) own.axis().nearest(time)).orElse(0);
            double value = values.value(row);
            @Nullable Object[] cells = row.cells().toArray();
            cells[valueColumn] = cut.map(own -> own.known(point, value)).orElse(value);
            if (layout.time().type() == ColumnType.TEXT) {
                cells[timeColumn] = cut.filter(own -> !time.isZoned())
                        .map(own -> own.axis().cell(point))
                        .orElseGet(() -> table.time().spelling().text(time));
            }
            (cut.isPresent() && point >= cut.get().training() ? test : training).add(Row.of(cells));
        });
    }
}
