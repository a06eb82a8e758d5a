package org.almanac.benchmarks.accuracy;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Scratch;
import org.almanac.cli.forecast.Model;

/** A table for each set, with a row for each of our models and, on the samples, for its counterpart in R. */
public final class AccuracyReport {
    private final Path folder;
    private final List<Model> chosen;
    private final boolean withR;
    private final Scratch scratch;
    private final Set<DataSet> restOfM3 = EnumSet.range(DataSet.M3_YEARLY, DataSet.M3_OTHER);
    private final Map<String, Scores> allOfM3 = new LinkedHashMap<>();
    private final Map<String, Double> secondsInR = new HashMap<>();

    /** @param chosen empty for each set's usual models */
    public AccuracyReport(Path folder, List<Model> chosen, boolean withR, Scratch scratch) {
        this.folder = folder;
        this.chosen = chosen;
        this.withR = withR;
        this.scratch = scratch;
    }

    public void print(DataSet set) {
        List<Case> cases = set.load(folder);
        boolean partOfM3 = restOfM3.remove(set);
        Optional<String> likelihoods = Optional.empty();
        Scores.printHeader(set.id());
        for (Model model : chosen.isEmpty() ? set.usualModels() : chosen) {
            NodeForecasts ours = NodeForecasts.of(model, cases, set.periods);
            score(model.id(), cases, ours, partOfM3);
            if (withR && set.isSample() && ForecastsInR.FUNCTIONS.containsKey(model.id())) {
                ForecastsInR theirs = ForecastsInR.of(model.id(), cases, set.periods, scratch);
                new Scores()
                        .add(cases, theirs.byId(), theirs.cpuSeconds())
                        .print("R " + ForecastsInR.FUNCTIONS.get(model.id()));
                if (set == DataSet.M3_SAMPLE) {
                    secondsInR.put(
                            model.id(), theirs.cpuSeconds() / theirs.byId().size());
                }
                if (model.id().equals("ets")) {
                    likelihoods =
                            Optional.of(EtsLikelihoods.compare(cases, Integer.parseInt(set.periods), theirs.fits()));
                }
            }
        }
        likelihoods.ifPresent(Printout::remark);
    }

    private void score(String label, List<Case> cases, NodeForecasts forecasts, boolean partOfM3) {
        new Scores().add(cases, forecasts.byId(), forecasts.cpuSeconds()).print(label);
        if (partOfM3) {
            allOfM3.computeIfAbsent(label, first -> new Scores()).add(cases, forecasts.byId(), forecasts.cpuSeconds());
        }
    }

    /** Prints nothing unless all four parts have run. */
    public void printAllOfM3() {
        if (restOfM3.isEmpty()) {
            Scores.printHeader("All of M3");
            allOfM3.forEach((model, scores) -> scores.print(model));
        }
    }

    /** R's CPU time for a series of the monthly sample, by model id. */
    public Map<String, Double> secondsInR() {
        return secondsInR;
    }
}
