package org.almanac.benchmarks.speed;

import static org.almanac.benchmarks.support.Printout.fixed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.almanac.benchmarks.speed.Builds.Build;
import org.almanac.benchmarks.support.Machine;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Scratch;
import org.almanac.core.arima.ArimaSpec;
import org.almanac.core.series.TimeSeries;

/** Automatic ARIMA on hourly series, with and without gaps. */
public final class GapSpeed {
    private static final int POINTS = 2000;
    private static final int HORIZON = 48;
    private static final double GAP_SHARE = 0.05;

    private GapSpeed() {}

    public static void print(Path folder, Builds builds, Scratch scratch) {
        BusinessTable all = BusinessTable.read(folder, "ett-hourly");
        BusinessTable complete = recent(all, 0);
        BusinessTable gappy = recent(all, GAP_SHARE);
        Printout.table(
                "ARIMA on the last " + POINTS + " hours of ett-hourly, CPU ms a series",
                "build",
                "series",
                "no gaps",
                "5% gaps",
                "ratio");
        for (Build build : builds.all()) {
            int count = complete.every(build.every()).size();
            row(
                    build.name() + ", whole process",
                    count,
                    process(complete, build, scratch),
                    process(gappy, build, scratch));
            if (build.isCurrent()) {
                // Once unmeasured, for the compiler.
                fits(complete, build);
                fits(gappy, build);
                row(build.name() + ", warm fits alone", count, fits(complete, build), fits(gappy, build));
            }
        }
    }

    private static void row(String name, int count, double complete, double gappy) {
        Printout.row(
                name,
                count,
                fixed(1000 * complete / count, 0),
                fixed(1000 * gappy / count, 0),
                fixed(gappy / complete, 2));
    }

    private static BusinessTable recent(BusinessTable table, double gapShare) {
        SplittableRandom random = new SplittableRandom(1);
        List<List<String>> series = new ArrayList<>();
        for (List<String> lines : table.series()) {
            List<String> kept = new ArrayList<>(lines.subList(lines.size() - POINTS, lines.size()));
            for (int t = 1; t < POINTS - 1; t++) {
                if (random.nextDouble() < gapShare) {
                    kept.set(t, kept.get(t).substring(0, kept.get(t).lastIndexOf(',') + 1));
                }
            }
            series.add(kept);
        }
        return new BusinessTable(table.columns(), series);
    }

    private static double process(BusinessTable table, Build build, Scratch scratch) {
        Path file = scratch.write(
                "hourly.csv",
                Stream.concat(
                        Stream.of(String.join(",", table.columns())),
                        table.every(build.every()).stream().flatMap(List::stream)));
        List<Object> arguments = table.forecastArguments(file, HORIZON, scratch.resolve("out"));
        arguments.add("--model=arima");
        return Launch.by(build.launcher(), arguments.toArray()).cpuSeconds();
    }

    private static double fits(BusinessTable table, Build build) {
        List<TimeSeries> all = table.every(build.every()).stream()
                .map(lines -> lines.stream()
                        .map(line -> line.substring(line.lastIndexOf(',') + 1))
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .map(values -> TimeSeries.of(values).withPeriods(24, 168))
                .toList();
        double start = Machine.threadCpuSeconds();
        all.forEach(series -> ArimaSpec.AUTOMATIC.fit(series).forecast(HORIZON));
        return Machine.threadCpuSeconds() - start;
    }
}
