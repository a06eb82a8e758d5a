package org.almanac.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.almanac.cli.host.Host;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.workbook.ForecastWorkbook;
import org.almanac.nodes.internal.workbook.TableSheet;
import org.almanac.nodes.internal.workbook.WorkbookColumns;
import org.almanac.nodes.internal.workbook.WorkbookWriter;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableWriter;

/** The tables of one node as a workbook. Forecasts are laid out as Forecast Workbook Writer does it. */
final class NodeWorkbook {
    private NodeWorkbook() {}

    static void write(NodeInfo info, List<List<PortData>> inputs, Result result, Host host, OutputStream out)
            throws IOException {
        List<TableSheet> sheets = new ArrayList<>();
        for (int i = 0; i < info.outputs().size(); i++) {
            if (result.outputs().get(i) instanceof Table table) {
                sheets.add(new TableSheet(info.outputs().get(i).name(), table));
            }
        }
        Execution execution = host.execution(new WorkbookWriter());
        if (!plans(info, sheets.get(0).table())) {
            ForecastWorkbook.writeTables(sheets, out, execution);
            return;
        }
        List<TableSheet> further = sheets.subList(1, sheets.size());
        new ForecastWorkbook(
                        sheets.get(0).table(),
                        WorkbookColumns.GUESSED,
                        Stream.concat(result.outputs().stream(), inputs.stream().flatMap(List::stream))
                                .filter(ModelPort.class::isInstance)
                                .findFirst()
                                .map(model -> history((ModelPort) model)),
                        OptionalInt.empty(),
                        further.stream()
                                .filter(sheet -> sheet.name().matches("Summary|Status"))
                                .map(TableSheet::table)
                                .findFirst(),
                        further,
                        host.console().warnings())
                .write(out, execution);
    }

    /** Backtest has the same columns, but its forecasts are of the past. */
    private static boolean plans(NodeInfo info, Table first) {
        return info.folder() != Folder.EVALUATE
                && first.rowCount() > 0
                && first.spec().names().containsAll(List.of(ForecastColumns.STEP, ForecastColumns.FORECAST));
    }

    /** The series that the models were fitted to. */
    private static Table history(ModelPort models) {
        TableWriter rows = SpooledTable.writer(
                SeriesLayout.of(models.spec().columns()).withoutRegressors().spec());
        for (int i = 0; i < models.seriesCount(); i++) {
            SeriesModel model = SeriesModel.read(models, i);
            Row key = model.key();
            SeriesModel.Fit fit = model.fit();
            for (int t = 0; fit != null && t < fit.values().length; t++) {
                rows.add(key.plus(fit.axis().cell(t), fit.values()[t]));
            }
        }
        return rows.finish();
    }
}
