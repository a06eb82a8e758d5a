package org.almanac.checks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.modelport.ModelFile;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;

/** A workflow that a release saved executed. Each method takes the folder of a copy that it may change. */
final class SavedWorkChecks {
    private static final String LEARNER = "Theta Learner";

    private SavedWorkChecks() {}

    static void all(Checks checks) throws IOException {
        try (Stream<Path> frozen =
                Files.list(checks.project().resolve("plugins/org.almanac.cli/src/test/resources/saved-work"))) {
            for (Path workflow : frozen.sorted().toList()) {
                String name = workflow.getFileName().toString();
                checks.check(
                        name + " predicts from its stored models",
                        () -> predictsFromStoredModels(Flow.copyOf(workflow, checks.scratch())));
                checks.check(
                        name + " explains a damaged model",
                        () -> explainsADamagedModel(Flow.copyOf(workflow, checks.scratch())));
                checks.check(
                        name + " explains a newer model",
                        () -> explainsANewerModel(Flow.copyOf(workflow, checks.scratch())));
            }
        }
    }

    /** The Table Difference Checkers in the workflow hold the frozen forecasts. */
    static void predictsFromStoredModels(Path folder) throws Exception {
        try (Flow flow = Flow.open(folder)) {
            flow.requireExecuted();
            Map<NativeNodeContainer, PortObject> loaded = new HashMap<>();
            for (var entry : flow.almanacNodes().entrySet()) {
                NativeNodeContainer node = entry.getKey();

                if (entry.getValue().info().outputs().stream().anyMatch(port -> port.kind() == Port.Kind.MODEL)) {
                    loaded.put(node, node.getOutPort(1).getPortObject());
                } else if (entry.getValue().info().inputs().stream().anyMatch(port -> port.kind() == Port.Kind.MODEL)) {
                    flow.manager().resetAndConfigureNode(node.getID());
                }
            }
            Checks.require(!flow.manager().getNodeContainerState().isExecuted(), "No Predictor was reset");
            flow.executeAll();
            loaded.forEach((node, output) ->
                    Checks.require(node.getOutPort(1).getPortObject() == output, node.getName() + " ran again"));
            // Applying a dialog stores the settings that were added since, which resets the node.
            for (var entry : flow.almanacNodes().entrySet()) {
                NodeChecks.dialogAgreesWithModel(entry.getKey(), entry.getValue());
            }
        }
    }

    static void explainsADamagedModel(Path folder) throws Exception {
        explains(folder, "object/portobject.zip", bytes -> bytes[bytes.length / 2] ^= 1, "model is damaged");
    }

    /** KNIME reads a port's spec first, so that is where it meets the version. */
    static void explainsANewerModel(Path folder) throws Exception {
        Consumer<byte[]> raise = bytes -> ByteBuffer.wrap(bytes).putInt(Long.BYTES, ModelFile.FORMAT_VERSION + 1);
        rewrite(folder, "object/portobject.zip", raise);
        explains(folder, "spec/spec.zip", raise, "saved by a newer Almanac");
    }

    /** Only that Learner and what follows it may be lost, and running them again must mend the workflow. */
    private static void explains(Path folder, String file, Consumer<byte[]> change, String expected) throws Exception {
        rewrite(folder, file, change);
        WorkflowLoadResult result = Flow.load(folder);
        try (Flow flow = new Flow(result.getWorkflowManager(), folder)) {
            String shown = result.getFilteredError("", LoadResultEntryType.Warning);
            Checks.require(shown.contains(expected) && shown.contains(LEARNER), "Loading says: " + shown);
            Checks.require(flow.first("arima-learner").getNodeContainerState().isExecuted(), "Another model was lost");
            NativeNodeContainer learner = flow.first("theta-learner");
            flow.manager().resetAndConfigureNode(learner.getID());
            flow.execute(learner);
        }
    }

    private static void rewrite(Path folder, String file, Consumer<byte[]> change) throws IOException {
        Path zip;
        try (Stream<Path> nodes = Files.list(folder)) {
            zip = nodes.filter(node -> node.getFileName().toString().startsWith(LEARNER))
                    .findFirst()
                    .orElseThrow()
                    .resolve("port_1/" + file);
        }
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        }
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (var entry : entries.entrySet()) {
                if (entry.getKey().endsWith(".almanac")) {
                    change.accept(entry.getValue());
                }
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }
}
