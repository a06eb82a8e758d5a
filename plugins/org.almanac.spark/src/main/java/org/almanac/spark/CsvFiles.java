package org.almanac.spark;

import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.almanac.nodes.text.Cells;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Reads CSV files, and gives a column a type only if nothing is lost by that. Spark's own inference would make the key
 * "007" a 7, and "2024-01" a timestamp. What stays text is read by the node.
 *
 * @param labels the columns of keys and times, whose spelling matters
 * @param pointIsDecimal whether 1.234 is surely not above a thousand
 */
record CsvFiles(String delimiter, Set<String> labels, boolean pointIsDecimal) {
    private static final Pattern WHOLE = Pattern.compile("-?(?:0|[1-9]\\d{0,14})");
    private static final Pattern DECIMAL =
            Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+(?:[eE][-+]?\\d{1,3})?|[eE][-+]?\\d{1,3})");
    private static final Pattern ISO_TIME =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:[T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,6})?)?)?");

    private enum Kind {
        MISSING(1),
        INT(2),
        LONG(4),
        DECIMAL(8),
        DATE(16),
        DATE_TIME(32),
        TRUTH(64),
        TEXT(128);

        private final int bit;

        Kind(int bit) {
            this.bit = bit;
        }

        int bit() {
            return bit;
        }
    }

    Dataset<Row> read(SparkSession session, String path) {
        Dataset<Row> text = session.read()
                .option("header", true)
                .option("sep", delimiter)
                .option("escape", "\"")
                .option("ignoreLeadingWhiteSpace", true)
                .option("ignoreTrailingWhiteSpace", true)
                // Otherwise Spark would pad or cut a row of another length, and take no notice of other headers.
                .option("mode", "FAILFAST")
                .option("enforceSchema", false)
                .csv(path);
        String[] names = text.columns();
        int width = names.length;
        int[] seen = text.javaRDD()
                .mapPartitions(rows -> List.of(kinds(rows, width)).iterator())
                .fold(new int[width], (some, more) -> IntStream.range(0, width)
                        .map(i -> some[i] | more[i])
                        .toArray());
        String[] plain = SparkTable.plainNames(width);
        return text.toDF(plain)
                .selectExpr(IntStream.range(0, width)
                        .mapToObj(i -> "try_cast(" + plain[i] + " as " + type(seen[i], isLabel(names[i])) + ")")
                        .toArray(String[]::new))
                .toDF(names);
    }

    private boolean isLabel(String name) {
        return labels.stream().anyMatch(name.strip()::equalsIgnoreCase);
    }

    /** For each column, the bits of the kinds of its cells. */
    private static int[] kinds(Iterator<Row> rows, int width) {
        int[] seen = new int[width];
        rows.forEachRemaining(row -> {
            for (int i = 0; i < width; i++) {
                if ((seen[i] & Kind.TEXT.bit()) == 0 && !row.isNullAt(i)) {
                    seen[i] |= kind(row.getString(i)).bit();
                }
            }
        });
        return seen;
    }

    private static Kind kind(String cell) {
        if (WHOLE.matcher(cell).matches()) {
            return Math.abs(Long.parseLong(cell)) <= Integer.MAX_VALUE ? Kind.INT : Kind.LONG;
        } else if (DECIMAL.matcher(cell).matches()) {
            return Kind.DECIMAL;
        } else if (ISO_TIME.matcher(cell).matches()) {
            return timeKind(cell);
        } else if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            return Kind.TRUTH;
        }
        return Cells.isMissing(cell) ? Kind.MISSING : Kind.TEXT;
    }

    private static Kind timeKind(String cell) {
        try {
            boolean date = cell.indexOf(':') < 0;
            (date ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                    .parse(cell.replace(' ', 'T'));
            return date ? Kind.DATE : Kind.DATE_TIME;
        } catch (DateTimeException impossibleDay) {
            return Kind.TEXT;
        }
    }

    private String type(int kinds, boolean label) {
        int seen = kinds & ~Kind.MISSING.bit();
        // "NA" is a key like any other.
        boolean numbers = !label || seen == kinds;
        if (numbers && only(seen, Kind.INT)) {
            return "int";
        } else if (numbers && only(seen, Kind.INT, Kind.LONG)) {
            return "bigint";
        } else if (!label && pointIsDecimal && only(seen, Kind.INT, Kind.LONG, Kind.DECIMAL)) {
            return "double";
        } else if (only(seen, Kind.DATE, Kind.DATE_TIME)) {
            return only(seen, Kind.DATE) ? "date" : "timestamp_ntz";
        }
        return only(kinds, Kind.TRUTH) ? "boolean" : "string";
    }

    private static boolean only(int seen, Kind... kinds) {
        return seen != 0 && (seen & ~Arrays.stream(kinds).mapToInt(Kind::bit).sum()) == 0;
    }
}
