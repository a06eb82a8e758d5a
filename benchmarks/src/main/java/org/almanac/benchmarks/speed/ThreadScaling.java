package org.almanac.benchmarks.speed;

import static org.almanac.benchmarks.support.Printout.fixed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.benchmarks.support.Machine;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Scratch;
import org.almanac.benchmarks.support.Simulated;
import org.almanac.core.ets.EtsSpec;
import org.almanac.core.stats.Descriptive;

/** What {@code almanac forecast} gains from a second thread. The runs alternate, as a machine's speed drifts. */
public final class ThreadScaling {
    private static final int BARE_FITS = 2000;

    /** @param bareGain what the machine gave a second thread just afterwards, with nothing shared */
    private record Pair(Launch one, Launch two, boolean sameBytes, double bareGain) {
        double gain() {
            return one.wallSeconds() / two.wallSeconds();
        }

        double fittingGain() {
            return one.stageSeconds("Fitting", "Auto Forecast") / two.stageSeconds("Fitting", "Auto Forecast");
        }
    }

    private ThreadScaling() {}

    public static void print(int count, List<String> models, int rounds, Scratch scratch) {
        Launch.prepare();
        Path sales = SalesFile.of(count, scratch);
        // This only lets Java compile the code.
        bareFitSeconds(1);
        Printout.table(
                "threads: " + count + " series, medians of " + rounds + " pairs of runs",
                "model",
                "wall s, 1 thread",
                "wall s, 2 threads",
                "gain",
                "gain of each pair",
                "gain in fitting",
                "gain of bare ETS fits",
                "same bytes");
        for (String model : models) {
            List<Pair> pairs = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                pairs.add(measure(sales, model, scratch));
            }
            Printout.row(
                    model,
                    fixed(median(pairs, pair -> pair.one().wallSeconds()), 1),
                    fixed(median(pairs, pair -> pair.two().wallSeconds()), 1),
                    fixed(median(pairs, Pair::gain), 2),
                    String.join(
                            ", ",
                            pairs.stream().map(pair -> fixed(pair.gain(), 2)).toList()),
                    fixed(median(pairs, Pair::fittingGain), 2),
                    fixed(median(pairs, Pair::bareGain), 2),
                    pairs.stream().allMatch(Pair::sameBytes));
        }
    }

    private static Pair measure(Path sales, String model, Scratch scratch) {
        Path first = scratch.resolve("one-thread");
        Path second = scratch.resolve("two-threads");
        return new Pair(
                Launch.of("forecast", sales, "--model", model, "--threads", 1, "--out", first),
                Launch.of("forecast", sales, "--model", model, "--threads", 2, "--out", second),
                Stream.of("forecast.csv", "models.csv", "report.html")
                        .allMatch(name -> areEqual(first.resolve(name), second.resolve(name))),
                bareFitSeconds(1) / bareFitSeconds(2));
    }

    private static double median(List<Pair> pairs, ToDoubleFunction<Pair> figure) {
        return Descriptive.median(pairs.stream().mapToDouble(figure).toArray());
    }

    private static double bareFitSeconds(int threads) {
        Runnable share = () -> IntStream.range(0, BARE_FITS / threads)
                .forEach(seed -> EtsSpec.AUTOMATIC.fit(Simulated.monthly(SalesFile.POINTS, seed % (BARE_FITS / 2))));
        double start = Machine.wallSeconds();
        Stream.generate(() -> CompletableFuture.runAsync(share, task -> new Thread(task).start()))
                .limit(threads)
                .toList()
                .forEach(CompletableFuture::join);
        return Machine.wallSeconds() - start;
    }

    private static boolean areEqual(Path first, Path second) {
        try {
            return Files.mismatch(first, second) < 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
