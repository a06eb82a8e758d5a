package org.knime.core.webui.node.port;

import java.util.List;

public final class PortViewManager {
    private PortViewManager() {}

    public static native void registerPortViews(
            Class<?> portClass, List<PortViewDescriptor> views, List<Integer> configured, List<Integer> executed);

    public record PortViewDescriptor(String label, Object viewFactory) {}
}
