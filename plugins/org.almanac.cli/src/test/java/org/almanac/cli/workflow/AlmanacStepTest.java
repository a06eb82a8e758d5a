package org.almanac.cli.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.almanac.cli.host.Console;
import org.almanac.cli.host.Host;
import org.almanac.cli.output.OutputFiles;
import org.almanac.cli.output.TableFormat;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A saved workflow meets a node that has gained a setting and two outputs. */
class AlmanacStepTest {
    record Settings(
            @Setting(title = "Clean", help = "h", byDefault = "true", inOlderWorkflows = "false") boolean clean) {}

    /** Each output says which it is, what the node was set to, and which outputs were wanted. */
    static final class GrownNode implements Node<Settings> {
        private static final TableSpec SPEC = TableSpec.of(Column.text("text"));

        @Override
        public NodeInfo info() {
            return NodeInfo.of("grown", "Grown", Folder.EXPLORE, "s")
                    .withOutputs(
                            Port.table("Result", "d"),
                            Port.table("Findings", "d").optional(),
                            Port.table("Parts", "d").optional());
        }

        @Override
        public Class<Settings> settingsType() {
            return Settings.class;
        }

        @Override
        public List<PortSpec> configure(Settings settings, InputSpecs inputs) {
            return List.of(SPEC, SPEC, SPEC);
        }

        @Override
        public Result execute(Settings settings, Inputs inputs, Execution execution) {
            List<Integer> wanted =
                    IntStream.range(0, 3).filter(execution::isRead).boxed().toList();
            return Result.of(info().outputs().stream()
                    .map(port -> {
                        TableWriter table = execution.newTable(SPEC);
                        table.add(Row.of(port.name() + " " + settings.clean() + " " + wanted));
                        return table.finish();
                    })
                    .toArray(PortData[]::new));
        }
    }

    @TempDir
    Path folder;

    @Test
    void anOlderWorkflowKeepsItsBehaviourAndItsPorts() throws IOException {
        assertEquals(List.of("Result false [0]"), run("<config key='model'/>"));
    }

    @Test
    void aNewerOneHasItsOwnValueAndThePortsThatWereAdded() throws IOException {
        String saved =
                """
                <config key='model'><entry key='clean' value='true'/></config>
                <config key='node_creation_config'>
                  <config key='outputs'/>
                  <config key='Findings'/>
                  <config key='Parts'><config key='port_0'><entry key='object_class' value='table'/></config></config>
                </config>""";
        assertEquals(List.of("Result true [0, 2]", "Parts true [0, 2]"), run(saved));
    }

    @Test
    void knimesSwitchForTheViewIsNoUnknownSetting() throws IOException {
        assertEquals(
                List.of("Result false [0]"), run("<config key='model'><entry key='showView' value='false'/></config>"));
    }

    private List<String> run(String settings) throws IOException {
        Path workflow = Files.createDirectory(folder.resolve("workflow"));
        Path file = Files.writeString(workflow.resolve("workflow.knime"), "<config>" + settings + "</config>");
        Host host = new Host(new Console(new PrintWriter(Writer.nullWriter()), false), 1);
        try (WorkflowFiles source = WorkflowFiles.open(workflow);
                OutputFiles files = new OutputFiles(List.of())) {
            Site site = new Site(host, source, files, folder.resolve("out"), true, TableFormat.CSV);
            Step step =
                    new AlmanacStep(new GrownNode(), new SavedNode(1, Config.read(file), List.of()), List.of(), site);
            List<String> texts = new ArrayList<>();
            for (PortData output :
                    step.run(List.of(), new FlowVariables(Map.of(), List.of())).outputs()) {
                ((Table) output).forEach(row -> texts.add(row.text(0)));
            }
            assertEquals(step.outputs().size(), files.commit().size());
            return texts;
        }
    }
}
