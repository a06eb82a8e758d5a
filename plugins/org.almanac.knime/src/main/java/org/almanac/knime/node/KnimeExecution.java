package org.almanac.knime.node;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.almanac.knime.port.Cancelling;
import org.almanac.knime.port.ForecastModelPortObject;
import org.almanac.knime.table.KnimeTables;
import org.almanac.knime.table.TableSpecs;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.files.FileRequest;
import org.almanac.nodes.internal.image.ChartImage;
import org.almanac.nodes.internal.ports.ChosenOutputs;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Page;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.workflow.NodeContext;

/** What KNIME offers a node during one execution. */
final class KnimeExecution implements Execution {
    private final ExecutionContext context;
    private final ChosenOutputs outputs;
    private final Cancelling cancelling;
    private final KnimeTables tables;
    private final Set<String> warnings = new LinkedHashSet<>();

    KnimeExecution(ExecutionContext context, ChosenOutputs outputs, TableSpecs specs) {
        this.context = context;
        this.outputs = outputs;
        this.cancelling = new Cancelling(context);
        this.tables = new KnimeTables(context, specs, cancelling::check);
    }

    PortData fromKnime(PortObject object) {
        return object instanceof ForecastModelPortObject model
                ? model.content()
                : tables.fromKnime((BufferedDataTable) object);
    }

    PortObject toKnime(PortData data) {
        if (data instanceof ChartImage image) {
            return new ImagePortObject(new PNGImageContent(image.png()), imageSpec());
        }
        return data instanceof ModelPort model ? new ForecastModelPortObject(model) : tables.toKnime((Table) data);
    }

    static ImagePortObjectSpec imageSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    StoredPage store(Page page) throws IOException {
        context.setProgress(1, "Writing the view");
        return new StoredPage(out -> page.writeHtml(cancelling.watch(out)));
    }

    Set<String> warnings() {
        return warnings;
    }

    @Override
    public TableWriter newTable(TableSpec spec) {
        return tables.writer(spec);
    }

    @Override
    public void progress(double fraction, String message) {
        context.setProgress(fraction, message);
    }

    @Override
    public void checkCancelled() {
        cancelling.check();
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public boolean isRead(int output) {
        return outputs.has(output);
    }

    /** All cores, unless the user has allowed KNIME fewer working threads. */
    @Override
    public int threads() {
        return Math.min(Runtime.getRuntime().availableProcessors(), KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads());
    }

    /** A relative path is in the workflow's data area. */
    @Override
    public Path write(FileRequest file) {
        Path workflow = NodeContext.getContext()
                .getWorkflowManager()
                .getContextV2()
                .getExecutorInfo()
                .getLocalWorkflowPath();
        return file.writeIn(workflow.resolve("data"));
    }
}
