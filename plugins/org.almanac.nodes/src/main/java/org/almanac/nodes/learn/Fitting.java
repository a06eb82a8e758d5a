package org.almanac.nodes.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.core.internal.table.TableModel;
import org.almanac.core.internal.table.TableModelSpec;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.internal.table.CommonClock;
import org.almanac.nodes.internal.table.TablePasses;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.modelport.ModelPortSpec;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Page;
import org.jspecify.annotations.Nullable;

/** One execution of a Learner: fits every series and fills the four outputs and the view. */
record Fitting(
        ModelSpec spec,
        String modelName,
        SeriesLayout layout,
        List<FittedColumn> extraColumns,
        BiFunction<FittedModel, TimeAxis, List<Block>> familyBlocks,
        Function<TableModel, List<Block>> tableBlocks) {

    /** All that the workers can prepare for one series. */
    private record Fitted(
            FittedModel model,
            byte[] stored,
            Row summary,
            List<Row> coefficients,
            List<Row> values,
            Supplier<List<Block>> sheet) {}

    List<PortSpec> outputSpecs() {
        return List.of(portSpec(), summarySpec(), coefficientSpec(), valueSpec());
    }

    private ModelPortSpec portSpec() {
        return new ModelPortSpec(modelName, layout.spec());
    }

    private TableSpec summarySpec() {
        return layout.keySpec().plus(ModelSummary.COLUMNS);
    }

    private TableSpec coefficientSpec() {
        return layout.keySpec()
                .plus(
                        Column.text("model"),
                        Column.text("term"),
                        Column.number("estimate"),
                        Column.number("standard_error"),
                        Column.number("p_value"));
    }

    private TableSpec valueSpec() {
        return layout.keySpec()
                .plus(layout.time())
                .plus(Column.text("model"), Column.number("actual"), Column.number("fitted"), Column.number("residual"))
                .plus(extraColumns.stream().map(FittedColumn::column).toList());
    }

    Result run(Table input, String title, Execution execution) {
        SeriesTable table = SeriesTable.read(input, layout.learnedFrom(new WatchedTable(input, execution)), execution)
                .withCalendar(execution);
        Spool models = new Spool();
        SharedRecords shared = new SharedRecords();
        TableWriter summary = execution.newTable(summarySpec());
        TableWriter coefficients = execution.newTable(coefficientSpec());
        TableWriter values = execution.newTable(valueSpec());
        Page page = new Page(title);
        Function<KeyedSeries, FittedModel> learner = learner(table, page, execution);
        DroppedRegressors dropped = new DroppedRegressors();
        boolean withValues = execution.isRead(Learner.FITTED_VALUES_PORT);
        new SeriesPass<Fitted>(execution, (series, fitted) -> {
                    models.add(fitted.stored());
                    summary.add(fitted.summary());
                    fitted.coefficients().forEach(coefficients::add);
                    fitted.values().forEach(values::add);
                    dropped.count(series.label(), fitted.model());
                    page.series(series.label(), fitted.model().name(), false, fitted.sheet());
                })
                .onFailure((series, problem) ->
                        models.add(SeriesModel.failed(series.key(), problem).encode()))
                .failedRowsTo(summary, summarySpec(), modelName)
                .failuresOn(page)
                .over(table, "Fitting", series -> outputs(series, learner.apply(series), withValues, page, shared))
                .warn("fitted");
        dropped.report(execution);
        ModelPort port =
                new ModelPort(new ModelPortSpec(modelName, table.layout().spec()), spec, models, shared);
        return Result.of(port, summary.finish(), coefficients.finish(), values.finish())
                .withView(page);
    }

    /** A model of the whole table is trained here, and then only applied to each series. */
    private Function<KeyedSeries, FittedModel> learner(SeriesTable table, Page page, Execution execution) {
        if (spec instanceof TableModelSpec ofTable) {
            TableModel model = ofTable.fit(TablePasses.of(table, execution));
            page.overview(tableBlocks.apply(model).toArray(Block[]::new));
            return series -> model.applyTo(CommonClock.place(series));
        }
        return series -> spec.fit(series.series());
    }

    private Fitted outputs(KeyedSeries series, FittedModel model, boolean withValues, Page page, SharedRecords shared) {
        Row key = series.key();
        List<Row> coefficients = model.coefficients().stream()
                .map(term -> key.plus(modelName, term.name(), term.estimate(), term.standardError(), term.pValue()))
                .toList();
        return new Fitted(
                model,
                SeriesModel.of(series, model.parameters()).encode(shared),
                key.concat(ModelSummary.of(modelName, model)),
                coefficients,
                withValues ? valueRows(series, model) : List.of(),
                page.prepare(() -> FitSheet.of(model, series, familyBlocks.apply(model, series.axis()))));
    }

    private List<Row> valueRows(KeyedSeries series, FittedModel model) {
        double[] fitted = model.fitted();
        double[] actuals = series.actuals();
        List<IntFunction<@Nullable Object>> extras = new ArrayList<>();
        extraColumns.forEach(column -> extras.add(column.cells().apply(model)));
        List<Row> rows = new ArrayList<>(fitted.length);
        @Nullable Object[] extraCells = new Object[extras.size()];
        for (int t = 0; t < fitted.length; t++) {
            for (int i = 0; i < extraCells.length; i++) {
                extraCells[i] = extras.get(i).apply(t);
            }
            rows.add(series.key()
                    .plus(series.axis().cell(t), modelName, actuals[t], fitted[t], actuals[t] - fitted[t])
                    .plus(extraCells));
        }
        return rows;
    }
}
