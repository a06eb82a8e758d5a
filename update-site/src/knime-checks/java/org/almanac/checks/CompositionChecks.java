package org.almanac.checks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.Node;
import org.knime.core.node.util.filter.NameFilterConfiguration.EnforceOption;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;

/** Almanac's nodes together with KNIME's loops, model files and components. These must change no number. */
final class CompositionChecks {
    private static final String LOOP_START = "org.knime.base.node.meta.looper.group.GroupLoopStartNodeFactory";
    private static final String LOOP_END = "org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory";
    private static final String WRITER = "org.knime.base.node.io.filehandling.model.writer.ModelWriterNodeFactory";
    private static final String READER = "org.knime.base.node.io.filehandling.model.reader.ModelReaderNodeFactory";
    private static final String AUTO = "auto-forecast";
    private static final String LEARNER = "ets-learner";
    private static final String PREDICTOR = "forecast-predictor";
    private static final List<String> STORES = List.of("East", "North", "Süd");

    private CompositionChecks() {}

    static void all(Checks checks) {
        checks.check("Tables use the chosen back end", () -> usesTheBackEnd(checks.scratch()));
        checks.check("Auto Forecast runs in a Group Loop", () -> loops(checks.scratch(), AUTO));
        checks.check(
                "A Learner and a Predictor run in a Group Loop",
                () -> loops(checks.scratch(), "series-builder", LEARNER, PREDICTOR));
        for (String id : List.of(AUTO, LEARNER)) {
            checks.check(
                    "The model of " + id + " passes through Model Writer and Model Reader",
                    () -> writesAndReadsTheModel(checks.scratch(), checks.scratch(), id));
        }
        checks.check("Models pass into and out of components", () -> runsInComponents(checks.scratch()));
    }

    /** KNIME falls back to rows if it lacks the columnar back end, and all other checks would pass. */
    private static void usesTheBackEnd(Path folder) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer builder = chain(flow, flow.readCsv("sales", sales(STORES)), "series-builder");
            flow.execute(builder);
            String storage =
                    Node.invokeGetDelegate(Flow.output(builder)).getClass().getName();
            Checks.require(
                    System.getProperty("knime.tablebackend").contains(".columnar.") == storage.contains(".columnar."),
                    "The table is a " + storage + ". Is the extension KNIME Columnar Table Backend installed?");
        }
    }

    /** Each round must give what the same nodes give for that store alone. */
    private static void loops(Path folder, String... body) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer end = loopOverStores(flow, flow.readCsv("sales", sales(STORES)), body);
            List<NativeNodeContainer> alone = new ArrayList<>();
            for (String store : STORES) {
                alone.add(chain(flow, flow.readCsv("store" + alone.size(), sales(List.of(store))), body));
            }
            flow.executeAll();

            List<List<DataCell>> expected =
                    alone.stream().flatMap(node -> forecasts(node).stream()).toList();
            Checks.requireEqual(expected, forecasts(end), "Forecasts of the loop");
        }
    }

    /** Returns the Loop End. */
    static NativeNodeContainer loopOverStores(Flow flow, NativeNodeContainer source, String... body) throws Exception {
        NativeNodeContainer start = flow.add(LOOP_START);
        connect(flow, source, 1, start);
        flow.edit(start, settings -> {
            var groups = new DataColumnSpecFilterConfiguration("GroupColNames");
            groups.loadDefaults(new String[] {"store"}, new String[0], EnforceOption.EnforceInclusion);
            groups.saveConfiguration(settings.getNodeSettings("model"));
        });
        NativeNodeContainer end = flow.add(LOOP_END);
        connect(flow, chain(flow, start, body), 1, end);
        return end;
    }

    /** The file is read in another workflow, after the one that wrote it has been closed. */
    private static void writesAndReadsTheModel(Path writing, Path reading, String id) throws Exception {
        String file = "sales.model";
        List<List<DataCell>> expected;
        try (Flow flow = Flow.create(writing)) {
            NativeNodeContainer learner = chain(flow, flow.readCsv("sales", sales(STORES)), "series-builder", id);
            NativeNodeContainer writer = flow.add(WRITER);
            NativeNodeContainer predictor = flow.add(Flow.factoryOf(PREDICTOR));
            connect(flow, learner, modelPort(learner), writer);
            connect(flow, learner, modelPort(learner), predictor);
            flow.pointAt(writer, file);
            flow.executeAll();
            expected = forecasts(predictor);
            Files.copy(flow.dataArea().resolve(file), reading.resolveSibling(id + file));
        }
        try (Flow flow = Flow.create(reading)) {
            Files.move(reading.resolveSibling(id + file), flow.dataArea().resolve(file));
            NativeNodeContainer reader = flow.add(READER);
            flow.pointAt(reader, file);
            NativeNodeContainer predictor = flow.append(reader, PREDICTOR);
            flow.executeAll();
            Checks.requireEqual(expected, forecasts(predictor), "Forecasts from the file");
            flow.save();
        }
        try (Flow flow = Flow.open(reading)) {
            flow.manager().resetAndConfigureNode(flow.first(PREDICTOR).getID());
            flow.executeAll();
            Checks.requireEqual(expected, forecasts(flow.first(PREDICTOR)), "Forecasts from the saved Model Reader");
        }
    }

    /** The Learner is in one component and the Predictor in another, which runs again after loading. */
    private static void runsInComponents(Path folder) throws Exception {
        List<List<DataCell>> expected;
        String page;
        int predicting;
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer predictor =
                    chain(flow, flow.readCsv("sales", sales(STORES)), "series-builder", LEARNER, PREDICTOR);
            flow.executeAll();
            expected = forecasts(predictor);
            page = Flow.page(predictor);
            flow.manager().resetAndConfigureAll();
            wrap(flow, flow.first(LEARNER));
            predicting = wrap(flow, predictor).getIndex();
            flow.executeAll();
            Checks.requireEqual(expected, forecasts(predictorIn(flow, predicting)), "Forecasts in a component");
            flow.save();
        }
        try (Flow flow = Flow.open(folder)) {
            flow.requireExecuted();
            Checks.require(page.equals(Flow.page(predictorIn(flow, predicting))), "The view differs in a component");
            flow.manager().resetAndConfigureNode(flow.manager().getID().createChild(predicting));
            flow.executeAll();
            Checks.requireEqual(expected, forecasts(predictorIn(flow, predicting)), "Forecasts after loading");
        }
    }

    static NodeID wrap(Flow flow, NativeNodeContainer... nodes) {
        WorkflowManager manager = flow.manager();
        NodeID metanode = manager.collapseIntoMetaNode(
                        Stream.of(nodes).map(NodeContainer::getID).toArray(NodeID[]::new),
                        new WorkflowAnnotationID[0],
                        nodes[0].getName())
                .getCollapsedMetanodeID();
        return manager.convertMetaNodeToSubNode(metanode).getConvertedNodeID();
    }

    private static NativeNodeContainer predictorIn(Flow flow, int index) {
        NodeContainer component =
                flow.manager().getNodeContainer(flow.manager().getID().createChild(index));
        return new Flow(((SubNodeContainer) component).getWorkflowManager(), flow.folder()).first(PREDICTOR);
    }

    static NativeNodeContainer chain(Flow flow, NativeNodeContainer source, String... ids) throws Exception {
        NativeNodeContainer last = source;
        for (String id : ids) {
            last = flow.append(last, id);
        }
        return last;
    }

    static void connect(Flow flow, NativeNodeContainer from, int port, NativeNodeContainer to) {
        flow.manager().addConnection(from.getID(), port, to.getID(), 1);
    }

    private static int modelPort(NativeNodeContainer node) {
        int port = 1;
        while (node.getOutPort(port).getPortType().equals(BufferedDataTable.TYPE)) {
            port++;
        }
        return port;
    }

    private static List<List<DataCell>> forecasts(NativeNodeContainer node) {
        BufferedDataTable table = Flow.output(node);
        Checks.require(table.size() > 0 && table.getSpec().containsName("forecast"), "There are no forecasts");
        List<List<DataCell>> rows = new ArrayList<>();
        // Loop End appends the number of the round.
        int width = table.getSpec().getNumColumns() - (table.getSpec().containsName("Iteration") ? 1 : 0);
        table.forEach(row -> rows.add(row.stream().limit(width).toList()));
        return rows;
    }

    private static String sales(List<String> stores) {
        return stores.stream()
                .map(CompositionChecks::rowsOf)
                .collect(Collectors.joining("", "store,month,sales\n", ""));
    }

    /** Stores differ in length and level, so that a round cannot pass with what an earlier one left behind. */
    private static String rowsOf(String store) {
        int rank = STORES.indexOf(store) + 1;
        Random random = new Random(rank);
        StringBuilder rows = new StringBuilder();
        for (int month = 0; month < 24 + 4 * rank; month++) {
            double sales = 100 * rank + month + 20 * Math.sin(Math.PI * month / 6) + 4 * random.nextGaussian();
            rows.append(store + "," + YearMonth.of(2020, 1).plusMonths(month) + "," + sales + "\n");
        }
        return rows.toString();
    }
}
