package org.almanac.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.benchmarks.support.Scratch;
import org.almanac.benchmarks.support.Simulated;

/** A CSV file of simulated monthly series, written once for each count. */
final class SalesFile {
    static final int POINTS = 120;

    private SalesFile() {}

    static Path of(int count, Scratch scratch) {
        Path file = scratch.resolve("sales-" + count + ".csv");
        if (Files.exists(file)) {
            return file;
        }
        List<String> months = IntStream.range(0, POINTS)
                .mapToObj(t -> LocalDate.of(2015, 1, 1).plusMonths(t).toString())
                .toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("product,month,sales\n");
            for (int i = 0; i < count; i++) {
                double[] values = Simulated.monthly(POINTS, i).values();
                for (int t = 0; t < POINTS; t++) {
                    out.write("P" + i + "," + months.get(t) + "," + values[t] + "\n");
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
