package org.almanac.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.almanac.benchmarks.accuracy.AccuracyReport;
import org.almanac.benchmarks.accuracy.DataSet;
import org.almanac.benchmarks.accuracy.JDemetraReport;
import org.almanac.benchmarks.accuracy.Models;
import org.almanac.benchmarks.accuracy.QueretaroOrigins;
import org.almanac.benchmarks.accuracy.QueretaroReport;
import org.almanac.benchmarks.speed.ProcessSpeed;
import org.almanac.benchmarks.support.Scratch;
import org.almanac.cli.forecast.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compare", description = "Print accuracy and CPU time for each model, ours and R's.")
final class Compare implements Runnable {
    private static final String QUERETARO = "queretaro";
    private static final String SPEED = "speed";
    private static final String JDEMETRA = "jdemetra";

    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "DATA", description = "The folder that holds m3-monthly-train.csv.gz and its like.")
    Path folder = Path.of("");

    @Option(
            names = "--sets",
            split = ",",
            paramLabel = "SET",
            defaultValue = "m3-yearly,m3-quarterly,m3-monthly,m3-other,m4-weekly,m4-hourly,m3-sample,m3-spiked,"
                    + QUERETARO + "," + JDEMETRA + "," + SPEED,
            description = "Any of ${DEFAULT-VALUE}. R runs on m3-sample and m3-spiked; speed is set against the first.")
    List<String> sets = new ArrayList<>();

    @Option(
            names = "--models",
            split = ",",
            paramLabel = "ID",
            description = "Model ids of almanac forecast; except for speed, also ets-lowest and elman-published.")
    List<String> models = new ArrayList<>();

    @Option(names = "--no-r", description = "Leave R out.")
    boolean withoutR;

    @Override
    public void run() {
        for (String set : sets) {
            if (DataSet.byId(set).isEmpty()
                    && !List.of(QUERETARO, JDEMETRA, SPEED).contains(set)) {
                throw new ParameterException(command.commandLine(), "There is no set " + set + ".");
            }
        }
        List<Model> chosen = models.stream().map(Models::byId).toList();
        // First, so that neither side has been compiled yet.
        if (sets.contains(JDEMETRA)) {
            JDemetraReport.print(DataSet.M3_MONTHLY.load(folder));
        }
        try (Scratch scratch = new Scratch()) {
            AccuracyReport accuracy = new AccuracyReport(folder, chosen, !withoutR, scratch);
            sets.forEach(set -> DataSet.byId(set).ifPresent(accuracy::print));
            accuracy.printAllOfM3();
            if (sets.contains(QUERETARO)) {
                QueretaroReport.print(folder, chosen);
                QueretaroOrigins.print(folder, chosen);
            }
            if (sets.contains(SPEED)) {
                Map<String, Double> inR = accuracy.secondsInR();
                ProcessSpeed.print(DataSet.M3_MONTHLY.load(folder), chosen, inR, scratch);
            }
        }
    }
}
