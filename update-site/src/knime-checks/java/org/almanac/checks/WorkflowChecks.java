package org.almanac.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.almanac.nodes.api.Port;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.WorkflowCopyContent;

/** What users do with whole workflows. Each method takes the folder of a copy that it may change. */
final class WorkflowChecks {
    private static final String PREDICTOR = "forecast-predictor";
    private static final String PLAUSIBLE = "keepPlausible";
    private static final String HORIZON = "horizon";
    private static final String SPINE = "arima-forecast";

    /** The stored page to its end, and then the script that answers KNIME's reports. */
    private static final Pattern PAGE_END = Pattern.compile("(?s)</html>\\s*<script>.*</script>\\s*\\z");

    private WorkflowChecks() {}

    static void all(Checks checks) throws IOException {
        for (Path workflow : workflows(checks.project())) {
            // Each example is also a testflow, which is saved and loaded.
            boolean example = workflow.startsWith(checks.project().resolve("examples"));
            checks.check(checks.project().relativize(workflow) + " runs", () -> {
                Path copy = Flow.copyOf(workflow, checks.scratch());
                if (example) {
                    runs(copy);
                } else {
                    runsSavesAndRunsAgain(copy);
                }
            });
        }
        checks.check("A flow variable overrides a setting", () -> obeysFlowVariables(checks.testflow(SPINE)));
        checks.check("A node pushes flow variables", () -> pushesFlowVariables(checks.testflow(SPINE)));
        checks.check("Columns of other types pass", () -> passesOtherTypesOn(checks.testflow(SPINE)));
        checks.check("A copied node shows its own data", () -> copiesNodes(checks.testflow(SPINE)));
        checks.check("Absent settings take their defaults", () -> loadsAbsentSettings(checks.testflow(SPINE)));
    }

    private static List<Path> workflows(Path project) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path folder : List.of(project.resolve("testflows"), project.resolve("examples"))) {
            try (Stream<Path> paths = Files.walk(folder, 2)) {
                paths.filter(path -> path.toString().endsWith(".knwf") || Files.exists(path.resolve("workflow.knime")))
                        .sorted()
                        .forEach(found::add);
            }
        }
        return found;
    }

    private static void runs(Path folder) throws Exception {
        try (Flow flow = Flow.open(folder)) {
            flow.executeAll();
            pages(flow);
        }
    }

    /** The Table Difference Checkers in the workflow judge the results each time. */
    static void runsSavesAndRunsAgain(Path folder) throws Exception {
        List<String> pages;
        try (Flow flow = Flow.open(folder)) {
            flow.manager().resetAndConfigureAll();
            flow.executeAll();
            pages = pages(flow);
            flow.save();
        }
        try (Flow flow = Flow.open(folder)) {
            flow.requireExecuted();
            Checks.require(pages.equals(pages(flow)), "A view has changed by saving and loading");
            for (var entry : flow.almanacNodes().entrySet()) {
                NodeChecks.dialogAgreesWithModel(entry.getKey(), entry.getValue());
                // So that the models which were loaded from disk are used.
                if (entry.getValue().info().inputs().stream().anyMatch(port -> port.kind() == Port.Kind.MODEL)) {
                    flow.manager().resetAndConfigureNode(entry.getKey().getID());
                }
            }
            flow.executeAll();
            flow.manager().resetAndConfigureAll();
            flow.executeAll();
        }
    }

    private static List<String> pages(Flow flow) throws IOException {
        List<String> pages = new ArrayList<>();
        for (var entry : flow.almanacNodes().entrySet()) {
            if (entry.getValue().info().view().isPresent()) {
                String page = Flow.page(entry.getKey());
                Checks.require(PAGE_END.matcher(page).find(), entry.getKey().getName() + " serves no whole page");
                pages.add(page);
            }
        }
        return pages;
    }

    static void obeysFlowVariables(Path folder) throws Exception {
        try (Flow flow = Flow.open(folder)) {
            NativeNodeContainer predictor = flow.first(PREDICTOR);
            flow.edit(predictor, settings -> settings.getNodeSettings("model").addInt(HORIZON, 1));
            flow.execute(predictor);
            long seriesCount = Flow.output(predictor).size();

            flow.manager().addWorkflowVariables(false, new FlowVariable("steps", 7));
            flow.edit(predictor, settings -> {
                NodeSettingsWO variables = settings.addNodeSettings("variables");
                variables.addString("version", "V_2019_09_13");
                NodeSettingsWO horizon = variables.addNodeSettings("tree").addNodeSettings(HORIZON);
                horizon.addString("used_variable", "steps");
                horizon.addString("exposed_variable", null);
            });
            flow.execute(predictor);
            Checks.requireEqual(7 * seriesCount, Flow.output(predictor).size(), "Rows");

            flow.manager().addWorkflowVariables(false, new FlowVariable("steps", -5));
            flow.manager().executeAllAndWaitUntilDone();
            String message = predictor.getNodeMessage().getMessage();
            Checks.require(!predictor.getNodeContainerState().isExecuted(), "A horizon of -5 was accepted");
            Checks.require(message.contains("\"Horizon\" cannot be \"-5\""), "The message is: " + message);
        }
    }

    static void pushesFlowVariables(Path folder) throws Exception {
        try (Flow flow = Flow.open(folder)) {
            NativeNodeContainer test = flow.append(flow.first("series-builder"), "unit-root-test");
            flow.execute(test);

            FlowVariable differences = test.getOutPort(1)
                    .getFlowObjectStack()
                    .getAllAvailableFlowVariables()
                    .get("differences");
            Checks.require(differences != null, "The variable is not there");
            Checks.requireEqual(VariableType.IntType.INSTANCE, differences.getVariableType(), "Type");
        }
    }

    /** A file path stands for all the types that only KNIME knows. */
    static void passesOtherTypesOn(Path folder) throws Exception {
        try (Flow flow = Flow.open(folder)) {
            NodeID source = flow.manager()
                    .getIncomingConnectionFor(flow.first("series-builder").getID(), 1)
                    .getSource();
            NativeNodeContainer reader = (NativeNodeContainer) flow.manager().getNodeContainer(source);
            flow.edit(reader, settings -> {
                NodeSettings model = settings.getNodeSettings("model");
                model.getNodeSettings("advanced_settings").addBoolean("append_path_column_Internals", true);
                model.removeConfig("table_spec_config_Internals");
            });
            NativeNodeContainer split = flow.append(reader, "series-split");
            flow.edit(split, settings -> {
                settings.getNodeSettings("model").addString("time", "t");
                settings.getNodeSettings("model").addString("value", "price");
            });
            flow.execute(split);

            Checks.requireEqual(paths(Flow.output(reader)), paths(Flow.output(split)), "Paths");
        }
    }

    /** The type of the path column, and its distinct cells. */
    private static Set<Object> paths(BufferedDataTable table) {
        int column = table.getSpec().findColumnIndex("File Path");
        Set<Object> found =
                new HashSet<>(Set.of(table.getSpec().getColumnSpec(column).getType()));
        table.forEach(row -> found.add(row.getCell(column)));
        return found;
    }

    static void copiesNodes(Path folder) throws Exception {
        try (Flow flow = Flow.open(folder)) {
            flow.executeAll();
            NativeNodeContainer original = flow.first(PREDICTOR);
            String originalPage = Flow.page(original);
            WorkflowCopyContent selection = WorkflowCopyContent.builder()
                    .setNodeIDs(original.getID())
                    .setIncludeInOutConnections(true)
                    .build();
            NodeID id = flow.manager()
                    .copyFromAndPasteHere(flow.manager(), selection)
                    .getNodeIDs()[0];
            NativeNodeContainer copy = (NativeNodeContainer) flow.manager().getNodeContainer(id);
            Checks.require(!Flow.page(copy).equals(originalPage), "The copy shows data before it has run");

            flow.execute(copy);
            Checks.require(Flow.page(copy).equals(originalPage), "The same settings give another page");
            flow.edit(copy, settings -> settings.getNodeSettings("model").addInt(HORIZON, 2));
            flow.execute(copy);
            Checks.require(!Flow.page(copy).equals(originalPage), "The copy shows the original's data");
            Checks.require(Flow.page(original).equals(originalPage), "The original shows the copy's data");
        }
    }

    /** As when a workflow was saved before a setting existed. */
    static void loadsAbsentSettings(Path folder) throws Exception {
        try (Flow flow = Flow.open(folder)) {
            NativeNodeContainer predictor = flow.first(PREDICTOR);
            flow.edit(predictor, settings -> settings.addNodeSettings("model").addInt(HORIZON, 3));
            flow.execute(predictor);

            NodeSettings expected = Flow.modelSettings(flow.add(Flow.factoryOf(PREDICTOR)));
            expected.addInt(HORIZON, 3);
            // A new node has it on; one that was saved without it keeps its numbers.
            Checks.require(expected.getBoolean(PLAUSIBLE), "A new Predictor does not keep to plausible values");
            expected.addBoolean(PLAUSIBLE, false);
            Checks.requireEqual(expected, Flow.modelSettings(predictor), "Settings");
            NodeChecks.dialogAgreesWithModel(predictor, flow.almanacNodes().get(predictor));
        }
    }
}
