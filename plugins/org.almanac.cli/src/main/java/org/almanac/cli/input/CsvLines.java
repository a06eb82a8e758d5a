package org.almanac.cli.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.core.DataException;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Splits delimited text into lines of cells.
 *
 * @param hasHint whether the first line only names the separator
 * @param prose how many lines at the top are comments or a title, whose quotation marks need not pair up
 */
record CsvLines(TextFile file, String separator, boolean hasHint, int prose) {
    /** The comma is last because it also occurs inside numbers: where two fit equally, the other one separates. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", ",");

    private static final int SAMPLE_LINES = 200;
    private static final Pattern QUOTED_TITLE = Pattern.compile("\"[^\"]*\" +[^\\s,;|\"][^\\t,;|\"]*[,;]*");
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");

    static CsvLines of(TextFile file, Optional<String> chosen, Optional<Integer> headerLine) throws IOException {
        Optional<String> hint = excelHint(file);
        Optional<String> known = chosen.or(() -> hint);
        int prose = headerLine.filter(line -> line > 0).isPresent()
                ? Math.min(prose(file), headerLine.get() - 1)
                : prose(file);
        return new CsvLines(
                file, known.isPresent() ? known.get() : detectSeparator(file, prose), hint.isPresent(), prose);
    }

    /** The last comment may hold the column names, so it is split like the table if it can be. */
    private static int prose(TextFile file) throws IOException {
        try (BufferedReader reader = file.open()) {
            List<String> top = reader.lines()
                    .takeWhile(line -> line.matches("#([^\\d,;\\t].*)?|\\s*")
                            || QUOTED_TITLE.matcher(line).matches())
                    .toList();
            int last = top.size() - 1;
            while (last >= 0 && top.get(last).isBlank()) {
                last--;
            }
            return last >= 0 && top.get(last).matches("#[^\"]*") ? last : last + 1;
        }
    }

    /** The first lines that are neither empty nor comments. */
    static List<String> sample(TextFile file) throws IOException {
        try (BufferedReader reader = file.open()) {
            return reader.lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .limit(SAMPLE_LINES)
                    .toList();
        }
    }

    void read(Consumer<Line> lines) throws IOException {
        long start = prose + 1L;
        try (CSVParser parser = parse(file, separator, prose)) {
            for (CSVRecord record : parser) {
                if (start > 1 || !hasHint) {
                    lines.accept(Line.of(start, record.values()));
                }
                start = prose + parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new DataException(
                        "Line " + start + " has a quotation mark that does not close at the end of its cell."
                                + " Remove it, or put the cell in quotes and double the marks inside.",
                        e);
            }
            throw e;
        }
    }

    private static Optional<String> excelHint(TextFile file) throws IOException {
        try (BufferedReader reader = file.open()) {
            Matcher hint = EXCEL_HINT.matcher(String.valueOf(reader.readLine()));
            return hint.matches() ? Optional.of(hint.group(1)) : Optional.empty();
        }
    }

    private static String detectSeparator(TextFile file, int prose) throws IOException {
        String best = ",";
        int bestRun = 0;
        for (String separator : SEPARATORS) {
            int run = longestSplitRun(file, separator, prose);
            if (run > bestRun) {
                best = separator;
                bestRun = run;
            }
        }
        List<String> sample = sample(file);
        boolean aligned = 2 * bestRun < sample.size() && 2 * AlignedLines.evenLines(sample) > sample.size();
        return aligned ? AlignedLines.SEPARATOR : best;
    }

    /** The most lines in a row, near the top, that the separator splits. The true one splits the header too. */
    private static int longestSplitRun(TextFile file, String separator, int prose) throws IOException {
        int longest = 0;
        int run = 0;
        try (CSVParser parser = parse(file, separator, prose)) {
            Iterator<CSVRecord> records = parser.iterator();
            for (int i = 0; i < SAMPLE_LINES && records.hasNext(); i++) {
                CSVRecord record = records.next();
                if (record.size() > 1) {
                    longest = Math.max(longest, ++run);
                } else if (!record.get(0).isBlank()) {
                    run = 0;
                }
            }
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CSVException)) {
                throw e;
            }
        }
        return longest;
    }

    private static CSVParser parse(TextFile file, String separator, int skipped) throws IOException {
        BufferedReader reader = file.open();
        for (int i = 0; i < skipped; i++) {
            reader.readLine();
        }
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(reader);
    }
}
