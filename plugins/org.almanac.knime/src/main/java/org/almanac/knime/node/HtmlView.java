package org.almanac.knime.node;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.almanac.nodes.internal.embed.NodeViews;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;

/** Serves a node's page. The page holds all its data, so the view has no services and no settings. */
record HtmlView(AlmanacNodeModel model) implements NodeView {
    /** KNIME keeps this object from one execution to the next, so it asks the model each time it is read. */
    @Override
    public Page getPage() {
        return Page.create().fromString(this::open, StandardCharsets.UTF_8).relativePath("index.html");
    }

    /** The script is not stored with the page: a report would wait for ever for a page of an earlier release. */
    private InputStream open() {
        byte[] script = NodeViews.reportScript().getBytes(StandardCharsets.UTF_8);
        return new SequenceInputStream(model.openPage(), new ByteArrayInputStream(script));
    }

    @Override
    public boolean canBeUsedInReport() {
        return true;
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    @Override
    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
        return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }

    @Override
    public void validateSettings(NodeSettingsRO settings) {}

    @Override
    public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
}
