package org.almanac.spark;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.settings.SettingException;

/** The arguments of {@link Submit}. */
record Arguments(String input, String output, Map<String, String> options, Map<String, String> settings) {
    static final String USAGE =
            """
            Usage: spark-submit almanac-spark.jar INPUT OUTPUT [OPTION ...] [KEY=VALUE ...]

            Forecasts every series in INPUT, and writes the folders OUTPUT/forecast and OUTPUT/summary.
            KEY is a setting of Auto Forecast, as in horizon=6 keys=store,product country=DE.

              --future-file PATH     Keys, time and the regressors' values over the horizon.
              --events-file PATH     Promotions, closures and the like.
              --input-format FORMAT  parquet or csv. Default: csv for names in .csv or .csv.gz, else parquet.
              --output-format FORMAT parquet or csv. Default: parquet.
              --delimiter CHARACTER  Between the cells of CSV input. Default: a comma.
              --partitions N         Default: by the number of rows and cores.""";

    static final String FUTURE = "--future-file";
    static final String EVENTS = "--events-file";
    private static final String INPUT_FORMAT = "--input-format";
    private static final String OUTPUT_FORMAT = "--output-format";
    private static final String DELIMITER = "--delimiter";
    private static final String PARTITIONS = "--partitions";
    private static final List<String> OPTIONS =
            List.of(FUTURE, EVENTS, INPUT_FORMAT, OUTPUT_FORMAT, DELIMITER, PARTITIONS);

    static Arguments parse(List<String> given) {
        if (given.size() < 2 || given.get(0).startsWith("--") || given.get(1).startsWith("--")) {
            throw new SettingException("Give the input and the output first.\n" + USAGE);
        }
        Arguments arguments = new Arguments(given.get(0), given.get(1), new TreeMap<>(), new TreeMap<>());
        for (Iterator<String> rest = given.listIterator(2); rest.hasNext(); ) {
            String next = rest.next();
            if (OPTIONS.contains(next) && rest.hasNext()) {
                putOnce(arguments.options, next, rest.next());
            } else if (next.matches("(?s)\\w+=.*")) {
                putOnce(
                        arguments.settings,
                        next.substring(0, next.indexOf('=')),
                        next.substring(next.indexOf('=') + 1));
            } else {
                throw new SettingException(
                        "\"" + next + "\" is neither a setting nor an option with its value.\n" + USAGE);
            }
        }
        arguments.check(INPUT_FORMAT, "csv|parquet", "csv or parquet");
        arguments.check(OUTPUT_FORMAT, "csv|parquet", "csv or parquet");
        arguments.check(PARTITIONS, "[1-9]\\d{0,6}", "a whole number above 0");
        return arguments;
    }

    private static void putOnce(Map<String, String> values, String key, String value) {
        if (values.put(key, value) != null) {
            throw new SettingException(key + " is given twice. Give it once, with commas between several columns.");
        }
    }

    private void check(String option, String pattern, String meaning) {
        option(option).filter(value -> !value.matches(pattern)).ifPresent(value -> {
            throw new SettingException(option + " is \"" + value + "\". Give " + meaning + ".");
        });
    }

    Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    Optional<Integer> partitions() {
        return option(PARTITIONS).map(Integer::valueOf);
    }

    boolean isCsv(String path) {
        return option(INPUT_FORMAT).map("csv"::equals).orElse(path.matches("(?i).*\\.csv(\\.gz)?/?"));
    }

    String outputFormat() {
        return option(OUTPUT_FORMAT).orElse("parquet");
    }

    CsvFiles csvFiles() {
        String delimiter = option(DELIMITER).orElse(",");
        Set<String> labels = Stream.of("keys", "time")
                .flatMap(key -> Stream.of(settings.getOrDefault(key, "").split(",", -1)))
                .map(String::strip)
                .collect(Collectors.toSet());
        return new CsvFiles(delimiter, labels, delimiter.equals(",") && !settings.containsKey("decimalMark"));
    }
}
