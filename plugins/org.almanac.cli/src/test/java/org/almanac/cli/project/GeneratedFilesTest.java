package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.cli.testing.Cli;
import org.almanac.cli.testing.Samples;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.NodeRunner;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.TableSpec;
import org.junit.jupiter.api.Test;

/** Files that follow from the node declarations are committed, so that a change to them shows in review. */
class GeneratedFilesTest {
    static final String COMMAND =
            "mvn package -Dquick -Dregenerate -pl plugins/org.almanac.cli -am -Dtest=GeneratedFilesTest -Dsurefire.failIfNoSpecifiedTests=false";

    @Test
    void nodePagesAreCurrent() throws IOException {
        assertHolds(Cli.PROJECT.resolve("docs/nodes"), NodePages.all(), "The node pages are stale.");
    }

    @Test
    void whatSavedWorkflowsRelyOnIsUnchanged() throws IOException {
        Samples samples = new Samples(List.of("A"));
        Map<String, String> snapshots = new TreeMap<>();
        Catalogue.nodes().forEach(node -> snapshots.put(node.info().id() + ".txt", snapshot(node, samples)));
        assertHolds(
                Path.of("src/test/resources/snapshots"),
                snapshots,
                "Saved workflows rely on these names: add to them, but never change or remove a released one.");
    }

    private static String snapshot(Node<?> node, Samples samples) {
        NodeInfo info = node.info();
        List<String> lines = new ArrayList<>(List.of("factory " + info.factoryClassName()));
        info.inputs().forEach(port -> lines.add("input " + port.name() + ": " + port.kind() + " " + port.count()));
        List<PortSpec> specs = NodeRunner.configure(node, Map.of(), new Inputs(samples.inputsFor(node)).specs());
        for (int i = 0; i < specs.size(); i++) {
            Port port = info.outputs().get(i);
            lines.add("output " + port.name() + ": " + port.kind()
                    + (port.count() == Port.Count.ONE ? "" : " " + port.count()));
            if (specs.get(i) instanceof TableSpec table) {
                table.columns().forEach(column -> lines.add("  " + column.name() + ": " + column.type()));
            }
        }
        for (SettingField field : SettingsSchema.of(node.settingsType()).fields()) {
            String choices =
                    field.choices().stream().map(choice -> " " + choice.name()).collect(Collectors.joining());
            lines.add("setting " + field.key() + " = \"" + field.defaultText() + "\": " + field.type() + choices);
            if (field.differsInOlderWorkflows()) {
                lines.add("  in older workflows = \"" + field.olderText() + "\"");
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private static void assertHolds(Path folder, Map<String, String> expected, String problem) throws IOException {
        if (System.getProperty("regenerate") != null) {
            Files.createDirectories(folder);
            for (String name : read(folder).keySet()) {
                Files.delete(folder.resolve(name));
            }
            for (Map.Entry<String, String> file : expected.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        }
        Map<String, String> found = read(folder);
        List<String> differing = Stream.concat(expected.keySet().stream(), found.keySet().stream())
                .distinct()
                .filter(name -> !String.valueOf(expected.get(name)).equals(found.get(name)))
                .toList();
        assertEquals(List.of(), differing, problem + " To update " + folder + ", run: " + COMMAND);
    }

    private static Map<String, String> read(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.toList()) {
                files.put(path.getFileName().toString(), Files.readString(path));
            }
        }
        return files;
    }
}
