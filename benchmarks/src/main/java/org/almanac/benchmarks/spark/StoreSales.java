package org.almanac.benchmarks.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.benchmarks.support.Simulated;

/** CSV files of simulated sales by store and product. */
final class StoreSales {
    static final int MONTHS = 36;
    static final int DAYS = 760;
    static final int DAYS_AHEAD = 14;

    private static final int STORES = 100;
    private static final LocalDate START = LocalDate.of(2022, 1, 1);

    private StoreSales() {}

    static Path monthly(int count, Path file) {
        return write(
                file,
                "store,product,month,sales",
                IntStream.range(0, count).boxed().flatMap(i -> {
                    double[] values = Simulated.monthly(MONTHS, i).values();
                    return IntStream.range(0, MONTHS)
                            .mapToObj(t ->
                                    "S" + i % STORES + ",P" + i / STORES + "," + START.plusMonths(t) + "," + values[t]);
                }));
    }

    /** With a price and a kind of promotion, which go on for {@link #DAYS_AHEAD} rows without a value. */
    static Path daily(int count, Path file) {
        return write(
                file,
                "store,product,date,sales,price,promotion",
                IntStream.range(0, count).boxed().flatMap(i -> {
                    double[] values = Simulated.daily(DAYS, i);
                    SplittableRandom random = new SplittableRandom(i);
                    List<String> rows = new ArrayList<>();
                    for (int t = 0; t < DAYS + DAYS_AHEAD; t++) {
                        int offer = random.nextInt(12);
                        double price = random.nextInt(180, 220) / 100.0;
                        double lift = (offer == 0 ? 1.5 : offer == 1 ? 1.2 : 1) * 2 / price;
                        String sales =
                                t < DAYS && !Double.isNaN(values[t]) ? Long.toString(Math.round(lift * values[t])) : "";
                        rows.add("S" + i % 4 + ",P" + i / 4 + "," + START.plusDays(t) + "," + sales + "," + price + ","
                                + (offer == 0 ? "flyer" : offer == 1 ? "display" : "none"));
                    }
                    return rows.stream();
                }));
    }

    static Path shuffled(Path source, Path file) {
        try {
            List<String> lines = new ArrayList<>(Files.readAllLines(source));
            String header = lines.remove(0);
            Collections.shuffle(lines, new Random(1));
            return write(file, header, lines.stream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path write(Path file, String header, Stream<String> rows) {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            rows.forEachOrdered(row -> {
                try {
                    out.write(row + "\n");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
