package org.almanac.benchmarks.speed;

import static org.almanac.benchmarks.support.Printout.fixed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.almanac.benchmarks.accuracy.Case;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Scratch;
import org.almanac.benchmarks.support.Simulated;
import org.almanac.cli.forecast.Model;

/** The CPU time of the whole {@code almanac forecast} process on monthly series, against R's. */
public final class ProcessSpeed {
    private static final int LEAST_SERIES = 2000;

    private ProcessSpeed() {}

    /**
     * Repeats the series under new keys until there are enough.
     *
     * @param chosen empty for the models that have a counterpart in R
     */
    public static void print(List<Case> cases, List<Model> chosen, Map<String, Double> secondsInR, Scratch scratch) {
        int copies = (LEAST_SERIES + cases.size() - 1) / cases.size();
        int count = copies * cases.size();
        Path file = scratch.write("monthly.csv", lines(cases, copies));
        Launch.prepare();
        Printout.table(
                "speed: the whole process on " + count + " M3 monthly series",
                "model",
                "CPU s",
                "CPU ms a series",
                "R's CPU ms a series",
                "times R's speed");
        List<String> ids = chosen.isEmpty()
                ? List.of("ets", "arima", "tbats", Model.AUTO)
                : chosen.stream().map(Model::id).toList();
        for (String id : ids) {
            Launch launch = Launch.by(
                    Launch.launcher(),
                    "forecast",
                    file,
                    "--model=" + id,
                    "--key=id",
                    "--time=t",
                    "--value=value",
                    "--period=" + Simulated.PERIOD,
                    "--horizon=" + cases.get(0).future().length,
                    "--out=" + scratch.resolve("out"));
            double ours = launch.cpuSeconds() / count;
            double theirs = (id.equals(Model.AUTO) ? Stream.of("ets", "arima") : Stream.of(id))
                    .mapToDouble(counterpart -> secondsInR.getOrDefault(counterpart, Double.NaN))
                    .sum();
            Printout.row(
                    id,
                    fixed(launch.cpuSeconds(), 1),
                    fixed(1000 * ours, 2),
                    fixed(1000 * theirs, 0),
                    fixed(theirs / ours, 0));
        }
    }

    private static Stream<String> lines(List<Case> cases, int copies) {
        List<String> lines = new ArrayList<>(List.of("id,t,value"));
        for (int copy = 1; copy <= copies; copy++) {
            for (Case one : cases) {
                for (int t = 0; t < one.history().length; t++) {
                    lines.add(one.id() + "-" + copy + "," + (t + 1) + "," + one.history()[t]);
                }
            }
        }
        return lines.stream();
    }
}
