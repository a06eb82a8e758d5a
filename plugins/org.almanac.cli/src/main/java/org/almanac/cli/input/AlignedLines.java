package org.almanac.cli.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;

/** Splits text whose columns are set apart by spaces. */
final class AlignedLines {
    static final String SEPARATOR = " ";

    /** A date keeps its time of day, and quotes keep their spaces. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+(?:(?<=\\d) \\d\\d?:\\d\\d\\S*)?");
    /** Where wider gaps part the columns, a single space before a letter is part of a name. */
    private static final Pattern PHRASE = Pattern.compile("\\S++(?: (?:[\\p{L}(]|(?<=\\p{L} )|\\d\\d?:\\d\\d)\\S++)*+");

    private static final Pattern ONE_NUMBER = Pattern.compile("\\s*-?\\d{1,3}( \\d{3})*([.,]\\d+)?\\s*");

    private final Pattern cell;
    private final int width;
    private boolean named;
    private List<MatchResult> latestFull = List.of();

    private AlignedLines(Pattern cell, List<String> sample) {
        this.cell = cell;
        this.width = widths(cell, sample).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    /** @param sample the first lines, without comments */
    static AlignedLines of(List<String> sample) {
        boolean phrases = evenLines(PHRASE, sample) >= evenLines(WORD, sample)
                && sample.stream().anyMatch(line -> line.strip().contains("  "));
        return new AlignedLines(phrases ? PHRASE : WORD, sample);
    }

    /** How many of the lines have the usual number of cells, with a number among them. */
    static long evenLines(List<String> sample) {
        return sample.stream().skip(1).allMatch(ONE_NUMBER.asMatchPredicate())
                        && !sample.isEmpty()
                        && !sample.get(0).strip().contains(" ")
                ? 0
                : Math.max(evenLines(PHRASE, sample), evenLines(WORD, sample));
    }

    private static long evenLines(Pattern cell, List<String> sample) {
        return widths(cell, sample).values().stream().max(Long::compare).orElse(0L);
    }

    private static Map<Integer, Long> widths(Pattern cell, List<String> sample) {
        return sample.stream()
                .map(line -> cell.matcher(line).results().toList())
                .filter(cells -> cells.size() > 1 && isData(cells))
                .collect(Collectors.groupingBy(List::size, Collectors.counting()));
    }

    private static boolean isData(List<MatchResult> cells) {
        long figures =
                cells.stream().filter(cell -> Header.isFigure(cell.group())).count();
        return 3 * figures >= cells.size() && cells.stream().anyMatch(cell -> Line.isNumber(cell.group()));
    }

    /** Of the comments only the last is passed on, if it names the columns and nothing else does. */
    void read(TextFile file, Consumer<String> notes, Consumer<Line> lines) throws IOException {
        long firstRemark = 0;
        Optional<Line> lastComment = Optional.empty();
        try (BufferedReader reader = file.open()) {
            long number = 1;
            for (String text = reader.readLine(); text != null; text = reader.readLine(), number++) {
                if (text.stripLeading().startsWith("#")) {
                    String bare = text.replaceFirst("#", " ");
                    long own = number;
                    lastComment = bare.isBlank() ? lastComment : names(bare).map(names -> Line.of(own, names));
                } else if (!text.isBlank()) {
                    boolean beforeData = latestFull.isEmpty();
                    String[] cells = cells(text, number);
                    if (beforeData && !named && !latestFull.isEmpty()) {
                        lastComment.ifPresent(lines);
                    }
                    firstRemark = firstRemark == 0 && cells.length > width ? number : firstRemark;
                    if (cells.length == 1 && named && latestFull.isEmpty()) {
                        notes.accept("Line " + number + " is left out: "
                                + Line.of(number, cells).excerpt() + ".");
                    } else {
                        lines.accept(Line.of(number, Arrays.copyOf(cells, Math.min(width, cells.length))));
                    }
                }
            }
        }
        if (firstRemark > 0) {
            notes.accept("Words after the last column are left out, first in line " + firstRemark + ".");
        }
    }

    /** Column names may stand closer together than the numbers under them. */
    private Optional<String[]> names(String text) {
        return Stream.of(cell, WORD)
                .map(pattern -> texts(pattern.matcher(text).results().toList()))
                .filter(names -> names.length == width && !text.strip().endsWith("."))
                .findFirst();
    }

    private String[] cells(String text, long number) {
        List<MatchResult> found = cell.matcher(text).results().toList();
        if (!isData(found)) {
            Optional<String[]> names = names(text);
            named |= names.isPresent();
            return names.orElse(new String[] {text});
        } else if (found.size() < width) {
            return latestFull.isEmpty() ? new String[] {text} : placed(found, number);
        } else if (found.stream().skip(width).anyMatch(extra -> Header.isFigure(extra.group()))) {
            if (latestFull.isEmpty()) {
                return new String[] {text};
            }
            throw new DataException("Line " + number + " has " + found.size() + " cells between its spaces, where most"
                    + " have " + width + ". Correct it, or give --separator.");
        }
        latestFull = found.subList(0, width);
        return texts(found);
    }

    /** Only its position shows which of a line's cells are empty. */
    private String[] placed(List<MatchResult> found, long number) {
        String[] cells = new String[width];
        Arrays.fill(cells, "");
        for (MatchResult own : found) {
            int[] columns = IntStream.range(0, width)
                    .filter(i -> latestFull.get(i).start() < own.end()
                            && own.start() < latestFull.get(i).end())
                    .toArray();
            if (columns.length != 1 || !cells[columns[0]].isEmpty()) {
                throw new DataException("Line " + number + " lacks a cell, and is not aligned with the lines above, so"
                        + " it is not clear which. Write NA in its place.");
            }
            cells[columns[0]] = own.group();
        }
        return cells;
    }

    private static String[] texts(List<MatchResult> cells) {
        return cells.stream()
                .map(cell -> cell.group().replaceAll("^\"|\"$", ""))
                .toArray(String[]::new);
    }
}
