package org.almanac.benchmarks.speed;

import static org.almanac.benchmarks.support.Printout.fixed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.benchmarks.speed.Builds.Build;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Scratch;
import org.almanac.benchmarks.support.Simulated;

/** The CPU time of the whole {@code almanac forecast} process, with Auto Forecast, on tables of daily series. */
public final class DailySpeed {
    private static final int THREE_YEARS = 1096;
    private static final LocalDate FIRST_DAY = LocalDate.of(2021, 1, 1);

    private final Path folder;
    private final Builds builds;
    private final boolean withCountry;
    private final Scratch scratch;

    public DailySpeed(Path folder, Builds builds, boolean withCountry, Scratch scratch) {
        this.folder = folder;
        this.builds = builds;
        this.withCountry = withCountry;
        this.scratch = scratch;
    }

    public void printPasta() {
        print("pasta-daily", "IT", 28, List.of());
    }

    public void printRossmann() {
        print("rossmann-daily", "DE", 48, List.of("open", "promo", "school_holiday"));
    }

    public void printBirths() {
        print("births-daily", "US", 30, List.of());
    }

    /** The last rows of each series are its future, of which a build sees only the regressors. */
    private void print(String name, String country, int horizon, List<String> regressors) {
        BusinessTable table = BusinessTable.read(folder, name);
        List<String> futureColumns = Stream.of(table.keys(), List.of("date"), regressors)
                .flatMap(List::stream)
                .toList();
        List<String> pastColumns =
                Stream.concat(futureColumns.stream(), Stream.of("value")).toList();
        Printout.table(name, "build", "series", "CPU s", "CPU ms a series", "times this build's");
        double current = Double.NaN;
        for (Build build : builds.all()) {
            List<List<String>> series = table.every(build.every());
            Path past = write("past.csv", table, pastColumns, series.stream().flatMap(lines -> lines.stream()
                    .limit(lines.size() - horizon)));
            List<Object> arguments = table.forecastArguments(past, horizon, scratch.resolve("out"));
            if (!regressors.isEmpty()) {
                arguments.add("--future-file="
                        + write(
                                "future.csv",
                                table,
                                futureColumns,
                                series.stream().flatMap(lines -> lines.stream().skip(lines.size() - horizon))));
                regressors.forEach(regressor -> arguments.add("--regressor=" + regressor));
            }
            if (withCountry && build.isCurrent()) {
                arguments.add("--country=" + country);
            }
            double seconds = Launch.by(build.launcher(), arguments.toArray()).cpuSeconds();
            double each = seconds / series.size();
            current = build.isCurrent() ? each : current;
            Printout.row(
                    build.name(), series.size(), fixed(seconds, 1), fixed(1000 * each, 0), fixed(each / current, 1));
        }
    }

    /** An empty regressor counts as 0. */
    private Path write(String name, BusinessTable table, List<String> columns, Stream<String> lines) {
        Stream<String> rows = lines.map(BusinessTable::cells).map(cells -> columns.stream()
                .map(column -> {
                    String cell = cells.get(table.columns().indexOf(column));
                    return cell.isEmpty() && !column.equals("value") ? "0" : cell;
                })
                .collect(Collectors.joining(",")));
        return scratch.write(name, Stream.concat(Stream.of(String.join(",", columns)), rows));
    }

    /** This build alone, on a tenth of the count and on all of it. */
    public void printMany(int count) {
        Printout.table(
                "simulated daily series of three years, in a 2 GB heap",
                "series",
                "wall s",
                "CPU s",
                "CPU ms a series");
        for (int size : new int[] {Math.max(1, count / 10), count}) {
            List<Object> arguments = new ArrayList<>(List.of(
                    "forecast",
                    simulate(size),
                    "--key=product",
                    "--time=date",
                    "--value=sales",
                    "--horizon=28",
                    "--out=" + scratch.resolve("out")));
            if (withCountry) {
                arguments.add("--country=DE");
            }
            Launch launch = Launch.of(arguments.toArray());
            Printout.row(
                    size,
                    fixed(launch.wallSeconds(), 1),
                    fixed(launch.cpuSeconds(), 1),
                    fixed(1000 * launch.cpuSeconds() / size, 1));
        }
    }

    private Path simulate(int count) {
        Path file = scratch.resolve("many.csv");
        List<String> days = FIRST_DAY
                .datesUntil(FIRST_DAY.plusDays(THREE_YEARS))
                .map(LocalDate::toString)
                .toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("product,date,sales\n");
            for (int i = 0; i < count; i++) {
                double[] values = Simulated.daily(THREE_YEARS, i);
                for (int t = 0; t < values.length; t++) {
                    out.write("P" + i + "," + days.get(t) + "," + (Double.isNaN(values[t]) ? "" : (long) values[t])
                            + "\n");
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
