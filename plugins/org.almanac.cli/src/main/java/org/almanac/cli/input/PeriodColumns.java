package org.almanac.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.Footnotes;
import org.almanac.nodes.text.TimeColumn;

/** Makes plain lines of a table with a column for each period, as statistical offices and reports dress it. */
final class PeriodColumns {
    private final Line names;
    private final int labels;
    /** Eurostat joins the keys by commas in the first cell, and ends their names with a backslash. */
    private final int joinedKeys;
    /** For each measure under the periods, its columns; one nameless measure where there is no such line. */
    private final Map<String, List<Integer>> measures = new LinkedHashMap<>();

    private final Optional<Line> subheading;
    private final List<Line> headings = new ArrayList<>();

    private PeriodColumns(Line names, Line next, Consumer<String> notes) {
        this.names = names;
        labels = IntStream.range(0, names.extent())
                .filter(i -> TimeColumn.isPeriodName(names.cell(i)))
                .findFirst()
                .orElseThrow();
        joinedKeys = labels == 1 && names.cell(0).contains("\\") ? keys(names.cell(0)).length : 0;
        List<String> below =
                IntStream.range(labels, next.extent()).mapToObj(next::cell).toList();
        long kinds = below.stream().distinct().count();
        boolean stacked = kinds > 1 && kinds < below.size() && below.stream().allMatch(PeriodColumns::isWord);
        subheading = stacked ? Optional.of(next) : Optional.empty();
        for (int i = labels; i < (stacked ? next : names).extent(); i++) {
            if (stacked || !names.cell(i).isEmpty()) {
                measures.computeIfAbsent(stacked ? next.cell(i) : "", any -> new ArrayList<>())
                        .add(i);
            }
        }
        if (stacked) {
            notes.accept("Line " + next.number() + " names what each period holds, which becomes the key \"measure\".");
        } else if (first().size() < names.extent() - labels) {
            notes.accept("The unnamed columns between the periods are taken for footnote marks, and left out.");
        }
    }

    static Optional<PeriodColumns> of(Header header, List<Line> lines, Consumer<String> notes) {
        return header.line()
                .filter(names -> header.firstData() < lines.size() && Preamble.namesPeriods(names))
                .map(names -> new PeriodColumns(names, lines.get(header.firstData()), notes))
                .filter(table -> table.measures.values().stream()
                        .allMatch(own -> own.size() == table.first().size()));
    }

    private List<Integer> first() {
        return measures.values().iterator().next();
    }

    private static String[] keys(String cell) {
        return cell.replaceFirst("\\\\.*", "").split(",", -1);
    }

    private static boolean isWord(String cell) {
        return !Header.isFigure(cell)
                && !Cells.isMissing(cell)
                && !Footnotes.isWithheld(cell)
                && Footnotes.number(cell).isEmpty();
    }

    Line names() {
        List<String> cells = new ArrayList<>(labels(names));
        for (int i = 0; i < labels && joinedKeys == 0; i++) {
            String lower = subheading.isPresent() ? subheading.get().cell(i) : "";
            // The cell before the periods often names them, and not the labels under it.
            cells.set(
                    i,
                    lower.isEmpty()
                            ? cells.get(i).replaceFirst("(?i)^(time|(reference |time )?period)$", "series")
                            : lower);
        }
        subheading.ifPresent(line -> cells.add("measure"));
        for (int column : first()) {
            int named = column;
            while (names.cell(named).isEmpty()) {
                named--;
            }
            cells.add(names.cell(named));
        }
        return new Line(names.number(), cells.toArray(String[]::new));
    }

    private List<String> labels(Line line) {
        if (joinedKeys == 0) {
            return IntStream.range(0, labels).mapToObj(line::cell).toList();
        }
        String[] keys = keys(line.cell(0));
        return IntStream.range(0, joinedKeys)
                .mapToObj(i -> i < keys.length ? keys[i] : "")
                .toList();
    }

    /** None for a heading or a unit within the table, and otherwise one for each measure. */
    List<Line> plain(Line line) {
        List<String> values = Arrays.stream(line.cells())
                .skip(labels)
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (subheading.filter(line::equals).isPresent()) {
            return List.of();
        } else if (values.stream().allMatch(PeriodColumns::isWord)) {
            headings.add(line);
            return List.of();
        } else if (line.extent()
                > Math.max(names.cells().length, subheading.orElse(names).cells().length) + 1) {
            return List.of(line);
        }
        return measures.entrySet().stream()
                .map(measure -> Stream.of(
                                labels(line).stream(),
                                subheading.map(any -> measure.getKey()).stream(),
                                measure.getValue().stream().map(line::cell))
                        .flatMap(cells -> cells)
                        .toArray(String[]::new))
                .map(cells -> new Line(line.number(), cells))
                .toList();
    }

    void report(Consumer<String> notes) {
        if (!headings.isEmpty()) {
            notes.accept("Lines without any number are left out, " + headings.size() + " in all. The first is line "
                    + headings.get(0).number() + ": " + headings.get(0).excerpt() + ".");
        }
    }
}
