package org.almanac.benchmarks.speed;

import static org.almanac.benchmarks.support.Printout.fixed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.benchmarks.speed.Builds.Build;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Scratch;
import org.almanac.benchmarks.support.Simulated;
import org.almanac.core.stats.Descriptive;

/** The CPU time of the whole {@code almanac forecast} process, with Auto Forecast, on tables of daily series. */
public final class DailySpeed {
    private static final int THREE_YEARS = 1096;
    private static final LocalDate FIRST_DAY = LocalDate.of(2021, 1, 1);

    private final Path folder;
    private final Builds builds;
    private final int runs;
    private final boolean withCountry;
    private final Scratch scratch;

    public DailySpeed(Path folder, Builds builds, int runs, boolean withCountry, Scratch scratch) {
        this.folder = folder;
        this.builds = builds;
        this.runs = runs;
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

    /** The builds take turns, so that a slow spell of the machine does not fall on one of them alone. */
    private void print(String name, String country, int horizon, List<String> regressors) {
        BusinessTable table = BusinessTable.read(folder, name);
        List<Build> all = builds.all();
        double[][] seconds = new double[all.size()][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < all.size(); i++) {
                seconds[i][run] = cpuSeconds(all.get(i), table, country, horizon, regressors);
            }
        }
        Printout.table(name, "build", "series", "CPU s of each run", "median CPU ms a series", "times this build's");
        double current = Double.NaN;
        for (int i = 0; i < all.size(); i++) {
            int count = table.every(all.get(i).every()).size();
            double each = Descriptive.median(seconds[i]) / count;
            current = all.get(i).isCurrent() ? each : current;
            Printout.row(
                    all.get(i).name(),
                    count,
                    Arrays.stream(seconds[i]).mapToObj(one -> fixed(one, 1)).collect(Collectors.joining(", ")),
                    fixed(1000 * each, 0),
                    fixed(each / current, 1));
        }
    }

    /** The last rows of each series are its future, of which a build sees only the regressors. */
    private double cpuSeconds(Build build, BusinessTable table, String country, int horizon, List<String> regressors) {
        List<String> futureColumns = Stream.of(table.keys(), List.of("date"), regressors)
                .flatMap(List::stream)
                .toList();
        List<String> pastColumns =
                Stream.concat(futureColumns.stream(), Stream.of("value")).toList();
        List<List<String>> series = table.every(build.every());
        Path past = write("past.csv", table, pastColumns, series.stream().flatMap(lines -> lines.stream()
                .limit(lines.size() - horizon)));
        List<Object> arguments = table.forecastArguments(past, horizon, scratch.resolve("out"));
        if (!regressors.isEmpty()) {
            Stream<String> future =
                    series.stream().flatMap(lines -> lines.stream().skip(lines.size() - horizon));
            arguments.add("--future-file=" + write("future.csv", table, futureColumns, future));
            regressors.forEach(regressor -> arguments.add("--regressor=" + regressor));
        }
        if (withCountry && build.isCurrent()) {
            arguments.add("--country=" + country);
        }
        return Launch.by(build.launcher(), arguments.toArray()).cpuSeconds();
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
