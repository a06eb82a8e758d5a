package org.almanac.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.almanac.benchmarks.spark.SparkComparison;
import org.almanac.benchmarks.spark.SparkHome;
import org.almanac.benchmarks.speed.Launch;
import org.almanac.benchmarks.support.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "spark",
        description = "Compare Auto Forecast on Spark with the command line. Fails if any bit differs.")
final class Spark implements Callable<Integer> {
    enum Part {
        PARTITIONS,
        CLUSTER,
        COST
    }

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "PART",
            defaultValue = "partitions,cluster,cost",
            description = "Any of ${DEFAULT-VALUE}.")
    List<Part> parts = new ArrayList<>();

    @Option(
            names = "--versions",
            split = ",",
            paramLabel = "VERSION",
            defaultValue = "3.5.10,4.3.0",
            description = "Of Spark. The part cluster runs on all, the others on the first. Default ${DEFAULT-VALUE}.")
    List<String> versions = new ArrayList<>();

    @Option(names = "--series", description = "How many the part cost has. Default 200000.")
    int series = 200_000;

    @Override
    public Integer call() {
        SparkHome.buildJar();
        Launch.prepare();
        List<SparkHome> homes = versions.stream().map(SparkHome::new).toList();
        try (Scratch scratch = new Scratch()) {
            SparkComparison comparison = new SparkComparison(scratch);
            for (Part part : parts) {
                switch (part) {
                    case PARTITIONS -> comparison.printPartitions(homes.get(0));
                    case CLUSTER -> comparison.printCluster(homes);
                    case COST -> comparison.printCost(homes.get(0), series);
                }
            }
            return comparison.allSame() ? 0 : 1;
        }
    }
}
