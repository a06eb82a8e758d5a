package org.almanac.benchmarks.accuracy;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.almanac.cli.host.Console;
import org.almanac.cli.input.ReadOptions;
import org.almanac.cli.input.TableFile;
import org.almanac.nodes.table.Table;

/** Reads the data folder's files, gzipped or not. */
final class DataFile {
    private DataFile() {}

    static Console silence() {
        return new Console(new PrintWriter(Writer.nullWriter()), false);
    }

    /** The numbers of one column for each key, both in the order of the file. */
    static Map<String, double[]> byKey(Path folder, String name, String keyColumn, String valueColumn) {
        return byKey(read(folder, name), keyColumn, valueColumn);
    }

    static Table read(Path folder, String name) {
        Path plain = folder.resolve(name);
        ReadOptions detected = new ReadOptions(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                false);
        return TableFile.read(Files.exists(plain) ? plain : folder.resolve(name + ".gz"), detected, silence(), 1);
    }

    static Map<String, double[]> byKey(Table table, String keyColumn, String valueColumn) {
        int key = table.spec().indexOf(keyColumn);
        int value = table.spec().indexOf(valueColumn);
        Map<String, DoubleStream.Builder> growing = new LinkedHashMap<>();
        table.forEach(row -> growing.computeIfAbsent(row.text(key), id -> DoubleStream.builder())
                .add(row.number(value)));
        Map<String, double[]> series = new LinkedHashMap<>();
        growing.forEach((id, values) -> series.put(id, values.build().toArray()));
        return series;
    }
}
