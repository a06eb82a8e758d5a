package org.almanac.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.catalogue.Catalogue;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * The application that runs inside KNIME. Its arguments are the project's folder, the file for the results, and
 * the number of series for the check of scale, or 0 for all the other checks.
 */
public final class Checks implements IApplication {
    interface Check {
        void run() throws Exception;
    }

    private final List<String> results = new ArrayList<>();

    @Override
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Path project = Path.of(arguments[0]);
        Path resultFile = Path.of(arguments[1]);
        Path scratch = Files.createTempDirectory(resultFile.getParent(), "workflows");
        int series = Integer.parseInt(arguments[2]);
        if (series > 0) {
            measure(series + " series", () -> ScaleCheck.run(series, scratch.resolve("scale")));
        } else {
            checkAll(project, scratch);
            checkSavedWork(project, scratch);
        }
        Files.write(resultFile, results);
        return EXIT_OK;
    }

    private void checkAll(Path project, Path scratch) throws IOException {
        for (Node<?> node : Catalogue.nodes()) {
            NodeInfo info = node.info();
            check(info.name() + " is in the node repository", () -> NodeChecks.isInRepository(info));
            check(info.name() + " has a dialog", () -> NodeChecks.hasDialog(node, scratch.resolve(info.id())));
        }
        for (Path workflow : workflows(project)) {
            check(
                    project.relativize(workflow) + " runs",
                    () -> WorkflowChecks.runsSavesAndRunsAgain(Flow.copyOf(workflow, scratch)));
        }
        check("Holidays agree with an outside list", () -> CalendarChecks.agreesWithAnOutsideList(project));
        Path quickStart = project.resolve("testflows").resolve("quick-start");
        check("Optional outputs can be added", () -> PortChecks.addsOptionalOutputs(Flow.copyOf(quickStart, scratch)));
        Path spine = project.resolve("testflows").resolve("arima-forecast");
        check(
                "A flow variable overrides a setting",
                () -> WorkflowChecks.obeysFlowVariables(Flow.copyOf(spine, scratch)));
        check("A node pushes flow variables", () -> WorkflowChecks.pushesFlowVariables(Flow.copyOf(spine, scratch)));
        check("Columns of other types pass", () -> WorkflowChecks.passesOtherTypesOn(Flow.copyOf(spine, scratch)));
        check("A copied node shows its own data", () -> WorkflowChecks.copiesNodes(Flow.copyOf(spine, scratch)));
        check(
                "Absent settings take their defaults",
                () -> WorkflowChecks.loadsAbsentSettings(Flow.copyOf(spine, scratch)));
    }

    private void checkSavedWork(Path project, Path scratch) throws IOException {
        try (Stream<Path> frozen =
                Files.list(project.resolve("plugins/org.almanac.cli/src/test/resources/saved-work"))) {
            for (Path workflow : frozen.sorted().toList()) {
                String name = workflow.getFileName().toString();
                check(
                        name + " predicts from its stored models",
                        () -> SavedWorkChecks.predictsFromStoredModels(Flow.copyOf(workflow, scratch)));
                check(
                        name + " explains a damaged model",
                        () -> SavedWorkChecks.explainsADamagedModel(Flow.copyOf(workflow, scratch)));
                check(
                        name + " explains a newer model",
                        () -> SavedWorkChecks.explainsANewerModel(Flow.copyOf(workflow, scratch)));
            }
        }
    }

    private static List<Path> workflows(Path project) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path folder : List.of(project.resolve("testflows"), project.resolve("examples"))) {
            if (Files.exists(folder)) {
                try (Stream<Path> paths = Files.walk(folder, 2)) {
                    paths.filter(path ->
                                    path.toString().endsWith(".knwf") || Files.exists(path.resolve("workflow.knime")))
                            .sorted()
                            .forEach(found::add);
                }
            }
        }
        return found;
    }

    private void check(String name, Check check) {
        measure(name, () -> {
            check.run();
            return "";
        });
    }

    private void measure(String name, Callable<String> measurement) {
        try {
            results.add(name + "\tok\t" + measurement.call());
        } catch (Exception | AssertionError | LinkageError failure) {
            failure.printStackTrace();
            results.add(name + "\tfailed\t" + failure.toString().replaceAll("\\s+", " "));
        }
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
