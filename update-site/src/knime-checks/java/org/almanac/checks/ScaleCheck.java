package org.almanac.checks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Many monthly series of 120 points, from a CSV file to forecasts, in the heap that KNIME has by default. */
final class ScaleCheck {
    private static final int MONTHS = 120;
    private static final int HORIZON = 12;
    private static final double CANCEL_SECONDS = 1;

    private final List<String> figures = new ArrayList<>();
    private final int seriesCount;

    private ScaleCheck(int seriesCount) {
        this.seriesCount = seriesCount;
    }

    static String run(int seriesCount, Path folder) throws Exception {
        ScaleCheck check = new ScaleCheck(seriesCount);
        check.forecastAndSave(folder);
        check.loadAndForecast(folder);
        return String.join("; ", check.figures);
    }

    private void forecastAndSave(Path folder) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            writeSeries(flow.dataArea().resolve("series.csv"));
            NativeNodeContainer previous = flow.readCsv("series.csv");
            flow.execute(previous);
            for (String id : List.of("series-builder", "ets-learner", "forecast-predictor")) {
                NativeNodeContainer node = flow.append(previous, id);
                if (id.equals("forecast-predictor")) {
                    flow.edit(
                            node, settings -> settings.getNodeSettings("model").addInt("horizon", HORIZON));
                }
                cancelUnderWay(flow, node);
                timed(node.getName(), () -> flow.execute(node));
                Checks.requireEqual("", node.getNodeMessage().getMessage(), "Warning of " + node.getName());
                previous = node;
            }
            timed("saving", flow::save);
        }
    }

    private void loadAndForecast(Path folder) throws Exception {
        long start = System.nanoTime();
        try (Flow flow = Flow.open(folder)) {
            note("loading", start);
            flow.requireExecuted();
            NativeNodeContainer predictor = flow.first("forecast-predictor");
            String page = Flow.page(predictor);
            flow.manager().resetAndConfigureNode(predictor.getID());
            flow.execute(predictor);
            Checks.requireEqual(
                    (long) seriesCount * HORIZON, Flow.output(predictor).size(), "Forecasts");
            Checks.require(page.equals(Flow.page(predictor)), "The loaded models forecast differently");
        }
    }

    private void cancelUnderWay(Flow flow, NativeNodeContainer node) throws InterruptedException {
        flow.manager().executeUpToHere(node.getID());
        while (Objects.requireNonNullElse(node.getProgressMonitor().getProgress(), 0.0) < 0.02) {
            Checks.require(
                    node.getNodeContainerState().isExecutionInProgress(),
                    node.getName() + " showed no progress: " + node.getNodeMessage());
            Thread.sleep(10);
        }
        long start = System.nanoTime();
        flow.manager().cancelExecution(node);
        flow.manager().waitWhileInExecution(1, TimeUnit.MINUTES);
        double seconds = note("cancelling " + node.getName(), start);
        Checks.require(node.getNodeContainerState().isConfigured(), node.getName() + " was not cancelled");
        Checks.require(seconds < CANCEL_SECONDS, "Too slow: " + figures);
    }

    private void timed(String what, Checks.Check work) throws Exception {
        long start = System.nanoTime();
        work.run();
        note(what, start);
    }

    private double note(String what, long start) {
        double seconds = (System.nanoTime() - start) / 1e9;
        figures.add(String.format(Locale.ROOT, "%s %.2f s", what, seconds));
        System.out.println(figures.get(figures.size() - 1));
        return seconds;
    }

    private void writeSeries(Path file) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("item,month,sales\n");
            for (int item = 0; item < seriesCount; item++) {
                double level = 200 + 800 * random.nextDouble();
                double swing = 0.3 * random.nextDouble();
                for (int month = 0; month < MONTHS; month++) {
                    level *= 1 + 0.02 * random.nextGaussian();
                    double sales = level * (1 + swing * Math.sin(Math.PI * month / 6) + 0.04 * random.nextGaussian());
                    out.write("item " + item + "," + LocalDate.of(2015, 1, 1).plusMonths(month) + ","
                            + Math.round(100 * sales) / 100.0 + "\n");
                }
            }
        }
    }
}
