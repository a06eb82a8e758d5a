package org.almanac.nodes.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.core.DataException;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.ForeignTime;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.time.FiscalLabel;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a column of times in one format, which is decided for the whole column. Safe for concurrent use. */
public final class TimeColumn {
    /** The column property that says how a numeric time column is meant. */
    public static final String FORMAT_PROPERTY = "almanac.format";

    /** Long tables repeat their times, so this many are read only once. */
    private static final int REMEMBERED = 50_000;

    private static final long FURTHEST_CLOCK = 3_000_000 * Moment.DAY;

    private static final Pattern YEAR_SPAN = Pattern.compile("(?:FY ?)?(\\d{4}) ?[-/–] ?(?:\\d\\d)?(\\d\\d)");

    private final int column;
    private final Spelling spelling;
    private final Function<Object, @Nullable Moment> reader;
    private final boolean keepsNumbers;
    private final Map<Object, Moment> known = new HashMap<>();

    private TimeColumn(int column, Spelling spelling, Function<Object, @Nullable Moment> reader, boolean keepsNumbers) {
        this.column = column;
        this.spelling = spelling;
        this.reader = reader;
        this.keepsNumbers = keepsNumbers;
    }

    /**
     * Checks every cell, and names the row of the first that cannot be read.
     *
     * @param format the "Time format" setting; if empty, the format is detected
     */
    public static TimeColumn read(Table rows, int column, String format) {
        Table table = rows.evidence();
        Column declared = table.spec().column(column);
        ColumnType type = declared.type();
        if (type.isTemporal()) {
            Spelling spelling = type == ColumnType.DATE
                    ? Spelling.DATE
                    : type == ColumnType.DATE_TIME ? Spelling.DATE_TIME : Spelling.ZONED;
            return new TimeColumn(column, spelling, Spelling::readDated, false);
        }
        if (ForeignTime.Kind.of(declared).isPresent()) {
            return foreign(declared, column);
        }
        boolean inherits = format.isBlank() && type.isNumber();
        TimeColumn times = detect(
                table,
                column,
                new TimeFormat(inherits ? declared.property(FORMAT_PROPERTY).orElse("") : format));
        if (times.spelling == Spelling.WEEK) {
            WeekFiftyThree.misplaced(times.known.values()).ifPresent(week -> times.refuseWeek(table, week));
        }
        return times;
    }

    /** As Series Builder reads them, so that a table of future values can be typed like the history. */
    private static TimeColumn foreign(Column declared, int column) {
        Spelling spelling = ForeignTime.Kind.DURATION.marks(declared) ? Spelling.INDEX : Spelling.DATE_TIME;
        return new TimeColumn(
                column,
                spelling,
                cell -> {
                    Object point = ((ForeignTime) cell).point(declared);
                    return point instanceof Long seconds ? Moment.at(seconds) : Spelling.readDated(point);
                },
                false);
    }

    private void refuseWeek(Table table, Moment week) {
        scan(table, column, (cell, row) -> {
            if (week.equals(reader.apply(cell))) {
                throw new DataException(
                        Cells.place(table, column, row, cell) + ", but that year has only 52 ISO"
                                + " weeks, and the weeks are not numbered to 53 in every year as spreadsheets do. Early January"
                                + " can belong to week 53 of the year before; correct the year, or merge the week into the next.");
            }
        });
    }

    /** A reader for a few texts that stand in no table, each of which is then given as a row of one cell. */
    public static TimeColumn ofCells(List<String> cells, String format) {
        TableWriter writer = SpooledTable.writer(TableSpec.of(Column.text("time")));
        cells.forEach(cell -> writer.add(Row.of(cell)));
        return read(writer.finish(), 0, format);
    }

    /** Refuses a "Time format" setting that no column could have. */
    public static void checkFormat(String format) {
        new TimeFormat(format).orders();
    }

    /** Whether the text names a year that lies in two calendar years, as "2023/24" does. */
    public static boolean isYearSpan(String text) {
        Matcher years = YEAR_SPAN.matcher(text);
        return years.matches() && (Integer.parseInt(years.group(1)) + 1) % 100 == Integer.parseInt(years.group(2));
    }

    /** Whether a column's name is a time, as in a table with a column for each period. */
    public static boolean isPeriodName(String name) {
        String cell = Cells.narrow(Cells.clean(name));
        if (cell.matches("(1[6-9]|2[0-2])\\d\\d((0[1-9]|[1-4]\\d|5[0-3])(\\d\\d)?)?|[2-6]\\d{4}") || isYearSpan(cell)) {
            return true;
        }
        TimeText text = TimeText.of(cell);
        return FiscalLabel.of(cell) != null
                || (text != null
                        && NumericTimes.number(cell) == null
                        && List.of(FieldOrder.values()).stream().anyMatch(order -> text.moment(order) != null));
    }

    private static TimeColumn detect(Table table, int column, TimeFormat format) {
        Column declared = table.spec().column(column);
        BiFunction<Long, Object, String> place = (row, cell) -> Cells.place(table, column, row, cell);
        NumericTimes numeric = new NumericTimes(declared.name(), format);
        SpelledTimes spelled = new SpelledTimes(format, place);
        FiscalTimes fiscal = new FiscalTimes();
        boolean mayBeSpelled = !declared.type().isNumber();
        boolean mayBeNumeric = !format.isPattern() || format.numeric().isPresent();
        Set<Object> cells = scan(table, column, (cell, row) -> {
            numeric.add(cell, row);
            if (cell instanceof String text) {
                spelled.add(text, row);
                fiscal.add(text, row);
            }
        });
        Spelling meant = numeric.best();
        Trial best = numeric.trial(meant);
        if (!mayBeSpelled && !mayBeNumeric) {
            throw new DataException("The column \"" + declared.name() + "\" holds numbers, which the "
                    + TimeFormat.SETTING + " does not fit. Give yyyy, yyyyQ, yyyyMM, yyyyww, yyyyMMdd, excel, unix or"
                    + " index, or convert the column to text.");
        }
        if (mayBeNumeric && best.readsAll()) {
            boolean keepsNumbers = !mayBeSpelled && !isDateNumbers(declared) && meant != Spelling.DECIMAL_YEAR;
            return new TimeColumn(column, meant, cell -> NumericTimes.moment(cell, meant), keepsNumbers).knowing(cells);
        }
        if (mayBeSpelled && spelled.furthest().readsAll()) {
            FieldOrder order = spelled.order();
            return new TimeColumn(column, spelled.spelling(), cell -> moment(format, cell, order), false)
                    .knowing(cells);
        }
        if (mayBeSpelled && fiscal.trial().readsAll()) {
            return new TimeColumn(column, fiscal.spelling(), FiscalTimes::moment, false).knowing(cells);
        }
        if (mayBeSpelled && (!mayBeNumeric || spelled.furthest().firstMissRow() >= best.firstMissRow())) {
            best = spelled.furthest();
        }
        if (mayBeSpelled && fiscal.trial().firstMissRow() > best.firstMissRow()) {
            best = fiscal.trial();
        }
        throw new DataException(place.apply(best.firstMissRow(), best.firstMiss()) + refusal(best, format));
    }

    /** Whether the column holds numbers but is named like a date, so that it is surely no index. */
    public static boolean isDateNumbers(Column column) {
        return column.type().isNumber() && ColumnNames.DATE.isIn(column.name());
    }

    private static @Nullable Moment moment(TimeFormat format, Object cell, FieldOrder order) {
        TimeText text = format.read(cell.toString());
        return text == null ? null : text.moment(order);
    }

    private static String refusal(Trial trial, TimeFormat format) {
        return format.isGiven()
                ? ", which does not fit the " + TimeFormat.SETTING + ". Correct the cell or the setting."
                : ", which cannot be read as a time" + (trial.shareRead() > 0 ? " like the other cells" : "")
                        + ". Correct or remove that row, choose another time column, or set the " + TimeFormat.SETTING
                        + ".";
    }

    /** Shows the cells that are not missing, most of them only at their first appearance, and returns those. */
    private static Set<Object> scan(Table table, int column, ObjLongConsumer<Object> action) {
        Set<Object> seen = new HashSet<>();
        try (RowCursor rows = table.rows()) {
            for (long number = 1; rows.hasNext(); number++) {
                Object cell = rows.next().get(column);
                if (cell == null || seen.contains(cell) || isMissing(cell)) {
                    continue;
                }
                action.accept(cleaned(cell), number);
                if (seen.size() < REMEMBERED) {
                    seen.add(cell);
                }
            }
        }
        return seen;
    }

    private static boolean isMissing(Object cell) {
        return cell instanceof String text && Cells.isMissing(text);
    }

    private static Object cleaned(Object cell) {
        return cell instanceof String text ? Cells.narrow(Cells.clean(text)) : cell;
    }

    private TimeColumn knowing(Set<Object> cells) {
        cells.forEach(cell -> known.put(cell, read(cell)));
        return this;
    }

    private Moment read(Object cell) {
        Moment moment = reader.apply(cleaned(cell));
        if (moment == null || (spelling != Spelling.INDEX && Math.abs(moment.clock()) > FURTHEST_CLOCK)) {
            throw new DataException("The time \"" + cell + "\" cannot be used. Correct or remove its row.");
        }
        return moment;
    }

    /** What the cells stand for. */
    public Spelling spelling() {
        return spelling;
    }

    /** Null where the cell is missing. */
    public @Nullable Moment moment(Row row) {
        Object cell = row.get(column);
        Moment moment = cell == null || known.isEmpty() ? null : known.get(cell);
        return moment != null || cell == null || isMissing(cell) ? moment : read(cell);
    }

    /**
     * A cell that {@code TimeAxis.indexOf} accepts; null where it is missing. Numbers stay numbers, unless the column
     * is named like a date, since a few rows tell less about their meaning than the axis knows.
     */
    public @Nullable Object value(Row row) {
        Moment moment = moment(row);
        if (moment == null) {
            return null;
        } else if (spelling == Spelling.INDEX || keepsNumbers) {
            boolean whole = !keepsNumbers || row.number(column) == Math.rint(row.number(column));
            return spelling.cell(moment, whole ? ColumnType.LONG : ColumnType.DOUBLE);
        }
        return moment.isZoned() ? moment.zoned() : moment.millisOfDay() == 0 ? moment.date() : moment.dateTime();
    }

    /** Equal for the same time in two tables, whatever their types and spellings; null where it is missing. */
    public @Nullable Object joinKey(Row row) {
        Moment moment = moment(row);
        return moment != null && moment.isZoned() ? moment.zoned().toInstant() : value(row);
    }
}
