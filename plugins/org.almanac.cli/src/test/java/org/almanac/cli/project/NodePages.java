package org.almanac.cli.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.almanac.cli.host.Names;
import org.almanac.cli.output.CsvStyle;
import org.almanac.cli.output.NodeFiles;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.dialog.DialogSection;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingType;
import org.almanac.nodes.settings.SettingsSchema;

/** Writes the pages of docs/nodes from the nodes' declarations. */
final class NodePages {
    private static final String NOTICE =
            "<!-- Generated from the node declarations; GeneratedFilesTest says how to update it. -->";

    private final NodeInfo info;
    private final SettingsSchema<?> schema;
    private final List<DialogSection> sections;
    private final List<String> lines = new ArrayList<>();

    private NodePages(Node<?> node) {
        info = node.info();
        schema = SettingsSchema.of(node.settingsType());
        sections = DialogSection.of(node.settingsType());
    }

    /** The text of each page, by file name. */
    static Map<String, String> all() {
        Map<String, String> pages = new LinkedHashMap<>();
        List<String> index = new ArrayList<>(List.of(NOTICE, "", "# Nodes"));
        for (Folder folder : Folder.values()) {
            index.addAll(List.of("", "## " + folder.title(), "", "| node | what it does |", "| --- | --- |"));
            for (Node<?> node : Catalogue.nodes()) {
                NodeInfo info = node.info();
                if (info.folder() == folder) {
                    index.add(row("[" + info.name() + "](" + info.id() + ".md)", escape(info.summary())));
                    pages.put(info.id() + ".md", new NodePages(node).page());
                }
            }
        }
        pages.put("README.md", String.join("\n", index) + "\n");
        return pages;
    }

    private String page() {
        add(NOTICE, "", "# " + info.name(), "", escape(info.summary()));
        info.paragraphs().forEach(paragraph -> add("", escape(paragraph)));
        add("", "## Ports", "", "| port | holds | on the [command line](../command-line.md) |", "| --- | --- | --- |");
        StringBuilder usage = new StringBuilder("    ./almanac " + info.id());
        for (Port port : info.inputs()) {
            boolean required = port.count() == Port.Count.ONE;
            String given =
                    required ? Names.dashed(port.name()).toUpperCase(Locale.ROOT) : Names.fileOption(port) + " FILE";
            usage.append(required ? " " + given : " [" + given + "]");
            String count = required ? "" : " (" + Names.dashed(port.count().name()) + ")";
            add(row("In: " + port.name() + count, escape(port.description()), code(given)));
        }
        for (Port port : info.outputs()) {
            String count = port.count() == Port.Count.OPTIONAL ? " (in KNIME, add this port)" : "";
            add(row(
                    "Out: " + port.name() + count,
                    escape(port.description()),
                    code(NodeFiles.name(port))
                            + (port.kind() == Port.Kind.IMAGE ? ", with " + code(NodeFiles.CHART_OPTION) : "")));
        }
        info.view().ifPresent(view -> add(row("View", escape(view), code(NodeFiles.VIEW))));
        add("", usage + " [OPTIONS]", "", "## Settings");
        for (DialogSection section : sections) {
            add("", "### " + section.title() + (section.drawer() ? " (side drawer)" : ""));
            add("", "| setting | default | meaning |", "| --- | --- | --- |");
            section.fields()
                    .forEach(field -> add(row(
                            escape(field.title()) + "<br>" + code(Names.option(field.key())),
                            escape(defaults(field)),
                            meaning(field, section))));
        }
        return String.join("\n", lines) + "\n";
    }

    private String defaults(SettingField field) {
        return shown(field, field.defaultText())
                + (field.differsInOlderWorkflows()
                        ? "; in workflows saved before it existed: " + shown(field, field.olderText())
                        : "");
    }

    private String meaning(SettingField field, DialogSection section) {
        List<String> parts = new ArrayList<>(List.of(escape(field.help())));
        if (!field.choices().isEmpty()) {
            parts.add(field.choices().stream()
                    .map(choice -> escape(choice.title()) + " (" + code(Names.dashed(choice.name())) + ")")
                    .collect(Collectors.joining("; ", "Choices: ", ".")));
        }
        if (Double.isFinite(field.min()) && Double.isFinite(field.max())) {
            parts.add("From " + CsvStyle.withoutExponent(field.min()) + " to " + CsvStyle.withoutExponent(field.max())
                    + ".");
        } else if (Double.isFinite(field.min())) {
            parts.add("At least " + CsvStyle.withoutExponent(field.min()) + ".");
        } else if (Double.isFinite(field.max())) {
            parts.add("At most " + CsvStyle.withoutExponent(field.max()) + ".");
        }
        if (!field.conditions().isEmpty()) {
            parts.add(escape(field.conditions().stream()
                    .map(this::condition)
                    .collect(Collectors.joining(" and ", "Shown when ", "."))));
        }
        if (section.isAdvanced(field)) {
            parts.add("An advanced setting.");
        }
        return String.join(" ", parts);
    }

    private String condition(SettingField.Condition condition) {
        SettingField control = schema.field(condition.key());
        return "\"" + control.title() + "\" is "
                + condition.values().stream()
                        .map(value -> shown(control, value))
                        .collect(Collectors.joining(" or "));
    }

    /** A value as the dialog shows it. */
    private static String shown(SettingField field, String value) {
        if (field.type() == SettingType.BOOLEAN) {
            return field.plain(value).equals(true) ? "on" : "off";
        }
        return field.choices().stream()
                .filter(choice -> choice.name().equals(field.plain(value)))
                .map(SettingField.Choice::title)
                .findFirst()
                .orElse(value);
    }

    private void add(String... more) {
        lines.addAll(List.of(more));
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\|*<`\\[]", "\\\\$0");
    }
}
