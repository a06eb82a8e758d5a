package org.almanac.nodes.internal.embed;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What KNIME adds to the view of every node. */
public final class NodeViews {
    /** The key of the setting that switches a view off. It is KNIME's alone, and in no node's settings record. */
    public static final String SHOW_VIEW = "showView";

    private NodeViews() {}

    /** Markup to serve after a page. In a report it hands KNIME the first screen; elsewhere it does nothing. */
    public static String reportScript() {
        return "<script>\n" + resource("report.js") + "</script>\n";
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(NodeViews.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
