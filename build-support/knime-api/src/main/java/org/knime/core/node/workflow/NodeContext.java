package org.knime.core.node.workflow;

public final class NodeContext {
    private NodeContext() {}

    public static native NodeContext getContext();

    public native NodeContainer getNodeContainer();

    public native WorkflowManager getWorkflowManager();
}
