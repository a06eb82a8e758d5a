package org.almanac.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.text.Cells;

/**
 * The line with the column names, found among the first lines that are not empty.
 *
 * @param line empty if the file starts with data
 * @param firstData the position of the first line of data among those lines
 */
record Header(Optional<Line> line, int firstData) {
    private static final int LONGEST_PREAMBLE = 20;
    /** Numbers and dates in most spellings; far looser than what is read as one. */
    private static final Pattern FIGURE = Pattern.compile(
            "[^\\p{L}]*\\d[^\\p{L}]*|\\d[\\d\\W]*\\p{L}{1,9}\\W*\\d[\\d\\W]*Z?|\\p{L}{3,9}\\W{1,2}\\d{2,4}");

    static Header find(List<Line> lines, Optional<Integer> chosen, Consumer<String> notes) {
        if (chosen.isPresent()) {
            return chosen.get() == 0 ? new Header(Optional.empty(), 0) : at(lines, chosen.get());
        }
        Optional<Integer> periods = Preamble.periodLine(lines);
        if (periods.isPresent()) {
            return named(lines, periods.get(), notes);
        }
        Header header = findPlain(lines, notes);
        return header.line().isPresent() ? Preamble.withoutMetadata(header, lines, notes) : header;
    }

    private static Header findPlain(List<Line> lines, Consumer<String> notes) {
        int width = usualWidth(lines);
        int index = IntStream.range(0, lines.size())
                .filter(i -> spans(lines.get(i), width))
                .findFirst()
                .orElse(0);
        index = afterPreamble(lines, index, width);
        if (isSecondHeader(lines, index + 1)) {
            Line second = lines.get(index + 1);
            if (second.filled() < lines.get(index).filled()) {
                notes.accept(
                        "Line " + second.number() + " looks like units, and is left out: " + second.excerpt() + ".");
                return new Header(Optional.of(lines.get(index)), index + 2);
            }
            index++;
        }
        boolean named = namesColumns(lines.subList(index, lines.size()));
        if (!named && index > 0 && isShortHeader(lines.get(index - 1), lines.get(index))) {
            return named(lines, index - 1, notes);
        }
        // Statistical offices name the values, but not the times and keys before them.
        Optional<Integer> values = IntStream.range(0, named ? 0 : index)
                .filter(i -> lines.get(i).margin() > 0 && lines.get(i).extent() >= width && isAllWords(lines.get(i)))
                .boxed()
                .findFirst();
        if (values.isPresent()) {
            return named(lines, values.get(), notes);
        }
        boolean prose = lines.subList(0, index).stream().allMatch(Line::isComment);
        if (!named && !prose) {
            throw new DataException("Line " + lines.get(index).number() + " looks like data, but no line above it"
                    + " names all of its columns. Add the names, or give --header-line or --separator.");
        }
        if (!named) {
            notes.accept("The first line looks like data, so the columns are called \"column 1\" and so on."
                    + " If it holds their names, give --header-line "
                    + lines.get(index).number() + ".");
            return new Header(Optional.empty(), index);
        }
        return named(lines, index, notes);
    }

    private static Header named(List<Line> lines, int index, Consumer<String> notes) {
        Line line = lines.get(index);
        Line names = index == 0 ? line : Preamble.joined(lines.get(index - 1), line, notes);
        if (index > (names.equals(line) ? 0 : 1)) {
            notes.accept("The column names are in line " + line.number()
                    + ", and what is above it is left out. Give --header-line to choose another line.");
        }
        return new Header(Optional.of(names), index + 1);
    }

    /** Two whole numbers at the end of a line that is too long may be one number, split at its comma. */
    private static boolean isShortHeader(Line names, Line data) {
        int extent = data.extent();
        return names.filled() > 1
                && names.cells().length < extent
                && isAllWords(names)
                && !names.isComment()
                && !(data.cell(extent - 2).matches("-?\\d+")
                        && data.cell(extent - 1).matches("\\d+"));
    }

    /** With a name, perhaps an empty one, for each column that all the first lines of data have. */
    Header completed(List<Line> lines, Consumer<String> notes) {
        List<Line> data = lines.subList(firstData, lines.size());
        if (data.isEmpty()) {
            return this;
        }
        List<String> cells =
                new ArrayList<>(line.map(names -> List.of(names.cells())).orElse(List.of()));
        int width = data.stream()
                .limit(LONGEST_PREAMBLE)
                .mapToInt(Line::extent)
                .min()
                .orElse(0);
        if (line.isPresent() && cells.size() < width && isShortHeader(line.get(), data.get(0))) {
            // R writes no name for its row names, which come first.
            boolean rowNames = cells.size() == width - 1
                    && (data.get(0).cell(0).equals("1")
                            || cells.stream().map(Column::text).noneMatch(ColumnGuess::mentionsCalendar));
            notes.accept("Line " + line.get().number() + " has " + cells.size() + " names for " + width
                    + " columns. They are taken to name the " + (rowNames ? "last" : "first") + " ones.");
            cells.addAll(rowNames ? 0 : cells.size(), Collections.nCopies(width - cells.size(), ""));
        }
        List<String> calendar = Preamble.calendarNames(data);
        if (!calendar.isEmpty() && cells.stream().limit(calendar.size()).allMatch(String::isEmpty)) {
            cells.addAll(Collections.nCopies(Math.max(0, data.get(0).cells().length - cells.size()), ""));
            IntStream.range(0, calendar.size()).forEach(i -> cells.set(i, calendar.get(i)));
            notes.accept("The first columns have no names, and are read as " + String.join(", ", calendar) + ".");
        }
        return cells.isEmpty()
                ? this
                : new Header(
                        Optional.of(new Line(line.map(Line::number).orElse(0L), cells.toArray(String[]::new))),
                        firstData);
    }

    /** One name for each of so many columns, all different. */
    List<String> names(int width, Consumer<String> notes) {
        List<String> names = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < width; i++) {
            String stem = isNamed(i) ? line.orElseThrow().cell(i).replaceAll("[\\s\\p{Z}]+", " ") : "column " + (i + 1);
            String name = stem;
            for (int copy = 2; !taken.add(name); copy++) {
                name = stem + " (" + copy + ")";
            }
            if (!name.equals(stem)) {
                notes.accept("Column " + (i + 1) + " repeats the name \"" + stem + "\", and becomes \"" + name + "\".");
            }
            names.add(name);
        }
        return names;
    }

    boolean isNamed(int column) {
        return line.isPresent() && !line.get().cell(column).isEmpty();
    }

    static boolean isFigure(String cell) {
        return cell.length() <= 40 && FIGURE.matcher(cell).matches();
    }

    private static Header at(List<Line> lines, int number) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).number() == number) {
                return new Header(Optional.of(lines.get(i)), i + 1);
            }
        }
        throw new DataException(
                "Line " + number + " is empty, so it cannot hold the column names." + " Give another --header-line.");
    }

    /** The commonest number of columns that lines with a figure reach. */
    private static int usualWidth(List<Line> lines) {
        Map<Integer, Long> counts = lines.stream()
                .filter(line -> line.filled() > 1 && hasFigure(line))
                .collect(Collectors.groupingBy(Line::extent, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Comparator.comparing(Map.Entry::getKey)))
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    /** The first column may lack a name, as an index does, and there may be a margin of empty ones. */
    private static boolean spans(Line line, int width) {
        int margin = line.margin();
        if (line.extent() < width) {
            return line.filled() > 2 && line.filled() == line.extent() - margin && !hasFigure(line);
        }
        return 2 * line.filled() > width - margin && (line.filled() > 1 || width == 1 || (width == 2 && margin == 1));
    }

    /** Lines such as "Exported:, 2024-05-01" are as wide as a narrow table, so width alone cannot pass them. */
    private static int afterPreamble(List<Line> lines, int first, int width) {
        for (int i = first + 1; i < Math.min(lines.size() - 1, LONGEST_PREAMBLE); i++) {
            Line above = lines.get(i - 1);
            if (above.filled() > 2 && !above.cell(0).startsWith("#")) {
                break;
            }
            Line line = lines.get(i);
            boolean setOff = above.number() < line.number() - 1
                    || above.cell(0).startsWith("#")
                    || above.cell(0).endsWith(":");
            if (setOff && spans(line, width) && isAllWords(line) && hasFigure(lines.get(i + 1))) {
                return i;
            }
            boolean hasValue =
                    line.cell(1).matches("-?\\d+([.,]\\d+)?") && !line.cell(0).endsWith(":");
            if (isFigure(line.cell(0)) || hasValue) {
                break;
            }
        }
        return first;
    }

    /** One odd word among figures is a bad cell; words above both the time and the value are not data. */
    private static boolean isSecondHeader(List<Line> lines, int index) {
        if (index + 1 >= lines.size() || hasFigure(lines.get(index - 1)) || !isAllWords(lines.get(index))) {
            return false;
        }
        Line below = lines.get(index + 1);
        return !lines.get(index).cell(below.extent() - 1).isEmpty()
                && Arrays.stream(below.cells()).filter(Header::isFigure).count() > 1;
    }

    /** Names may be figures too: the periods of a wide table, or the numbers of stores beside a "date". */
    private static boolean namesColumns(List<Line> lines) {
        Line first = lines.get(0);
        if (!hasFigure(first) || lines.size() == 1) {
            return true;
        }
        for (int i = 0; i < first.extent(); i++) {
            String cell = first.cell(i);
            boolean isName = cell.isEmpty() ? i == 0 : !isFigure(cell) && !Cells.isMissing(cell);
            if (isName && isFigure(lines.get(1).cell(i))) {
                return true;
            }
        }
        List<String> figures =
                Arrays.stream(first.cells()).filter(Header::isFigure).toList();
        boolean alike = figures.stream()
                        .map(cell -> cell.replaceAll("\\d+", "0").replaceAll("\\p{L}+", "a"))
                        .distinct()
                        .count()
                == 1;
        return !isFigure(first.cell(0))
                && figures.size() > 2
                && alike
                && Set.copyOf(figures).size() == figures.size();
    }

    private static boolean hasFigure(Line line) {
        return Arrays.stream(line.cells()).anyMatch(Header::isFigure);
    }

    private static boolean isAllWords(Line line) {
        return Arrays.stream(line.cells())
                .filter(cell -> !cell.isEmpty())
                .noneMatch(cell -> isFigure(cell) || Cells.isMissing(cell));
    }
}
