package org.almanac.cli.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.almanac.cli.host.Console;
import org.almanac.cli.host.Host;
import org.almanac.cli.output.OutputFiles;
import org.almanac.cli.output.TableFormat;
import org.almanac.core.families.StoredTypes;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelFile;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.TableSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Workflows that real KNIME saved, executed, with each release. They are never saved again; see docs/saved-work.md. */
class SavedWorkTest {
    /** Ids of nodes and names of stored types that no release has had yet. */
    private static final Path UNRELEASED = Path.of("src/test/resources/unreleased.txt");

    /** Stands for a node that makes a model, and hands out the model that was saved with it. */
    private record Stored(List<Port> inputs, List<Port> outputs, List<PortData> data) implements Step {
        @Override
        public Result run(List<List<PortData>> unused, FlowVariables variables) {
            return Result.of(data.toArray(PortData[]::new));
        }
    }

    static List<Path> workflows() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/saved-work"))) {
            return files.sorted().toList();
        }
    }

    /** The workflow's Table Difference Checkers hold the numbers. */
    @ParameterizedTest
    @MethodSource("workflows")
    void storedModelsPredictTheFrozenNumbers(Path workflow, @TempDir Path out) {
        Host host = new Host(new Console(new PrintWriter(Writer.nullWriter()), false), 2);
        try (WorkflowFiles source = WorkflowFiles.open(workflow);
                OutputFiles files = new OutputFiles(List.of())) {
            SavedWorkflow saved = SavedWorkflow.read(source);
            Map<Long, Step> steps = new HashMap<>(
                    Planner.plan(saved.nodes(), List.of(), new Site(host, source, files, out, true, TableFormat.CSV)));
            assertTrue(steps.values().stream().anyMatch(DifferenceStep.class::isInstance));
            steps.replaceAll((id, step) -> withStoredModel(workflow, id, step));
            WorkflowRun.executeAll(saved, steps, host);
        }
    }

    @Test
    void everyNodeAndEveryStoredTypeIsFrozen() throws IOException, ReflectiveOperationException {
        Set<String> factories = new HashSet<>();
        Set<Class<?>> types = new HashSet<>();
        for (Path workflow : workflows()) {
            try (WorkflowFiles source = WorkflowFiles.open(workflow)) {
                SavedWorkflow.read(source).nodes().forEach(node -> factories.add(node.factory()));
            }
            for (ModelPort port : models(workflow, "")) {
                collect(port.modelSpec(), types);
                for (int i = 0; i < port.seriesCount(); i++) {
                    SeriesModel model = SeriesModel.read(port, i);
                    collect(model, types);
                    if (model.fit() != null) {
                        collect(model.fit().restore().form(), types);
                    }
                }
            }
        }
        Set<String> missing = new TreeSet<>();
        Catalogue.nodes().stream()
                .filter(node -> !factories.contains(node.info().factoryClassName()))
                .forEach(node -> missing.add(node.info().id()));
        StoredTypes.all().entrySet().stream()
                .filter(type -> !types.contains(type.getValue()))
                .forEach(type -> missing.add(type.getKey()));
        if (System.getProperty("regenerate") != null) {
            Files.write(UNRELEASED, missing);
        }
        assertEquals(
                Files.readAllLines(UNRELEASED),
                List.copyOf(missing),
                "No frozen workflow holds these yet. To list them in " + UNRELEASED
                        + ", run this test with -Dregenerate");
    }

    private static Step withStoredModel(Path workflow, long id, Step step) {
        if (step.outputs().stream().noneMatch(port -> port.kind() == Port.Kind.MODEL)) {
            return step;
        }
        List<PortData> data = new ArrayList<>();
        for (Port port : step.outputs()) {
            data.add(
                    port.kind() == Port.Kind.MODEL
                            ? models(workflow, "(#" + id + ")/port_" + (data.size() + 1))
                                    .get(0)
                            : SpooledTable.writer(TableSpec.of()).finish());
        }
        return new Stored(step.inputs(), step.outputs(), data);
    }

    /** The models of the ports whose folders end as given. */
    private static List<ModelPort> models(Path workflow, String folder) {
        List<ModelPort> models = new ArrayList<>();
        try (ZipFile archive = new ZipFile(workflow.toFile())) {
            for (ZipEntry entry : archive.stream().toList()) {
                if (entry.getName().endsWith(folder + "/object/portobject.zip")) {
                    try (ZipInputStream port = new ZipInputStream(archive.getInputStream(entry))) {
                        for (ZipEntry part = port.getNextEntry(); part != null; part = port.getNextEntry()) {
                            if (part.getName().equals("model.almanac")) {
                                models.add(ModelFile.read(port));
                            }
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return models;
    }

    private static void collect(Object value, Set<Class<?>> types) throws ReflectiveOperationException {
        if (value instanceof List<?> list) {
            for (Object element : list) {
                collect(element, types);
            }
        } else if (value instanceof Record) {
            types.add(value.getClass());
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                var accessor = component.getAccessor();
                accessor.setAccessible(true);
                collect(accessor.invoke(value), types);
            }
        }
    }
}
