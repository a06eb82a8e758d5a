package org.almanac.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.TimeColumn;

/** The heads of statistical downloads and reports, where the column names are not simply the first full line. */
final class Preamble {
    private static final int LONGEST = 60;
    private static final int FEWEST_PERIODS = 3;

    private Preamble() {}

    /** A line that names a period for each column, under lines that describe the table or hold the years. */
    static Optional<Integer> periodLine(List<Line> lines) {
        for (int i = 0; i < Math.min(LONGEST, lines.size() - 1); i++) {
            Line line = lines.get(i);
            if (namesPeriods(line) || namesPartsOfYear(line)) {
                boolean years = namesPartsOfYear(lines.get(i + 1)) && holdsYears(line);
                return Optional.of(years ? i + 1 : i);
            } else if (2 * line.filled()
                            > lines.get(Math.min(LONGEST, lines.size() - 1)).cells().length
                    && line.filled() > 2
                    && !holdsYears(line)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Numbers count only if they are years in a row, as values may look like any other period. */
    static boolean namesPeriods(Line line) {
        List<String> periods = Arrays.stream(line.cells())
                .filter(TimeColumn::isPeriodName)
                .distinct()
                .toList();
        if (periods.size() < FEWEST_PERIODS
                || Arrays.stream(line.cells()).anyMatch(cell -> Line.isNumber(cell) && !periods.contains(cell))
                || 2 * Arrays.stream(line.cells()).filter(periods::contains).count() < line.filled()) {
            return false;
        }
        int[] years = periods.stream()
                .filter(Line::isNumber)
                .mapToInt(cell -> isYear(cell) ? Integer.parseInt(cell) : 0)
                .toArray();
        return IntStream.range(1, years.length).allMatch(i -> Math.abs(years[i] - years[i - 1]) == 1);
    }

    private static boolean namesPartsOfYear(Line line) {
        return Arrays.stream(line.cells()).filter(ColumnNames::isPartOfYear).count() > FEWEST_PERIODS;
    }

    private static boolean holdsYears(Line line) {
        return line.extent() > 1
                && Arrays.stream(line.cells()).skip(1).anyMatch(Preamble::isYear)
                && Arrays.stream(line.cells()).allMatch(cell -> isYear(cell) || !Header.isFigure(cell));
    }

    private static boolean isYear(String cell) {
        return cell.matches("(1[6-9]|2[01])\\d\\d");
    }

    /**
     * Joins the names with the line above, where that holds their years, or tells repeated names apart. A cell of that
     * line reaches to the right, as a merged one does.
     */
    static Line joined(Line above, Line names, Consumer<String> notes) {
        boolean years = holdsYears(above) && namesPartsOfYear(names);
        boolean repeats = Arrays.stream(names.cells())
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .count()
                < names.filled();
        if (!years && !(repeats && above.filled() > 1 && above.number() == names.number() - 1)) {
            return names;
        }
        String[] cells = names.cells().clone();
        String group = "";
        for (int i = 0; i < cells.length; i++) {
            group = above.cell(i).isEmpty() ? group : above.cell(i);
            if (cells[i].isEmpty()) {
                cells[i] = isYear(above.cell(i)) ? "" : above.cell(i);
            } else if (years ? isYear(group) && ColumnNames.isPartOfYear(cells[i]) : i > 0 && !group.isEmpty()) {
                cells[i] = years ? cells[i] + " " + group : group + " " + cells[i];
            }
        }
        notes.accept("Lines " + above.number() + " and " + names.number() + " together name the columns.");
        return new Line(names.number(), cells);
    }

    /** Leaves out the lines that describe the series, such as their unit and source, between the names and the times. */
    static Header withoutMetadata(Header header, List<Line> lines, Consumer<String> notes) {
        int first = IntStream.range(header.firstData(), Math.min(LONGEST, lines.size()))
                .filter(i -> Header.isFigure(lines.get(i).cell(0))
                        || TimeColumn.isPeriodName(lines.get(i).cell(0)))
                .findFirst()
                .orElse(0);
        if (header.line().isEmpty()
                || first <= header.firstData()
                || !startWithTimes(lines.subList(first, lines.size()))) {
            return header;
        }
        List<Line> between = lines.subList(header.firstData(), first);
        boolean units = between.stream()
                .allMatch(line ->
                        line.cell(0).isEmpty() && Arrays.stream(line.cells()).noneMatch(Line::isNumber));
        if (!units
                && (between.size() == 1
                        || between.stream().allMatch(line -> Line.isNumber(line.cell(line.extent() - 1))))) {
            return header;
        }
        notes.accept((between.size() == 1 ? "Line " : "Lines " + between.get(0).number() + " to ")
                + lines.get(first - 1).number()
                + (between.size() == 1 ? " describes the data, and is" : " describe the data, and are")
                + " left out: " + between.get(0).excerpt() + ".");
        Line last = lines.get(first - 1);
        Line names =
                namesTime(last.cell(0)) && last.extent() >= lines.get(first).extent()
                        ? last
                        : header.line().get();
        String[] cells = names.cells().clone();
        cells[0] = units || namesTime(cells[0]) ? cells[0] : namesTime(last.cell(0)) ? last.cell(0) : "time";
        return new Header(Optional.of(new Line(names.number(), cells)), first);
    }

    private static boolean startWithTimes(List<Line> lines) {
        return lines.size() >= FEWEST_PERIODS
                && lines.stream().limit(FEWEST_PERIODS).allMatch(line -> TimeColumn.isPeriodName(line.cell(0)));
    }

    private static boolean namesTime(String name) {
        return ColumnGuess.mentionsCalendar(Column.text(name)) && !name.matches("(?i).*(release|update|start|end).*");
    }

    /** Calls unnamed leading columns "year", "month" and "day", where that is plainly what they hold. */
    static List<String> calendarNames(List<Line> data) {
        List<Line> rows = data.stream().filter(line -> isYear(line.cell(0))).toList();
        List<String> names = new ArrayList<>();
        if (rows.size() > FEWEST_PERIODS && 2 * rows.size() > data.size()) {
            names.add("year");
            long years = rows.stream().map(line -> line.cell(0)).distinct().count();
            if (2 * years < rows.size()
                    && rows.stream()
                            .allMatch(line ->
                                    line.cell(1).matches("0?[1-9]|1[0-2]") || ColumnNames.month(line.cell(1)) > 0)) {
                names.add("month");
                long months = rows.stream()
                        .map(line -> line.cell(0) + " " + line.cell(1))
                        .distinct()
                        .count();
                if (2 * months < rows.size()
                        && rows.stream().allMatch(line -> line.cell(2).matches("[0-2]?\\d|3[01]"))) {
                    names.add("day");
                }
            }
        }
        return names.size() > 1 ? names : List.of();
    }
}
