package org.almanac.build.generator;

import java.util.List;
import java.util.stream.Stream;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.internal.dialog.DialogSection;

/** The node description that KNIME shows beside the canvas. */
final class DescriptionXml {
    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private DescriptionXml() {}

    static String of(NodeInfo info, List<DialogSection> sections) {
        DescriptionXml description = new DescriptionXml();
        description.node(info, sections);
        return description.xml.toString();
    }

    private void node(NodeInfo info, List<DialogSection> sections) {
        open("knimeNode", "xmlns", "http://knime.org/node/v5.3", "type", type(info), "icon", info.id() + ".png");
        element("name", info.name());
        element("shortDescription", info.summary());
        open("fullDescription");
        open("intro");
        element("p", info.summary());
        info.paragraphs().forEach(paragraph -> element("p", paragraph));
        // The schema's element for views counts as a promise of a Swing view.
        info.view().ifPresent(view -> element("p", "View: " + view));
        close("intro");
        for (DialogSection section : sections) {
            open("tab", "name", section.title());
            section.fields().forEach(field -> element("option", field.help(), "name", field.title()));
            close("tab");
        }
        close("fullDescription");
        ports(info);
        open("keywords");
        Stream.concat(Stream.of("time series", "Almanac"), info.keywords().stream())
                .distinct()
                .forEach(keyword -> element("keyword", keyword));
        close("keywords");
        close("knimeNode");
    }

    private void ports(NodeInfo info) {
        open("ports");
        for (int i = 0; i < info.inputs().size(); i++) {
            Port port = info.inputs().get(i);
            if (port.count() == Port.Count.REPEATABLE) {
                dynamicPort("dynInPort", port, i);
            } else {
                element("inPort", port.description(), "index", Integer.toString(i), "name", port.name());
            }
        }
        int fixedOutputs = 0;
        for (Port port : info.outputs()) {
            if (port.count() == Port.Count.OPTIONAL) {
                dynamicPort("dynOutPort", port, fixedOutputs);
            } else {
                element("outPort", port.description(), "index", Integer.toString(fixedOutputs++), "name", port.name());
            }
        }
        close("ports");
    }

    private void dynamicPort(String tag, Port port, int insertBefore) {
        element(
                tag,
                port.description(),
                "insert-before",
                Integer.toString(insertBefore),
                "name",
                port.name(),
                "group-identifier",
                port.name());
    }

    /** KNIME colours a node by its type. */
    private static String type(NodeInfo info) {
        return switch (info.folder()) {
            case PREPARE -> "Manipulator";
            case EXPLORE -> "Visualizer";
            case MODELS -> info.inputs().get(0).kind() == Port.Kind.MODEL ? "Predictor" : "Learner";
            case EVALUATE -> "Other";
        };
    }

    private void element(String tag, String text, String... attributes) {
        open(tag, attributes);
        xml.append(Escape.xml(text));
        close(tag);
    }

    /** Attributes alternate between name and value. */
    private void open(String tag, String... attributes) {
        xml.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(Escape.xml(attributes[i + 1]))
                    .append('"');
        }
        xml.append('>');
    }

    private void close(String tag) {
        xml.append("</").append(tag).append(">\n");
    }
}
