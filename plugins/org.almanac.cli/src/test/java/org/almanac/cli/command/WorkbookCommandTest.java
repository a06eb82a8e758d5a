package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.cli.input.ReadOptions;
import org.almanac.cli.input.TableFile;
import org.almanac.cli.testing.Cli;
import org.almanac.cli.testing.Samples;
import org.almanac.nodes.internal.workbook.ForecastWorkbook;
import org.almanac.nodes.internal.workbook.SheetNames;
import org.almanac.nodes.internal.workbook.TableSheet;
import org.almanac.nodes.internal.workbook.WorkbookWriter;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookCommandTest {
    @TempDir
    private Path folder;

    private Path sales;

    @BeforeEach
    void writeSales() throws IOException {
        StringBuilder text = new StringBuilder("shop,item,day,sales\n");
        for (String key : List.of("=1+1,007", "a\u0001_x0041_,12345678901234567890")) {
            for (int day = 1; day <= 9; day++) {
                text.append(key + ",2024-01-0" + day + "," + day * day / 7.0 + "\n");
            }
        }
        sales = Files.writeString(folder.resolve("sales.csv"), text);
    }

    private Table read(String file, String... sheet) {
        ReadOptions options = new ReadOptions(
                Optional.empty(),
                Optional.empty(),
                Stream.of(sheet).findFirst(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                true);
        return TableFile.read(folder.resolve(file), options, Samples.HOST.console(), 1);
    }

    private static List<Row> rows(Table table) {
        List<Row> rows = new ArrayList<>();
        table.forEach(rows::add);
        return rows;
    }

    private List<String> files(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private Cli forecast(String out, Object... options) {
        return Cli.run(
                "forecast", sales, "--model", "drift", "--holdout", 2, "--out", folder.resolve(out), List.of(options));
    }

    @Test
    void oneWorkbookHoldsWhatTheCsvFilesDoAndReadsBackTheSame() throws IOException {
        forecast("csv").succeeds();
        forecast("xlsx", "--format", "xlsx").succeeds();
        assertEquals(List.of("forecast.xlsx", "report.html"), files("xlsx"));
        assertEquals(read("csv/forecast.csv").spec(), read("xlsx/forecast.xlsx").spec());
        assertEquals(rows(read("csv/forecast.csv")), rows(read("xlsx/forecast.xlsx")));
        assertEquals(rows(read("csv/scores.csv")), rows(read("xlsx/forecast.xlsx", "Scores")));
        assertEquals(2, read("xlsx/forecast.xlsx", "Accuracy").rowCount());
    }

    @Test
    void wrongUsageIsNamed() {
        forecast("out", "--format", "xls").fails(2, "csv or xlsx");
        forecast("out", "--history-periods", 3).fails(2, "only with --format xlsx");
    }

    @Test
    void aNodeWritesOneWorkbookThatTheNextCanRead() throws IOException {
        List<Object> options = List.of("--format", "xlsx", "--out", folder.resolve("out"));
        Cli.run("series-builder", sales, options).succeeds();
        Cli.run("baseline-learner", folder.resolve("out/series-builder.xlsx"), options)
                .succeeds();
        Cli.run("forecast-predictor", folder.resolve("out/model.almanac"), "--horizon", 2, options)
                .succeeds();
        assertEquals(
                List.of(),
                files("out").stream().filter(name -> name.endsWith(".csv")).toList());
        assertEquals(4, read("out/forecast-predictor.xlsx").rowCount());
        assertTrue(read("out/forecast-predictor.xlsx", "Forecast").spec().size() >= 2 + 9 + 2);
    }

    @Test
    void theWriterReplacesAmongTheResultsAndAsksElsewhere() throws IOException {
        forecast("csv").succeeds();
        List<Object> writer = List.of(
                "forecast-workbook-writer",
                folder.resolve("csv/forecast.csv"),
                "--history-file",
                sales,
                "--out",
                folder.resolve("out"));
        Cli.run(writer).succeeds();
        Cli.run(writer).succeeds();
        assertEquals(List.of("forecast-2024-01-10.xlsx"), files("out"));
        Path own = Files.writeString(folder.resolve("mine.xlsx"), "last month");
        Cli.run(writer, "--file", own).fails(1, "exists already", "--if-exists");
        Cli.run(writer, "--file", own, "--if-exists", "overwrite").succeeds();
        assertEquals(24, read("mine.xlsx").rowCount());
    }

    @Test
    void aTableIsReadOnThroughItsFurtherSheets() throws IOException {
        Table table = read("sales.csv");
        try (OutputStream out = Files.newOutputStream(folder.resolve("parts.xlsx"))) {
            ForecastWorkbook.writeTables(
                    Stream.of("Series", SheetNames.part("Series", 2), "Series (2)", SheetNames.part("Series", 3))
                            .map(name -> new TableSheet(name, table))
                            .toList(),
                    out,
                    Samples.HOST.execution(new WorkbookWriter()));
        }
        assertEquals(
                Collections.nCopies(3, rows(table)).stream()
                        .flatMap(List::stream)
                        .toList(),
                rows(read("parts.xlsx")));
    }
}
