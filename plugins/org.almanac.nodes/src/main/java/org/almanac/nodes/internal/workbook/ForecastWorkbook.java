package org.almanac.nodes.internal.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.table.Table;

/**
 * What a planner sends: the forecast beside its history, overrides, accuracy, the long table and warnings.
 *
 * @param summary a row for each series, with its status and perhaps its errors
 * @param further tables that become sheets as they are
 * @param warnings what the host warned of while it made the forecasts
 */
public record ForecastWorkbook(
        Table forecasts,
        WorkbookColumns columns,
        Optional<Table> history,
        OptionalInt historyPeriods,
        Optional<Table> summary,
        List<TableSheet> further,
        List<String> warnings) {
    /** A workbook with nothing but a sheet for each table. */
    public static void writeTables(List<TableSheet> sheets, OutputStream out, Execution execution) throws IOException {
        Book book = new Book(out, Book.Limits.EXCEL, execution);
        for (TableSheet sheet : sheets) {
            sheet.write(book);
        }
        if (!book.warnings().isEmpty()) {
            Extracts.warnings(book.warnings(), Optional.empty()).write(book);
        }
        book.finish();
    }

    public void write(OutputStream out, Execution execution) throws IOException {
        write(new Book(out, Book.Limits.EXCEL, execution));
    }

    void write(Book book) throws IOException {
        Forecasts table = Forecasts.of(forecasts, columns);
        new AcrossSheet(table, history, historyPeriods.orElse(Integer.MAX_VALUE), book).write();

        List<TableSheet> sheets = new ArrayList<>();
        Extracts.overrides(table).ifPresent(sheets::add);
        Optional<TableSheet> accuracy = Extracts.accuracy(
                Stream.concat(summary.stream(), further.stream().map(TableSheet::table))
                        .toList(),
                table.layout().keySpec().names());
        accuracy.ifPresent(sheets::add);
        sheets.addAll(further);
        sheets.add(new TableSheet(SheetNames.LONG_TABLE, table));
        for (TableSheet sheet : sheets) {
            sheet.write(book);
        }

        List<String> general = new ArrayList<>(warnings);
        general.addAll(book.warnings());
        if (accuracy.isEmpty()) {
            general.add(
                    "The workbook has no measure of accuracy. Auto Forecast's summary gives one, as does a holdout.");
        }
        Extracts.warnings(general, summary).write(book);
        book.finish();
    }
}
