package org.almanac.knime.node;

import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;

/** The base of the generated factories of nodes that have a view. */
public abstract class AlmanacViewNodeFactory extends AlmanacNodeFactory implements NodeViewFactory<AlmanacNodeModel> {
    /** Without a view, a node has no part in its component's composite view and report. */
    @Override
    public final boolean hasNodeView() {
        return viewSwitch().isOn();
    }

    @Override
    public final NodeView createNodeView(AlmanacNodeModel model) {
        return new HtmlView(model);
    }
}
