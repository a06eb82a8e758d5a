package org.knime.core.webui.node.view;

import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.page.Page;

public interface NodeView {
    Page getPage();

    <D> Optional<InitialDataService<D>> createInitialDataService();

    <D> Optional<ApplyDataService<D>> createApplyDataService();

    Optional<RpcDataService> createRpcDataService();

    void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

    void loadValidatedSettingsFrom(NodeSettingsRO settings);

    default boolean canBeUsedInReport() {
        return false;
    }
}
