package org.almanac.benchmarks.speed;

import static org.almanac.benchmarks.support.Printout.fixed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.SplittableRandom;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Scratch;

/** What totals cost in a 2 GB heap, on products in categories that are sold in ten stores. */
public final class TotalsScaling {
    private static final int STORES = 10;
    private static final int CATEGORIES = 50;
    private static final int MONTHS = 60;

    private TotalsScaling() {}

    public static void print(int series, Scratch scratch) {
        Launch.prepare();
        Path out = scratch.resolve("totals");
        Launch.of("theta-learner", write(series, scratch.resolve("stores.csv")), "--out", out);
        Printout.table("totals: " + series + " monthly series after Theta Learner", "node", "wall s", "CPU s");
        for (String node : new String[] {"forecast-predictor", "forecast-reconciler"}) {
            Launch launch = Launch.of(node, out.resolve("model.almanac"), "--out", out);
            Printout.row(node, fixed(launch.wallSeconds(), 1), fixed(launch.cpuSeconds(), 1));
        }
    }

    /** Many sell little, so that the bound at zero matters, and a fifth start late. */
    private static Path write(int count, Path file) {
        SplittableRandom random = new SplittableRandom(1);
        double[] market = random.doubles(MONTHS, 0.9, 1.1).toArray();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("category,product,store,month,sales\n");
            for (int i = 0; i < count; i++) {
                int product = i / STORES;
                String key = "C" + product % CATEGORIES + ",P" + product + ",S" + i % STORES + ",";
                double size = Math.exp(1 + 1.5 * random.nextGaussian());
                for (int t = product % 5 == 0 ? product % 47 : 0; t < MONTHS; t++) {
                    double mean = size * market[t] * (1 + 0.3 * Math.sin(Math.PI * (t + product % 3) / 6));
                    long sales = Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
                    out.write(key + YearMonth.of(2020, 1).plusMonths(t) + "," + sales + "\n");
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
