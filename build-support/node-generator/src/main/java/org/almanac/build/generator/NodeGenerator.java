package org.almanac.build.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.dialog.DialogSection;

/** Turns each node into its factory, dialog, description, icon and entry in {@code plugin.xml}. */
public final class NodeGenerator {
    private static final String CATEGORY = "/community/almanac";
    private static final String FACTORY =
            """
            package %s;

            // Generated from the catalogue. Saved workflows hold the name of this class.
            public final class %s extends org.almanac.knime.node.%s {
                @Override
                protected String nodeId() {
                    return %s;
                }

                @Override
                protected Class<? extends org.knime.node.parameters.NodeParameters> parameters() {
                    return %s.class;
                }
            }
            """;

    private final Path sources;
    private final Path resources;
    private final Icons icons = new Icons();
    private final Set<Path> written = new HashSet<>();

    NodeGenerator(Path sources, Path resources) throws IOException {
        this.sources = sources;
        this.resources = resources;
    }

    /** The arguments are the template of {@code plugin.xml}, the folder for sources and the root of the bundle. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        new NodeGenerator(Path.of(args[1]), Path.of(args[2]))
                .generate(Catalogue.nodes(), Files.readString(Path.of(args[0])));
    }

    void generate(List<Node<?>> nodes, String pluginTemplate) throws IOException {
        StringBuilder folderEntries = new StringBuilder();
        StringBuilder nodeEntries = new StringBuilder();
        icons.write("almanac", resources.resolve("icons/almanac.png"));
        String previousFolder = "";
        for (Folder folder : Folder.values()) {
            String id = folder.name().toLowerCase(Locale.ROOT);
            icons.write(id, resources.resolve("icons/" + id + ".png"));
            folderEntries.append(
                    "<category path=\"%s\" level-id=\"%s\" name=\"%s\" icon=\"icons/%s.png\" after=\"%s\"/>%n"
                            .formatted(CATEGORY, id, Escape.xml(folder.title()), id, previousFolder));
            previousFolder = id;
            String previousNode = "";
            for (Node<?> node : nodes) {
                if (node.info().folder() == folder) {
                    generate(node, id);
                    nodeEntries.append("<node category-path=\"%s/%s\" factory-class=\"%s\" after=\"%s\"/>%n"
                            .formatted(CATEGORY, id, node.info().factoryClassName(), previousNode));
                    previousNode = node.info().factoryClassName();
                }
            }
        }
        write(
                resources.resolve("plugin.xml"),
                pluginTemplate
                        .replace("<!-- generated: folders -->", folderEntries)
                        .replace("<!-- generated: nodes -->", nodeEntries));
        removeStaleSources();
    }

    private void generate(Node<?> node, String folderIcon) throws IOException {
        NodeInfo info = node.info();
        checkPorts(info);

        int dot = info.factoryClassName().lastIndexOf('.');
        String packageName = info.factoryClassName().substring(0, dot);
        String folder = packageName.replace('.', '/') + '/';
        String factory = info.factoryClassName().substring(dot + 1);
        String dialog = factory.replace("NodeFactory", "NodeParameters");
        String base = info.view().isPresent() ? "AlmanacViewNodeFactory" : "AlmanacNodeFactory";

        write(
                sources.resolve(folder + factory + ".java"),
                FACTORY.formatted(packageName, factory, base, Escape.java(info.id()), dialog));
        write(
                sources.resolve(folder + dialog + ".java"),
                DialogSource.of(info, node.settingsType(), packageName, dialog));
        write(
                resources.resolve(folder + factory + ".xml"),
                DescriptionXml.of(info, DialogSection.of(node.settingsType())));
        icons.write(icons.has(info.id()) ? info.id() : folderIcon, resources.resolve(folder + info.id() + ".png"));
    }

    private static void checkPorts(NodeInfo info) {
        if (info.inputs().stream()
                .limit(info.inputs().size() - 1L)
                .anyMatch(port -> port.count() == Port.Count.REPEATABLE)) {
            throw new IllegalArgumentException("Only the last input of " + info.name() + " can be repeatable");
        }
        if (info.outputs().stream()
                .dropWhile(port -> port.count() == Port.Count.ONE)
                .anyMatch(port -> port.count() != Port.Count.OPTIONAL)) {
            throw new IllegalArgumentException(
                    "The optional outputs of " + info.name() + " must come last, and none can repeat");
        }
    }

    /** Leaves a file alone that would not change, so that it is not compiled again. */
    private void write(Path file, String text) throws IOException {
        written.add(file);
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }

    private void removeStaleSources() throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(sources))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!written.contains(file)) {
                    Files.delete(file);
                }
            }
        }
    }
}
