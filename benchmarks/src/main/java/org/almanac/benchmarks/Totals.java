package org.almanac.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.almanac.benchmarks.accuracy.TotalsReport;
import org.almanac.benchmarks.speed.TotalsScaling;
import org.almanac.benchmarks.support.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "totals", description = "Print the accuracy of each way to make totals add up, and their cost.")
final class Totals implements Runnable {
    @Parameters(paramLabel = "DATA", description = "The folder that holds tourism-hierarchy.csv.gz.")
    Path folder = Path.of("");

    @Option(
            names = "--windows",
            split = ",",
            paramLabel = "N",
            defaultValue = "0",
            description = "Which windows of 8 quarters to hold out, counted back from the last, which is 0.")
    List<Integer> windows = new ArrayList<>();

    @Option(names = "--models", split = ",", paramLabel = "ID", defaultValue = "auto,ets", description = "auto or ets.")
    List<String> models = new ArrayList<>();

    @Option(names = "--series", description = "How many simulated series to time; 0 for none. Default 50000.")
    int series = 50_000;

    @Override
    public void run() {
        windows.forEach(window -> models.forEach(model -> TotalsReport.print(folder, window, model)));
        if (series > 0) {
            try (Scratch scratch = new Scratch()) {
                TotalsScaling.print(series, scratch);
            }
        }
    }
}
