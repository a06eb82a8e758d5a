package org.almanac.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.almanac.benchmarks.speed.Builds;
import org.almanac.benchmarks.speed.DailySpeed;
import org.almanac.benchmarks.speed.GapSpeed;
import org.almanac.benchmarks.support.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "daily", description = "Print the CPU time of daily and hourly tables, beside an earlier build's.")
final class Daily implements Runnable {
    enum Part {
        PASTA,
        ROSSMANN,
        LONG,
        GAPS,
        MANY
    }

    @Parameters(paramLabel = "DATA", description = "The folder that holds pasta-daily.csv.gz and its like.")
    Path folder = Path.of("");

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "PART",
            defaultValue = "pasta,rossmann,long,gaps,many",
            description = "Any of ${DEFAULT-VALUE}.")
    List<Part> parts = new ArrayList<>();

    @Option(names = "--earlier", paramLabel = "LAUNCHER", description = "The almanac script of an earlier build.")
    List<Path> earlier = new ArrayList<>();

    @Option(
            names = "--earlier-every",
            paramLabel = "N",
            description = "Give the earlier build only every n-th series. Its start-up then weighs more. Default 1.")
    int earlierEvery = 1;

    @Option(names = "--every", paramLabel = "N", description = "The same for this build. Default 1.")
    int every = 1;

    @Option(
            names = "--series",
            description = "The larger count of series in the part many; the smaller is a tenth. Default 20000.")
    int series = 20_000;

    @Option(names = "--runs", paramLabel = "N", description = "How often each build forecasts each table. Default 3.")
    int runs = 3;

    @Option(names = "--no-country", description = "Do not give this build the country of each table.")
    boolean withoutCountry;

    @Override
    public void run() {
        Builds builds = new Builds(every, earlier, earlierEvery);
        builds.prepare();
        try (Scratch scratch = new Scratch()) {
            DailySpeed daily = new DailySpeed(folder, builds, Math.max(1, runs), !withoutCountry, scratch);
            for (Part part : parts) {
                switch (part) {
                    case PASTA -> daily.printPasta();
                    case ROSSMANN -> daily.printRossmann();
                    case LONG -> daily.printBirths();
                    case GAPS -> GapSpeed.print(folder, builds, scratch);
                    case MANY -> daily.printMany(series);
                }
            }
        }
    }
}
