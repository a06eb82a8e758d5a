package org.almanac.benchmarks.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of the entry point, with the CPU time of the driver and of every executor, read four times a second. */
final class SparkRun {
    static final String LOCAL = "local[2]";
    static final String TWO_EXECUTORS = "local-cluster[2,1,2048]";

    private static final long POLL_MILLIS = 250;
    private static final String FITTING = "Almanac: Testing models on series";

    private final Process driver;
    private final Path log;
    private final Map<Long, Double> executorSeconds = new HashMap<>();
    private double driverSeconds;

    private SparkRun(Process driver, Path log) {
        this.driver = driver;
        this.log = log;
    }

    /** @param loseExecutor whether one executor is ended while the series are fitted, once the first part is done */
    static SparkRun of(ProcessBuilder submit, Path log, boolean loseExecutor) {
        try {
            SparkRun run = new SparkRun(
                    submit.redirectErrorStream(true)
                            .redirectOutput(log.toFile())
                            .start(),
                    log);
            try {
                run.watch(loseExecutor);
            } finally {
                run.driver.descendants().forEach(ProcessHandle::destroyForcibly);
                run.driver.destroyForcibly();
            }
            return run;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
    }

    private void watch(boolean loseExecutor) throws IOException, InterruptedException {
        boolean toEnd = loseExecutor;
        while (!driver.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            driverSeconds = Math.max(driverSeconds, seconds(driver.toHandle()));
            List<ProcessHandle> executors =
                    driver.children().filter(SparkRun::isExecutor).toList();
            executors.forEach(executor -> executorSeconds.merge(executor.pid(), seconds(executor), Math::max));
            if (toEnd && hasFittedAPart()) {
                toEnd = !executors.get(0).destroyForcibly();
            }
        }
        List<String> lines = Files.readAllLines(log);
        if (driver.exitValue() != 0) {
            throw new IllegalStateException(
                    "Spark failed: " + String.join("\n", lines.subList(Math.max(0, lines.size() - 100), lines.size())));
        } else if (loseExecutor && lines.stream().noneMatch(line -> line.contains("ExecutorLostFailure"))) {
            throw new IllegalStateException("No task was lost with its executor. Use more series.");
        }
    }

    private boolean hasFittedAPart() throws IOException {
        try (Stream<String> lines = Files.lines(log)) {
            return lines.dropWhile(line -> !line.startsWith(FITTING)).anyMatch(line -> line.contains("Finished task"));
        }
    }

    private static boolean isExecutor(ProcessHandle child) {
        return child.info()
                .commandLine()
                .filter(command -> command.contains("ExecutorBackend"))
                .isPresent();
    }

    private static double seconds(ProcessHandle process) {
        return process.info()
                .totalCpuDuration()
                .map(time -> time.toMillis() / 1e3)
                .orElse(0.0);
    }

    double driverSeconds() {
        return driverSeconds;
    }

    double cpuSeconds() {
        return driverSeconds
                + executorSeconds.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
    }

    /** With any that took the place of a lost one. */
    int executors() {
        return executorSeconds.size();
    }
}
