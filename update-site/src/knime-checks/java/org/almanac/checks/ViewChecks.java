package org.almanac.checks;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** Views in reports and components, the chart as an image, and the model port's view. */
final class ViewChecks {
    private static final String LEARNER = "baseline-learner";
    private static final String PREDICTOR = "forecast-predictor";
    private static final int FORECAST_BLUE = 0xff1766b5;

    private ViewChecks() {}

    static void all(Checks checks) {
        checks.check("Pages of release 1.0 answer a report", () -> answersReports(checks));
        checks.check("A component shows the forecast's view alone", () -> keepsViewsOut(checks.scratch()));
        for (String id : List.of("auto-forecast", PREDICTOR)) {
            checks.check("The chart of " + id + " is an image", () -> givesAnImage(checks.scratch(), id));
        }
        checks.check("The model port has a view", () -> showsTheModel(checks.scratch()));
    }

    /** What the script then does in a browser is tested without KNIME. */
    private static void answersReports(Checks checks) throws Exception {
        Path frozen =
                checks.project().resolve("plugins/org.almanac.cli/src/test/resources/saved-work/almanac-1.0.knwf");
        try (Flow flow = Flow.open(Flow.copyOf(frozen, checks.scratch().getParent()))) {
            flow.requireExecuted();
            for (var node : flow.almanacNodes().entrySet()) {
                if (node.getValue().info().view().isPresent()) {
                    Checks.require(
                            NodeViewManager.getInstance().canBeUsedInReport(node.getKey())
                                    && Flow.page(node.getKey()).contains("setReportingContent"),
                            node.getKey() + " cannot be used in a report");
                }
            }
        }
    }

    private static void keepsViewsOut(Path folder) throws Exception {
        int index;
        try (Flow flow = Flow.create(folder)) {
            CompositionChecks.chain(flow, sales(flow, 2), "series-builder", LEARNER, PREDICTOR);
            NodeID id =
                    CompositionChecks.wrap(flow, flow.almanacNodes().keySet().toArray(NativeNodeContainer[]::new));
            index = id.getIndex();
            Flow inside = inside(flow, index);
            Checks.requireEqual(3, shown(inside).size(), "Views at first");
            for (String hidden : List.of("series-builder", LEARNER)) {
                inside.edit(inside.first(hidden), settings -> settings.getNodeSettings("model")
                        .addBoolean("showView", false));
            }
            flow.executeAll();
            Checks.requireEqual(List.of(inside.first(PREDICTOR)), shown(inside), "Views");
            flow.save();
        }
        try (Flow flow = Flow.open(folder)) {
            flow.requireExecuted();
            Flow inside = inside(flow, index);
            Checks.requireEqual(List.of(inside.first(PREDICTOR)), shown(inside), "Views after loading");
            inside.edit(inside.first(LEARNER), settings -> settings.getNodeSettings("model")
                    .addBoolean("showView", true));
            flow.executeAll();
            Checks.requireEqual(2, shown(inside).size(), "Views after one was switched on");
            Checks.require(Flow.page(inside.first(LEARNER)).contains("store 1"), "The Learner's view is empty");
        }
    }

    private static Flow inside(Flow flow, int index) {
        SubNodeContainer component = (SubNodeContainer)
                flow.manager().getNodeContainer(flow.manager().getID().createChild(index));
        return new Flow(component.getWorkflowManager(), flow.folder());
    }

    private static List<NativeNodeContainer> shown(Flow component) {
        return WizardPageUtil.getWizardPageNodes(component.manager());
    }

    private static void givesAnImage(Path folder, String id) throws Exception {
        byte[] png;
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer rows = sales(flow, 2);
            NativeNodeContainer node = flow.append(id.equals(PREDICTOR) ? flow.append(rows, LEARNER) : rows, id);
            ModifiableNodeCreationConfiguration ports =
                    node.getNode().getCopyOfCreationConfig().orElseThrow();
            ((ExtendablePortGroup) ports.getPortConfig().orElseThrow().getGroup("Chart")).addPort(ImagePortObject.TYPE);
            flow.manager().replaceNode(node.getID(), ports);
            flow.executeAll();
            png = png(flow.first(id));
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
            int half = image.getWidth() / 2;
            int[] right = image.getRGB(half, 0, half, image.getHeight(), null, 0, half);
            Checks.require(Arrays.stream(right).anyMatch(pixel -> pixel == FORECAST_BLUE), "No forecast is drawn");
            flow.save();
        }
        try (Flow flow = Flow.open(folder)) {
            flow.requireExecuted();
            Checks.require(Arrays.equals(png, png(flow.first(id))), "The image differs after loading");
        }
    }

    private static byte[] png(NativeNodeContainer node) {
        ImagePortObject port =
                (ImagePortObject) node.getOutPort(node.getNrOutPorts() - 1).getPortObject();
        return ((PNGImageValue) port.toDataCell()).getImageContent().getByteArray();
    }

    private static void showsTheModel(Path folder) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer rows = sales(flow, 2);
            flow.execute(rows);
            NativeNodeContainer few = flow.append(rows, LEARNER);
            NativeNodeContainer many = flow.append(sales(flow, 250), LEARNER);
            var views = PortViewManager.getPortViews(few.getOutPort(1).getPortType());
            requireWords(portPage(few, views.configuredIndices().get(0), "index.html"), "month", "sales", "Execute");
            flow.executeAll();
            int executed = views.executedIndices().get(0);
            requireWords(portPage(few, executed, "index.html"), "month", "store 1", "RMSE");
            requireWords(portPage(many, executed, "index.html"), "data-count=\"250\"");
            requireWords(portPage(many, executed, "series/from-200.html"), "store 249");
        }
    }

    private static String portPage(NativeNodeContainer node, int view, String file) throws IOException {
        var pages = PortViewManager.getInstance().getPageResourceManager();
        String path = pages.getPagePath(NodePortWrapper.of(node, 1, view)).replace("index.html", file);
        try (InputStream in = pages.getPageResource(path).orElseThrow().getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void requireWords(String page, String... words) {
        for (String word : words) {
            Checks.require(page.contains(word), "The port's view lacks " + word);
        }
    }

    static NativeNodeContainer sales(Flow flow, int stores) throws Exception {
        return flow.readCsv(
                "sales" + stores,
                IntStream.range(0, 12 * stores)
                        .mapToObj(i -> "store %d,2024-%02d,%d\n".formatted(i / 12, i % 12 + 1, 100 + i % 7))
                        .collect(Collectors.joining("", "store,month,sales\n", "")));
    }
}
