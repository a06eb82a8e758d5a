package org.almanac.cli.workflow;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.almanac.cli.host.Console;
import org.almanac.cli.host.Names;
import org.almanac.cli.input.TextFile;
import org.almanac.cli.output.FormulaGuard;
import org.almanac.cli.workflow.Transformation.Pick;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.files.FileProblems;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** KNIME's CSV Reader. It follows the saved settings and detects nothing, so that its table is KNIME's. */
final class CsvReaderStep implements Step {
    static final String FACTORY = "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";

    private final Dialect dialect;
    private final Transformation transformation;
    private final Path file;
    private final Console console;

    CsvReaderStep(Config model, Optional<Path> replacement, Site site) {
        dialect = Dialect.of(model);
        transformation = new Transformation(model);
        file = replacement.orElseGet(() -> site.workflow().locate(dialect.location()));
        console = site.host().console();
        if (!Files.isRegularFile(file)) {
            throw FileProblems.cannot("read", file, new NoSuchFileException(file.toString()));
        }
    }

    Path file() {
        return file;
    }

    @Override
    public List<Port> inputs() {
        return List.of();
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.table("Table", ""));
    }

    @Override
    public Result run(List<List<PortData>> inputs, FlowVariables variables) {
        List<Column> found = scan();
        List<Pick> picks = transformation.apply(found, console::warn);
        TableWriter table = SpooledTable.writer(
                new TableSpec(picks.stream().map(Pick::column).toList()));
        read(dialect.maxRows(), (cells, line) -> {
            if (cells.size() > found.size() || (cells.size() < found.size() && !dialect.allowsShortRows())) {
                throw new DataException("Line " + line + " of " + file + " has " + cells.size() + " cells where "
                        + found.size() + " are expected. Mend the line, or the node's delimiter.");
            }
            @Nullable Object[] row = new Object[picks.size()];
            for (int i = 0; i < row.length; i++) {
                Pick pick = picks.get(i);
                String cell = pick.source() < cells.size() ? cells.get(pick.source()) : null;
                row[i] = cell == null ? null : parse(cell, pick.column(), line);
            }
            table.add(Row.of(row));
        });
        return Result.of(table.finish());
    }

    private Object parse(String cell, Column column, long line) {
        return dialect.cells()
                .parse(column.type(), cell)
                .orElseThrow(() -> new DataException("Line " + line + " of " + file + " has \"" + cell
                        + "\" in the column \"" + column.name() + "\", whose type is "
                        + Names.dashed(column.type().name())
                        + ". Mend the cell, or have the node read the column as a string."));
    }

    /** The file's columns with their guessed types; {@code OTHER} for one with no cell. */
    private List<Column> scan() {
        List<ColumnType> types = new ArrayList<>();
        List<@Nullable String> header = read(dialect.scannedRows(), (cells, line) -> {
            for (int i = 0; i < cells.size(); i++) {
                if (i == types.size()) {
                    types.add(ColumnType.OTHER);
                }
                String cell = cells.get(i);
                if (cell != null) {
                    ColumnType soFar = types.get(i) == ColumnType.OTHER ? ColumnType.INT : types.get(i);
                    types.set(i, dialect.cells().widen(soFar, cell));
                }
            }
        });
        boolean grows = !dialect.hasHeader() || dialect.allowsShortRows();
        List<String> names = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < Math.max(header.size(), grows ? types.size() : 0); i++) {
            String given = i < header.size() ? Objects.toString(header.get(i), "") : "";
            String stem = given.isEmpty() ? "Column" + i : given;
            String name = stem;
            for (int copy = 1; names.contains(name); copy++) {
                name = stem + " (#" + copy + ")";
            }
            names.add(name);
            columns.add(Column.of(name, i < types.size() ? types.get(i) : ColumnType.OTHER));
        }
        return columns;
    }

    /** Hands over data rows with their line numbers, and returns the header. */
    private List<@Nullable String> read(long maxRows, ObjLongConsumer<List<@Nullable String>> rows) {
        try (BufferedReader text = new TextFile(file, dialect.charset()).open()) {
            long skipped = 0;
            while (skipped < dialect.skippedLines() && text.readLine() != null) {
                skipped++;
            }
            CSVParser parser = dialect.format().parse(text);
            Iterator<CSVRecord> records = parser.iterator();
            List<@Nullable String> header =
                    dialect.hasHeader() && records.hasNext() ? cells(records.next()) : new ArrayList<>();
            for (long row = -dialect.skippedRows(); row < maxRows && records.hasNext(); ) {
                List<@Nullable String> cells = cells(records.next());
                if (!(dialect.skipsEmptyRows() && cells.stream().allMatch(Objects::isNull)) && row++ >= 0) {
                    rows.accept(cells, skipped + parser.getCurrentLineNumber());
                }
            }
            return header;
        } catch (IOException e) {
            throw FileProblems.cannot("read", file, e);
        } catch (UncheckedIOException e) {
            throw FileProblems.cannot("read", file, Objects.requireNonNull(e.getCause()));
        }
    }

    private List<@Nullable String> cells(CSVRecord record) {
        int first = dialect.hasRowIds() ? 1 : 0;
        @Nullable String[] cells = new String[record.size() - first];
        for (int i = 0; i < cells.length; i++) {
            String cell = dialect.cells().trim(record.get(first + i));
            cells[i] = cell == null ? null : FormulaGuard.restore(cell);
        }
        return Arrays.asList(cells);
    }
}
