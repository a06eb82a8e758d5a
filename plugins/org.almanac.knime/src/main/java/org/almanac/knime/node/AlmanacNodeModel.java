package org.almanac.knime.node;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.almanac.core.DataException;
import org.almanac.knime.port.ForecastModelPortObject;
import org.almanac.knime.port.ForecastModelPortObjectSpec;
import org.almanac.knime.port.LoadedModels;
import org.almanac.knime.table.TableSpecs;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeRunner;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.embed.NodeViews;
import org.almanac.nodes.internal.ports.ChosenOutputs;
import org.almanac.nodes.internal.temp.TempFiles;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.modelport.ModelPortSpec;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** Runs any node of the catalogue in KNIME, and holds its settings and its view's page. */
public final class AlmanacNodeModel extends NodeModel {
    private static final String PAGE_FILE = "view.html";
    private static final String NO_PAGE = "<!DOCTYPE html><p>Execute the node to see its view.</p>";
    private static final String SWITCHED_OFF =
            "<!DOCTYPE html><p>The view of this node is switched off in its dialog.</p>";

    private final Node<?> node;
    private final SettingsSchema<?> schema;
    private final PortLayout layout;
    private final ChosenOutputs outputs;
    private final ViewSwitch viewSwitch;
    private Map<String, Object> settings = Map.of();
    private volatile boolean showView = true;
    private volatile @Nullable StoredPage page;
    private volatile List<ModelPort> models = List.of();

    AlmanacNodeModel(Node<?> node, PortLayout layout, ChosenOutputs outputs, ViewSwitch viewSwitch) {
        super(
                layout.types(),
                outputs.ports().stream()
                        .map(port -> PortLayout.type(port.kind(), false))
                        .toArray(PortType[]::new));
        this.node = node;
        this.schema = SettingsSchema.of(node.settingsType());
        this.layout = layout;
        this.outputs = outputs;
        this.viewSwitch = viewSwitch;
    }

    @Override
    protected PortObjectSpec[] configure(PortObjectSpec[] specs) throws InvalidSettingsException {
        TableSpecs tables = new TableSpecs(node.passesRowsOn());
        InputSpecs inputs = layout.specs(specs, tables);
        try {
            return outputs.select(NodeRunner.configure(node, settings, inputs)).stream()
                    .map(spec -> spec instanceof ModelPortSpec model
                            ? new ForecastModelPortObjectSpec(model)
                            : spec instanceof TableSpec table ? tables.toKnime(table) : KnimeExecution.imageSpec())
                    .toArray(PortObjectSpec[]::new);
        } catch (DataException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    @Override
    protected PortObject[] execute(PortObject[] objects, ExecutionContext context)
            throws IOException, CanceledExecutionException {
        KnimeExecution execution = new KnimeExecution(context, outputs, new TableSpecs(node.passesRowsOn()));
        TempFiles files = TempFiles.in(KNIMEConstants.getKNIMETempPath());
        try {
            Inputs inputs = new Inputs(layout.group(objects, execution::fromKnime));
            Result result = NodeRunner.execute(node, settings, inputs, execution);
            List<PortData> data = outputs.select(result.outputs());
            PortObject[] converted = data.stream().map(execution::toKnime).toArray(PortObject[]::new);
            page = showView && result.view().isPresent()
                    ? execution.store(result.view().get())
                    : null;
            result.flowVariables().forEach(this::push);
            if (!execution.warnings().isEmpty()) {
                setWarningMessage(String.join("\n", execution.warnings()));
            }
            models = data.stream()
                    .filter(ModelPort.class::isInstance)
                    .map(ModelPort.class::cast)
                    .toList();
            models.forEach(ModelPort::keep);
            return converted;
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } finally {
            files.close();
            for (PortObject input : objects) {
                if (input instanceof ForecastModelPortObject model) {
                    model.content().keep();
                }
            }
            // No node hands on the model that it was given.
            LoadedModels.close();
        }
    }

    private void push(String name, Object value) {
        if (value instanceof Integer number) {
            pushFlowVariableInt(name, number);
        } else if (value instanceof Double number) {
            pushFlowVariableDouble(name, number);
        } else {
            pushFlowVariableString(name, (String) value);
        }
    }

    InputStream openPage() {
        StoredPage current = page;
        return current == null
                ? new ByteArrayInputStream((showView ? NO_PAGE : SWITCHED_OFF).getBytes(StandardCharsets.UTF_8))
                : current.open();
    }

    /** The nodes that read a model were given copies of it. */
    @Override
    protected void reset() {
        closePage();
        models.forEach(ModelPort::close);
        models = List.of();
        LoadedModels.close();
    }

    /** A node that ran in a sandbox has handed on its models. Their files are not open, and go when nothing holds them. */
    @Override
    protected void onDispose() {
        viewSwitch.forget(this);
        closePage();
    }

    private void closePage() {
        StoredPage current = page;
        page = null;
        if (current != null) {
            current.close();
        }
    }

    /** Values from flow variables come through here too, and no widget has limited those. */
    @Override
    protected void validateSettings(NodeSettingsRO stored) throws InvalidSettingsException {
        try {
            schema.read(StoredSettings.load(schema, stored));
        } catch (DataException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO stored) throws InvalidSettingsException {
        settings = StoredSettings.load(schema, stored);
        showView = !stored.containsKey(NodeViews.SHOW_VIEW) || stored.getBoolean(NodeViews.SHOW_VIEW);
        viewSwitch.set(this, showView);
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO stored) {
        StoredSettings.save(schema, settings, stored);
        if (node.info().view().isPresent()) {
            stored.addBoolean(NodeViews.SHOW_VIEW, showView);
        }
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        StoredPage current = page;
        if (current != null) {
            Files.copy(current.open(), folder.toPath().resolve(PAGE_FILE));
        }
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        Path file = folder.toPath().resolve(PAGE_FILE);
        closePage();
        TempFiles files = TempFiles.in(KNIMEConstants.getKNIMETempPath());
        try {
            page = Files.exists(file) ? new StoredPage(out -> Files.copy(file, out)) : null;
        } finally {
            files.close();
        }
    }
}
