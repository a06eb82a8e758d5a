package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.text.ColumnNames.MONTH;
import static org.almanac.nodes.text.ColumnNames.PERIOD;
import static org.almanac.nodes.text.ColumnNames.QUARTER;
import static org.almanac.nodes.text.ColumnNames.WEEK;

import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.core.DataException;
import org.almanac.nodes.prepare.builder.FiscalYear.Label;
import org.almanac.nodes.prepare.builder.ReadingSettings.YearStart;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.ColumnNames;
import org.jspecify.annotations.Nullable;

/** Spells a year and its month, quarter, week or numbered period as one time of the calendar. */
final class YearParts {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(\\p{L}*)[ .]{0,2}0?(\\d\\d?)");
    private static final int QUARTERS = 4;
    private static final int MONTHS = 12;
    private static final int FOUR_WEEK_PERIODS = 13;
    /** Ledgers add up to four closing periods to their twelve. */
    private static final int LEDGER_PERIODS = 16;

    private final ColumnNames kind;
    private final boolean countsFromStart;
    private final FiscalYear fiscal;

    private YearParts(ColumnNames kind, boolean countsFromStart, FiscalYear fiscal) {
        this.kind = kind;
        this.countsFromStart = countsFromStart;
        this.fiscal = fiscal;
    }

    /** For a row for each year, under columns named like months or quarters. */
    static YearParts ofColumns(
            Table table, Column year, List<String> names, ReadingSettings settings, Consumer<String> warnings) {
        ColumnNames kind = names.stream().allMatch(name -> ColumnNames.month(name) > 0) ? MONTH : QUARTER;
        FiscalYear.Order order = new FiscalYear.Order();
        for (int i = 1; i < names.size(); i++) {
            order.step(0, month(kind, names.get(i - 1)), 0, month(kind, names.get(i)), kind == MONTH ? 1 : 3);
        }
        return settle(table, year, kind, kind == QUARTER, order, settings, warnings);
    }

    /** For a year column beside a column of its parts. */
    static YearParts ofRows(
            Table table, TimeOrigin.Joined joined, int[] keys, ReadingSettings settings, Consumer<String> warnings) {
        Column year = joined.parts().get(0).column();
        TimeOrigin.Part part = joined.parts().get(1);
        int yearAt = table.spec().indexOf(year.name());
        int partAt = table.spec().indexOf(part.column().name());
        ColumnNames kind = part.kind() == PERIOD ? periodKind(table, partAt) : part.kind();
        FiscalYear.Order order = new FiscalYear.Order();
        Map<Row, int[]> latest = new HashMap<>();
        if (kind == MONTH || kind == QUARTER) {
            table.forEach(row -> Label.of(text(row.get(yearAt))).ifPresent(label -> {
                int month = month(kind, text(row.get(partAt)));
                int[] before = month == 0 ? null : latest.put(row.select(keys), new int[] {label.year(), month});
                if (before != null) {
                    order.step(before[0], before[1], label.year(), month, kind == MONTH ? 1 : 3);
                }
            }));
        }
        boolean counted = kind == QUARTER
                || part.kind() == PERIOD
                || ColumnNames.FISCAL.isIn(part.column().name());
        return settle(table, year, kind, counted, order, settings, warnings);
    }

    /** What numbered periods are: their letter tells, as in M01, or else how many a year has. */
    private static ColumnNames periodKind(Table table, int column) {
        Map<ColumnNames, Integer> lettered = new HashMap<>();
        int[] highest = {0};
        table.forEach(row -> {
            String cell = text(row.get(column));
            Matcher parts = NUMBERED.matcher(cell);
            if (ColumnNames.month(cell) > 0) {
                lettered.merge(MONTH, 1, Integer::sum);
            } else if (parts.matches()) {
                highest[0] = Math.max(highest[0], Integer.parseInt(parts.group(2)));
                Map.of("(?i)m", MONTH, "(?i)q|qtr|t", QUARTER, "(?i)k?w|wk", WEEK)
                        .forEach((letters, kind) -> {
                            if (parts.group(1).matches(letters)) {
                                lettered.merge(kind, 1, Integer::sum);
                            }
                        });
            }
        });
        Optional<ColumnNames> named = List.of(WEEK, MONTH, QUARTER).stream()
                .filter(lettered::containsKey)
                .findFirst();
        if (named.isEmpty()
                && (highest[0] < QUARTERS || (highest[0] > FOUR_WEEK_PERIODS && highest[0] <= LEDGER_PERIODS))) {
            throw new DataException("The periods in \""
                    + table.spec().column(column).name() + "\" run up to "
                    + highest[0] + ", so they are not plainly quarters, months or weeks. Remove any closing periods,"
                    + " or choose the column as the \"Month column\" or the \"Quarter column\".");
        }
        return named.orElse(
                highest[0] == QUARTERS
                        ? QUARTER
                        : highest[0] <= MONTHS ? MONTH : highest[0] == FOUR_WEEK_PERIODS ? PERIOD : WEEK);
    }

    /** @param counted whether numbered parts count from the year's start, and not from January */
    private static YearParts settle(
            Table table,
            Column year,
            ColumnNames kind,
            boolean counted,
            FiscalYear.Order order,
            ReadingSettings settings,
            Consumer<String> warnings) {
        boolean given = settings.yearStart() != YearStart.DETECT;
        FiscalYear fiscal = new FiscalYear(
                given ? Month.valueOf(settings.yearStart().name()).getValue() : order.start(), settings.yearName());
        String cell = firstYear(table, table.spec().indexOf(year.name()));
        Label label = Label.of(cell).orElse(null);
        if (!given && label != null && (kind == MONTH || kind == QUARTER)) {
            if (fiscal.start() > 1) {
                warnings.accept("The order of the months shows a fiscal year: " + fiscal.describe(cell, label)
                        + ". If that is wrong, set \"The year starts in\" or \"A fiscal year is named after\".");
            } else if (label.isSpan() && !counted) {
                throw new DataException("The year " + Wording.quoted(cell) + " lies in two calendar years, and the"
                        + " order of the months does not show where it starts. Set \"The year starts in\".");
            } else if (label.isFiscal() || ColumnNames.FISCAL.isIn(year.name())) {
                warnings.accept("\"" + year.name() + "\" looks like a fiscal year, and was taken to start in January."
                        + " If it does not, set \"The year starts in\".");
            }
        }
        return new YearParts(kind, counted && order.start() == 1, fiscal);
    }

    private static String firstYear(Table table, int column) {
        try (RowCursor rows = table.rows()) {
            while (rows.hasNext()) {
                String cell = text(rows.next().get(column));
                if (Label.of(cell).isPresent()) {
                    return cell;
                }
            }
        }
        return "";
    }

    /** The first month of a month or a quarter, as if the year began in January; 0 if the cell is neither. */
    private static int month(ColumnNames kind, String cell) {
        int number = number(cell);
        if (kind == QUARTER) {
            return number >= 1 && number <= QUARTERS ? 3 * number - 2 : 0;
        }
        return number == 0 ? ColumnNames.month(cell) : number <= MONTHS ? number : 0;
    }

    private static int number(String cell) {
        Matcher parts = NUMBERED.matcher(cell);
        return parts.matches() && ColumnNames.month(parts.group(1)) == 0 ? Integer.parseInt(parts.group(2)) : 0;
    }

    /** What cannot be understood is passed on, for the reader of times to refuse. */
    String spell(String year, String part) {
        Label label = Label.of(year).orElse(null);
        String plainYear = label == null ? year : Integer.toString(label.year());
        if (kind == WEEK) {
            return plainYear + "-W" + part.replaceAll("^\\D+(?=\\d+$)", "");
        } else if (kind == PERIOD) {
            return "FY" + plainYear + " P" + (number(part) < 10 ? "0" : "") + number(part);
        } else if (part.matches("(?i)M13|Q05|A01|annual|year|total")) {
            // The year's own figure, which labour statistics list as a thirteenth month.
            return plainYear;
        }
        int month = month(kind, part);
        if (label == null || month == 0) {
            return year + "-" + part;
        }
        month = countsFromStart && number(part) > 0 ? fiscal.month(month) : month;
        return fiscal.calendarYear(label, month)
                + (kind == QUARTER && month % 3 == 1 ? "-Q" + (month + 2) / 3 : "-" + month);
    }

    /** A cell as a part of a time; empty where it is missing. */
    static String text(@Nullable Object cell) {
        if (cell instanceof Double number && number == number.longValue()) {
            return Long.toString(number.longValue());
        }
        return cell == null || Cells.isMissing(cell.toString()) ? "" : Cells.narrow(Cells.clean(cell.toString()));
    }
}
