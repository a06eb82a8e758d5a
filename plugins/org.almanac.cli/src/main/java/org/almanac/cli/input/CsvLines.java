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
 */
record CsvLines(TextFile file, String separator, boolean hasHint) {
    /** The comma is last because it also occurs inside numbers: where two fit equally, the other one separates. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", ",");

    private static final int SAMPLE_LINES = 200;
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");

    static CsvLines of(TextFile file, Optional<String> chosen) throws IOException {
        Optional<String> hint = excelHint(file);
        Optional<String> known = chosen.or(() -> hint);
        return new CsvLines(file, known.isPresent() ? known.get() : detectSeparator(file), hint.isPresent());
    }

    void read(Consumer<Line> lines) throws IOException {
        long start = 1;
        try (CSVParser parser = parse(file, separator)) {
            for (CSVRecord record : parser) {
                if (start > 1 || !hasHint) {
                    lines.accept(Line.of(start, record.values()));
                }
                start = parser.getCurrentLineNumber() + 1;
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

    private static String detectSeparator(TextFile file) throws IOException {
        String best = ",";
        int bestRun = 0;
        for (String separator : SEPARATORS) {
            int run = longestSplitRun(file, separator);
            if (run > bestRun) {
                best = separator;
                bestRun = run;
            }
        }
        return best;
    }

    /** The most lines in a row, near the top, that the separator splits. The true one splits the header too. */
    private static int longestSplitRun(TextFile file, String separator) throws IOException {
        int longest = 0;
        int run = 0;
        try (CSVParser parser = parse(file, separator)) {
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

    private static CSVParser parse(TextFile file, String separator) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(file.open());
    }
}
