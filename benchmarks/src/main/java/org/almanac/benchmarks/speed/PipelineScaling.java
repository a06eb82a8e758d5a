package org.almanac.benchmarks.speed;

import static org.almanac.benchmarks.support.Printout.fixed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.almanac.benchmarks.support.Machine;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Scratch;

/** The command line on files of simulated monthly series, by the wall clock. */
public final class PipelineScaling {
    private static final int STARTS = 5;

    private final Scratch scratch;

    public PipelineScaling(Scratch scratch) {
        this.scratch = scratch;
    }

    /** A small job, in which starting Java weighs most. */
    public void printStart() {
        Launch.prepare();
        Path prices = Machine.inCheckout("examples/data/queretaro-weekly-prices.csv");
        List<Launch> runs = Stream.generate(() -> Launch.of("forecast", prices, "--out", scratch.resolve("prices")))
                .limit(STARTS)
                .sorted(Comparator.comparingDouble(Launch::wallSeconds))
                .toList();
        Printout.table("start: the 15 Queretaro products, " + STARTS + " runs", "run", "wall s", "CPU s");
        printTimes("median", runs.get(STARTS / 2));
        printTimes("slowest", runs.get(STARTS - 1));
    }

    private static void printTimes(String label, Launch launch) {
        Printout.row(label, fixed(launch.wallSeconds(), 1), fixed(launch.cpuSeconds(), 1));
    }

    /** The three nodes as separate processes, so that the model port is saved and loaded between them. */
    public void printSeries(int count) {
        Launch.prepare();
        Printout.table(
                "series: Series Builder, ETS Learner and Forecast Predictor in a 2 GB heap",
                "series",
                "builder wall s",
                "learner wall s",
                "predictor wall s",
                "wall s",
                "CPU s",
                "model MB",
                "forecast rows");
        Path out = scratch.resolve("nodes");
        Path series = out.resolve("series.csv");
        Path model = out.resolve("model.almanac");
        for (int size : new int[] {count, 10 * count}) {
            List<Launch> steps = List.of(
                    Launch.of("series-builder", SalesFile.of(size, scratch), "--out", out),
                    Launch.of("ets-learner", series, "--out", out),
                    Launch.of("forecast-predictor", model, "--out", out));
            Printout.row(
                    size,
                    fixed(steps.get(0).wallSeconds(), 1),
                    fixed(steps.get(1).wallSeconds(), 1),
                    fixed(steps.get(2).wallSeconds(), 1),
                    fixed(steps.stream().mapToDouble(Launch::wallSeconds).sum(), 1),
                    fixed(steps.stream().mapToDouble(Launch::cpuSeconds).sum(), 1),
                    fixed(model.toFile().length() / 1e6, 0),
                    rowCount(out.resolve("forecasts.csv")));
        }
        printCancelling(series);
    }

    private void printCancelling(Path series) {
        Path out = scratch.resolve("cancelled");
        List<Launch.Line> cancelledAt = new ArrayList<>();
        Launch launch = Launch.watched(
                (line, process) -> {
                    if (cancelledAt.isEmpty() && line.text().contains("% Fitting series")) {
                        cancelledAt.add(line);
                        process.children().forEach(ProcessHandle::destroy);
                    }
                },
                "ets-learner",
                series,
                "--out",
                out);
        String[] left = out.toFile().list();
        cancelledAt.forEach(line -> Printout.remark("Stopped by a signal at \""
                + line.text().strip()
                + "\", the Learner ended " + fixed(launch.wallSeconds() - line.seconds(), 2) + " s later and left "
                + (left == null ? 0 : left.length) + " files."));
    }

    private static long rowCount(Path csv) {
        try (Stream<String> lines = Files.lines(csv)) {
            return lines.count() - 1;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
