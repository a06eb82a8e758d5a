package org.almanac.checks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.catalogue.Catalogue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** A workflow that is open in KNIME, with what a user can do to it. */
record Flow(WorkflowManager manager, Path folder) implements AutoCloseable {
    private static final String CSV_READER = "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";

    interface SettingsEdit {
        void apply(NodeSettings settings) throws InvalidSettingsException;
    }

    static Flow create(Path folder) throws Exception {
        Files.createDirectories(folder);
        WorkflowCreationHelper helper =
                new WorkflowCreationHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        Flow flow = new Flow(
                WorkflowManager.ROOT.createAndAddProject(folder.getFileName().toString(), helper), folder);
        flow.save();
        return flow;
    }

    /** Copies a workflow's folder, or unpacks an exported workflow, so that checks never change the original. */
    static Path copyOf(Path workflow, Path scratch) throws IOException {
        Path parent = Files.createTempDirectory(scratch, "copy");
        if (Files.isDirectory(workflow)) {
            FileUtil.copyDir(
                    workflow.toFile(), parent.resolve(workflow.getFileName()).toFile());
        } else {
            FileUtil.unzip(workflow.toFile(), parent.toFile());
        }
        try (Stream<Path> children = Files.list(parent)) {
            return children.findFirst().orElseThrow();
        }
    }

    static WorkflowLoadResult load(Path folder) throws Exception {
        WorkflowLoadHelper helper = new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        return WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
    }

    static Flow open(Path folder) throws Exception {
        WorkflowLoadResult result = load(folder);
        Checks.require(!result.hasErrors(), "Loading gave " + result);
        return new Flow(result.getWorkflowManager(), folder);
    }

    void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    NativeNodeContainer add(String factoryClass) throws Exception {
        NodeFactory<?> factory =
                NodeFactoryProvider.getInstance().getNodeFactory(factoryClass).orElseThrow();
        return (NativeNodeContainer) manager.getNodeContainer(manager.createAndAddNode(factory));
    }

    /** Adds one of Almanac's nodes behind the first output of another node. */
    NativeNodeContainer append(NativeNodeContainer source, String nodeId) throws Exception {
        NativeNodeContainer node = add(factoryOf(nodeId));
        manager.addConnection(source.getID(), 1, node.getID(), 1);
        return node;
    }

    Path dataArea() throws IOException {
        return Files.createDirectories(folder.resolve("data"));
    }

    /** Adds a CSV Reader for this text, which it keeps in the data area. */
    NativeNodeContainer readCsv(String name, String text) throws Exception {
        Files.writeString(dataArea().resolve(name + ".csv"), text);
        return readCsv(name + ".csv");
    }

    /** Adds a CSV Reader for a file in the data area. */
    NativeNodeContainer readCsv(String file) throws Exception {
        NativeNodeContainer reader = add(CSV_READER);
        pointAt(reader, file);
        return reader;
    }

    /** Chooses a file of the data area in one of KNIME's readers or writers. */
    void pointAt(NativeNodeContainer node, String file) throws InvalidSettingsException {
        edit(
                node,
                settings -> Checks.require(
                        pointAt(settings.getNodeSettings("model"), file), node.getName() + " has no file to choose"));
    }

    /** Where a node keeps its file differs between versions of KNIME; the form of a location does not. */
    private static boolean pointAt(NodeSettings settings, String file) {
        if (settings.containsKey("location_present")) {
            settings.addBoolean("location_present", true);
            settings.addString("file_system_type", "RELATIVE");
            settings.addString("file_system_specifier", "knime.workflow.data");
            settings.addString("path", file);
            return true;
        }
        return settings.keySet().stream()
                .anyMatch(key -> settings.getEntry(key) instanceof NodeSettings child && pointAt(child, file));
    }

    static String factoryOf(String nodeId) {
        return Catalogue.byId(nodeId).orElseThrow().info().factoryClassName();
    }

    /** Almanac's nodes on the canvas, each with its declaration. */
    Map<NativeNodeContainer, Node<?>> almanacNodes() {
        Map<NativeNodeContainer, Node<?>> found = new LinkedHashMap<>();
        for (NodeContainer container : manager.getNodeContainers()) {
            for (Node<?> node : Catalogue.nodes()) {
                if (container instanceof NativeNodeContainer placed
                        && placed.getNode()
                                .getFactory()
                                .getClass()
                                .getName()
                                .equals(node.info().factoryClassName())) {
                    found.put(placed, node);
                }
            }
        }
        return found;
    }

    NativeNodeContainer first(String nodeId) {
        return almanacNodes().entrySet().stream()
                .filter(entry -> entry.getValue().info().id().equals(nodeId))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    void executeAll() {
        manager.executeAllAndWaitUntilDone();
        requireExecuted();
    }

    void requireExecuted() {
        List<String> unfinished = manager.getNodeContainers().stream()
                .filter(node -> !node.getNodeContainerState().isExecuted())
                .map(node -> node.getNameWithID() + " " + node.getNodeMessage().getMessage())
                .toList();
        Checks.require(unfinished.isEmpty(), "Not executed: " + unfinished);
    }

    void execute(NativeNodeContainer node) throws InterruptedException {
        manager.executeUpToHere(node.getID());
        manager.waitWhileInExecution(1, TimeUnit.HOURS);
        Checks.require(node.getNodeContainerState().isExecuted(), node.getName() + " " + node.getNodeMessage());
    }

    /** The settings that the node itself holds. */
    static NodeSettings modelSettings(NativeNodeContainer node) {
        NodeSettings model = new NodeSettings("model");
        NodeContext.pushContext(node);
        try {
            node.getNode().saveModelSettingsTo(model);
        } finally {
            NodeContext.removeLastContext();
        }
        return model;
    }

    /** Edits all that is stored for a node; its own settings are under {@code model}. */
    void edit(NativeNodeContainer node, SettingsEdit edit) throws InvalidSettingsException {
        NodeSettings settings = new NodeSettings("settings");
        manager.saveNodeSettings(node.getID(), settings);
        settings.addNodeSettings(modelSettings(node));
        edit.apply(settings);
        manager.loadNodeSettings(node.getID(), settings);
    }

    /** The first output; port 0 carries the flow variables. */
    static BufferedDataTable output(NativeNodeContainer node) {
        return (BufferedDataTable) node.getOutPort(1).getPortObject();
    }

    /** The page, fetched by its path as KNIME's browser fetches it. */
    static String page(NativeNodeContainer node) throws IOException {
        var pages = NodeViewManager.getInstance().getPageResourceManager();
        try (InputStream in = pages.getPageResource(pages.getPagePath(NodeWrapper.of(node)))
                .orElseThrow()
                .getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
