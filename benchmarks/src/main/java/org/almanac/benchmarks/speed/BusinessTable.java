package org.almanac.benchmarks.speed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * A gzipped table of keys, {@code date}, {@code value} and regressors, kept as text so that any build can be given a
 * part of it. No cell may hold a comma.
 */
record BusinessTable(List<String> columns, List<List<String>> series) {
    static BusinessTable read(Path folder, String name) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(folder.resolve(name + ".csv.gz"))), StandardCharsets.UTF_8))) {
            List<String> columns = cells(in.readLine());
            int keys = columns.indexOf("date");
            Map<List<String>, List<String>> byKey = new LinkedHashMap<>();
            in.lines().forEach(line -> byKey.computeIfAbsent(cells(line).subList(0, keys), key -> new ArrayList<>())
                    .add(line));
            return new BusinessTable(columns, List.copyOf(byKey.values()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> cells(String line) {
        return Arrays.asList(line.replace("\"", "").split(",", -1));
    }

    List<String> keys() {
        return columns.subList(0, columns.indexOf("date"));
    }

    /** The lines of the first series, and of every n-th after it. */
    List<List<String>> every(int n) {
        return IntStream.range(0, series.size())
                .filter(i -> i % n == 0)
                .mapToObj(series::get)
                .toList();
    }

    /** The arguments of {@code almanac forecast} for a file with these columns. */
    List<Object> forecastArguments(Path file, int horizon, Path out) {
        List<Object> arguments = new ArrayList<>(
                List.of("forecast", file, "--time=date", "--value=value", "--horizon=" + horizon, "--out=" + out));
        keys().forEach(key -> arguments.add("--key=" + key));
        return arguments;
    }
}
