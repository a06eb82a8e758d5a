package org.almanac.benchmarks.speed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.almanac.benchmarks.support.Machine;

/** One run of {@code ./almanac}, from its start to its exit, with what it printed and when. */
public record Launch(double wallSeconds, double cpuSeconds, int exitCode, List<Line> lines) {
    /** Only the shell can still tell a process's CPU time once it has ended. */
    private static final String TIMED = "TIMEFORMAT='%U %S'; time \"$@\"";

    private static final String SMALL_HEAP = "-Xmx2g";

    public record Line(double seconds, String text) {}

    /** A run in a 2 GB heap, which must succeed. */
    public static Launch of(Object... arguments) {
        return succeeded(run(launcher(), SMALL_HEAP, (line, process) -> {}, arguments), arguments);
    }

    static Path launcher() {
        return Machine.inCheckout("almanac");
    }

    /** A run by the launcher of any build, with its own defaults, which must succeed. */
    static Launch by(Path launcher, Object... arguments) {
        return succeeded(run(launcher, "", (line, process) -> {}, arguments), arguments);
    }

    private static Launch succeeded(Launch launch, Object... arguments) {
        if (launch.exitCode != 0) {
            throw new IllegalStateException("almanac " + Arrays.toString(arguments) + " failed: " + launch.lines);
        }
        return launch;
    }

    /** Makes sure that the launcher has nothing left to build. */
    public static void prepare() {
        of("--version");
    }

    static Launch watched(BiConsumer<Line, Process> watcher, Object... arguments) {
        return run(launcher(), SMALL_HEAP, watcher, arguments);
    }

    private static Launch run(Path launcher, String options, BiConsumer<Line, Process> watcher, Object... arguments) {
        List<String> command = new ArrayList<>(List.of("bash", "-c", TIMED, "bash", launcher.toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().merge("ALMANAC_OPTS", options, (own, first) -> first + " " + own);
        List<Line> lines = new ArrayList<>();
        double start = Machine.wallSeconds();
        try {
            Process process = builder.start();
            try (BufferedReader output = process.inputReader()) {
                output.lines().forEach(text -> {
                    Line line = new Line(Machine.wallSeconds() - start, text);
                    lines.add(line);
                    watcher.accept(line, process);
                });
            }
            int exitCode = process.onExit().join().exitValue();
            Line times = lines.get(lines.size() - 1);
            double cpu = Arrays.stream(times.text().replace(',', '.').split(" "))
                    .mapToDouble(Double::parseDouble)
                    .sum();
            return new Launch(times.seconds(), cpu, exitCode, lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The time from the first line that starts in one of these ways to the next that is no report of progress. */
    double stageSeconds(String... openings) {
        List<Line> stages =
                lines.stream().filter(line -> !line.text().startsWith(" ")).toList();
        for (int i = 0; i + 1 < stages.size(); i++) {
            if (Arrays.stream(openings).anyMatch(stages.get(i).text()::startsWith)) {
                return stages.get(i + 1).seconds() - stages.get(i).seconds();
            }
        }
        return Double.NaN;
    }
}
