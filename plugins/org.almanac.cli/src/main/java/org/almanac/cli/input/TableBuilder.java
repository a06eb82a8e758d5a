package org.almanac.cli.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.cli.host.Names;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.bounds.Percentages;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Spools the lines under a header as text, and types the columns once it has seen them all. */
final class TableBuilder {
    private static final int LONGEST_FOOTER = 80;
    private static final int FOOTER_LINES_SHOWN = 3;

    private final Header header;
    private final Optional<Line> written;
    private final Optional<PeriodColumns> periods;
    private final ReadOptions options;
    private final Consumer<String> notes;
    private final List<ColumnSurvey> columns = new ArrayList<>();
    private final TableWriter text;
    /** The newest lines wait here, as they may turn out to be a footer. */
    private final Deque<Line> recent = new ArrayDeque<>();

    private long shortLines;
    private long firstShortLine;

    /** @param head the first lines that are not empty */
    TableBuilder(List<Line> head, ReadOptions options, Consumer<String> notes) {
        this.options = options;
        this.notes = notes;
        Header found = Header.find(head, options.headerLine(), notes);
        written = found.line();
        periods = PeriodColumns.of(found, head, notes);
        header = periods.map(table -> new Header(Optional.of(table.names()), found.firstData()))
                .orElseGet(() -> found.completed(head, notes));
        List<String> names = header.names(
                header.line().orElseGet(() -> head.get(header.firstData())).cells().length, notes);
        names.forEach(name -> columns.add(new ColumnSurvey(name, isLabel(name, names), options.detectsDates())));
        text = SpooledTable.writer(
                new TableSpec(names.stream().map(Column::text).toList()));
        head.subList(header.firstData(), head.size()).forEach(this::add);
    }

    private boolean isLabel(String name, List<String> names) {
        return options.labelColumns().stream()
                        .anyMatch(label -> Names.closest(label, names).equals(name))
                || Stream.of(ColumnNames.KEY, ColumnNames.DATE, ColumnNames.MONTH, ColumnNames.WEEK)
                        .anyMatch(kind -> kind.is(name));
    }

    void add(Line line) {
        // Files that were pasted together repeat their header.
        if (written.isPresent() && Arrays.equals(line.cells(), written.get().cells())) {
            return;
        }
        recent.add(line);
        if (recent.size() > LONGEST_FOOTER) {
            store(recent.remove());
        }
    }

    /** @param pointIsUsual whether the kind of file makes 1.234 a decimal number */
    Table finish(boolean pointIsUsual, int threads) {
        dropFooter();
        recent.forEach(this::store);
        periods.ifPresent(table -> table.report(notes));
        Table cells = text.finish();
        if (cells.rowCount() == 0) {
            throw new DataException("There are column names but no rows under them. Add the data.");
        }
        if (shortLines > 0) {
            notes.accept((shortLines == 1 ? "Line " : shortLines + " lines, from line ") + firstShortLine
                    + (shortLines == 1 ? " has" : " on, have")
                    + " fewer cells than there are columns. The last cells count as missing.");
        }
        return typed(cells, pointIsUsual, threads);
    }

    private void store(Line line) {
        if (periods.isPresent()) {
            periods.get().plain(line).forEach(this::storePlain);
        } else {
            storePlain(line);
        }
    }

    private void storePlain(Line line) {
        line.requireAtMost(columns.size());
        if (line.cells().length < columns.size() && shortLines++ == 0) {
            firstShortLine = line.number();
        }
        @Nullable Object[] row = new Object[columns.size()];
        for (int i = 0; i < row.length; i++) {
            String cell = line.cell(i);
            columns.get(i).accept(cell, line.number());
            row[i] = cell.isEmpty() ? null : cell;
        }
        text.add(Row.of(row));
    }

    private void dropFooter() {
        List<Line> lines = List.copyOf(recent);
        List<Line> footer = lines.subList(Footer.start(lines, columns.size()), lines.size());
        footer.forEach(line -> recent.removeLast());
        if (footer.size() > FOOTER_LINES_SHOWN) {
            notes.accept("Lines " + footer.get(0).number() + " to "
                    + lines.get(lines.size() - 1).number() + " look like a footer, and are left out. The first is "
                    + footer.get(0).excerpt() + ".");
        } else {
            footer.forEach(line -> notes.accept(
                    "Line " + line.number() + " looks like a footer, and is left out: " + line.excerpt() + "."));
        }
    }

    private Table typed(Table cells, boolean pointIsUsual, int threads) {
        List<DecimalMark> proven = columns.stream()
                .flatMap(column -> column.provenMark().stream())
                .distinct()
                .toList();
        boolean american = proven.isEmpty() && pointIsUsual && columns.stream().anyMatch(ColumnSurvey::isAmerican);
        Optional<DecimalMark> ofFile = proven.size() == 1
                ? Optional.of(proven.get(0))
                : american ? Optional.of(DecimalMark.POINT) : Optional.empty();
        int[] kept = IntStream.range(0, columns.size())
                .filter(i -> header.isNamed(i) || !columns.get(i).isEmpty())
                .toArray();
        List<Column> spec = new ArrayList<>();
        List<DecimalMark> marks = new ArrayList<>();
        for (int i : kept) {
            ColumnSurvey column = columns.get(i);
            Optional<DecimalMark> mark = options.decimalMark().or(() -> column.mark(ofFile, pointIsUsual));
            Column typed = Column.of(column.name(), column.type(mark, notes));
            spec.add(column.isPercent() ? typed.withProperty(Percentages.UNIT, Percentages.PERCENT) : typed);
            marks.add(mark.orElse(DecimalMark.POINT));
        }
        TableWriter table = SpooledTable.writer(new TableSpec(spec));
        cells.relay(threads, row -> {
            @Nullable Object[] converted = new Object[kept.length];
            for (int i = 0; i < kept.length; i++) {
                ColumnType type = spec.get(i).type();
                converted[i] =
                        row.get(kept[i]) instanceof String cell ? ColumnSurvey.convert(cell, type, marks.get(i)) : null;
            }
            table.add(Row.of(converted));
        });
        return table.finish();
    }
}
