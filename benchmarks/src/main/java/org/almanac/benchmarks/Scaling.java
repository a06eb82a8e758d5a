package org.almanac.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.almanac.benchmarks.speed.LengthScaling;
import org.almanac.benchmarks.speed.PipelineScaling;
import org.almanac.benchmarks.speed.ThreadScaling;
import org.almanac.benchmarks.support.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "scaling", description = "Print how time grows with threads, series and points, on simulated data.")
final class Scaling implements Runnable {
    enum Part {
        START,
        THREADS,
        SERIES,
        LENGTH
    }

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "PART",
            defaultValue = "start,threads,series,length",
            description = "Any of ${DEFAULT-VALUE}.")
    List<Part> parts = new ArrayList<>();

    @Option(names = "--series", description = "The smaller count of series; the larger is ten times it. Default 10000.")
    int series = 10_000;

    @Option(names = "--rounds", description = "Pairs of runs in the part threads. Default 3.")
    int rounds = 3;

    @Option(names = "--points", description = "The smaller length; the larger is ten times it. Default 5000.")
    int points = 5_000;

    @Option(
            names = "--models",
            split = ",",
            paramLabel = "ID",
            description = "Model ids of almanac forecast, for the parts threads and length.")
    List<String> models = new ArrayList<>();

    @Override
    public void run() {
        try (Scratch scratch = new Scratch()) {
            PipelineScaling pipeline = new PipelineScaling(scratch);
            for (Part part : parts) {
                switch (part) {
                    case START -> pipeline.printStart();
                    case THREADS ->
                        ThreadScaling.print(series, models.isEmpty() ? List.of("ets") : models, rounds, scratch);
                    case SERIES -> pipeline.printSeries(series);
                    case LENGTH -> LengthScaling.print(points, models);
                }
            }
        }
    }
}
