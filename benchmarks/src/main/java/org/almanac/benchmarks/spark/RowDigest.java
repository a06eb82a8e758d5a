package org.almanac.benchmarks.spark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The same for the same CSV rows in any order. Numbers count by their bits, whatever their spelling. */
record RowDigest(long rows, BigInteger sum) {
    private static final RowDigest EMPTY = new RowDigest(0, BigInteger.ZERO);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");

    /** Of one file, or of those that Spark wrote into a folder. */
    static RowDigest of(Path path) {
        try (Stream<Path> files = Files.walk(path)) {
            RowDigest all = EMPTY;
            List<Path> tables =
                    files.filter(file -> file.toString().endsWith(".csv")).toList();
            for (Path file : tables) {
                try (BufferedReader reader = Files.newBufferedReader(file)) {
                    String header = reader.readLine();
                    all = reader.lines().map(line -> ofRow(header, line)).reduce(all, RowDigest::plus);
                }
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RowDigest ofRow(String header, String line) {
        String exact = Stream.of(line.split(",", -1))
                .map(cell -> NUMBER.matcher(cell).matches() ? Double.toHexString(Double.parseDouble(cell)) : cell)
                .collect(Collectors.joining(",", header, ""));
        try {
            return new RowDigest(
                    1,
                    new BigInteger(
                            MessageDigest.getInstance("SHA-256").digest(exact.getBytes(StandardCharsets.UTF_8))));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    private RowDigest plus(RowDigest other) {
        return new RowDigest(rows + other.rows, sum.add(other.sum));
    }
}
