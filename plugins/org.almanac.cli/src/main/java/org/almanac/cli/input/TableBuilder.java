package org.almanac.cli.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.cli.host.Names;
import org.almanac.core.DataException;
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
    private static final int LONGEST_FOOTER = 20;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|suma)( general)?:?");

    private final Header header;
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
        header = Header.find(head, options.headerLine(), notes);
        List<String> names = header.names(header.line().orElse(head.get(0)).cells().length, notes);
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
        if (header.line().isPresent()
                && Arrays.equals(line.cells(), header.line().get().cells())) {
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
        if (line.extent() > columns.size()) {
            throw new DataException("Line " + line.number() + " has " + line.extent() + " cells, but there are "
                    + columns.size() + " columns: " + line.excerpt() + ". Put quotes around a cell that holds the"
                    + " separator, or give --separator or --header-line.");
        }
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

    /** Leaves out a source or a total under the table, and says so. */
    private void dropFooter() {
        while (recent.size() > 1) {
            Line last = recent.removeLast();
            if (!isRemark(last) && !isTotal(last, recent.getLast())) {
                recent.add(last);
                return;
            }
            notes.accept("Line " + last.number() + " looks like a footer, and is left out: " + last.excerpt() + ".");
        }
    }

    private boolean isRemark(Line line) {
        String cell = line.cell(line.extent() - 1);
        return line.cell(0).startsWith("# ") || (columns.size() > 1 && line.filled() == 1 && !Header.isFigure(cell));
    }

    /** A series may be called "Total", but then its lines are like the others. */
    private static boolean isTotal(Line line, Line above) {
        int label = IntStream.range(0, line.extent())
                .filter(i -> !line.cell(i).isEmpty())
                .findFirst()
                .orElse(0);
        return TOTAL.matcher(line.cell(label)).matches()
                && !line.cell(label).equals(above.cell(label))
                && (Header.isFigure(above.cell(label)) || line.filled() < above.filled());
    }

    private Table typed(Table cells, boolean pointIsUsual, int threads) {
        List<DecimalMark> proven = columns.stream()
                .flatMap(column -> column.provenMark().stream())
                .distinct()
                .toList();
        Optional<DecimalMark> ofFile = proven.size() == 1 ? Optional.of(proven.get(0)) : Optional.empty();
        int[] kept = IntStream.range(0, columns.size())
                .filter(i -> header.isNamed(i) || !columns.get(i).isEmpty())
                .toArray();
        List<Column> spec = new ArrayList<>();
        List<DecimalMark> marks = new ArrayList<>();
        for (int i : kept) {
            ColumnSurvey column = columns.get(i);
            Optional<DecimalMark> mark = options.decimalMark().or(() -> column.mark(ofFile, pointIsUsual));
            spec.add(Column.of(column.name(), column.type(mark, notes)));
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
