package org.almanac.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * The application that runs inside KNIME. Its arguments are the project's folder and the file for the results. It obeys
 * the properties {@code knime.checks} and {@code knime.scale}.
 */
public final class Checks implements IApplication {
    interface Check {
        void run() throws Exception;
    }

    private interface Group {
        void addTo(Checks checks) throws IOException;
    }

    private final List<String> results = new ArrayList<>();
    private final Pattern filter = Pattern.compile(System.getProperty("knime.checks", ""), Pattern.CASE_INSENSITIVE);
    private Path project;
    private Path scratch;
    private String group = "";

    @Override
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Path resultFile = Path.of(arguments[1]);
        project = Path.of(arguments[0]);
        scratch = Files.createTempDirectory(resultFile.getParent(), "workflows");
        int series = Integer.getInteger("knime.scale", 0);
        if (series > 0) {
            measure(series + " series", () -> ScaleCheck.run(series, scratch.resolve("scale")));
        } else {
            checkAll();
        }
        Files.write(resultFile, results);
        return EXIT_OK;
    }

    private void checkAll() throws IOException {
        group("Nodes", NodeChecks::all);
        group("Dialogs", DialogChecks::all);
        group("Workflows", WorkflowChecks::all);
        group("Calendars", CalendarChecks::all);
        group("Ports", PortChecks::all);
        group("Composition", CompositionChecks::all);
        group("Tables", TableChecks::all);
        group("Views", ViewChecks::all);
        group("Temporary files", TempFileChecks::all);
        group("Workbook", WorkbookChecks::all);
        group("Saved work", SavedWorkChecks::all);
    }

    private void group(String name, Group checks) throws IOException {
        group = name;
        checks.addTo(this);
    }

    Path project() {
        return project;
    }

    /** A new, empty folder. */
    Path scratch() throws IOException {
        return Files.createTempDirectory(scratch, "check");
    }

    /** A copy of a testflow, which a check may change. */
    Path testflow(String name) throws IOException {
        return Flow.copyOf(project.resolve("testflows").resolve(name), scratch);
    }

    void check(String name, Check check) {
        String fullName = group + ": " + name;
        if (filter.matcher(fullName).find()) {
            measure(fullName, () -> {
                check.run();
                return "";
            });
        }
    }

    private void measure(String name, Callable<String> measurement) {
        long start = System.nanoTime();
        String outcome;
        try {
            outcome = "ok\t" + measurement.call();
        } catch (Exception | AssertionError | LinkageError failure) {
            failure.printStackTrace();
            outcome = "failed\t" + failure.toString().replaceAll("\\s+", " ");
        }
        results.add(name + "\t" + outcome + "\t" + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) + " ms");
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    static void requireEqual(Object expected, Object actual, String what) {
        require(Objects.equals(expected, actual), what + ": expected " + expected + " but was " + actual);
    }

    @Override
    public void stop() {}
}
