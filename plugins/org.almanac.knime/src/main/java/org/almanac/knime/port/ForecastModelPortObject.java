package org.almanac.knime.port;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.temp.TempFiles;
import org.almanac.nodes.modelport.ModelFile;
import org.almanac.nodes.modelport.ModelPort;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** The fitted models of all series. They stay off the heap, and are saved in the versioned form of {@link ModelFile}. */
public record ForecastModelPortObject(ModelPort content) implements PortObject {
    public static PortType type(boolean optional) {
        return PortTypeRegistry.getInstance().getPortType(ForecastModelPortObject.class, optional);
    }

    @Override
    public ForecastModelPortObjectSpec getSpec() {
        return new ForecastModelPortObjectSpec(content.spec());
    }

    @Override
    public String getSummary() {
        return content.summary();
    }

    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** KNIME also copies a port through this class before each node that reads it, so it must be quick to cancel. */
    public static final class Serializer extends PortObjectSerializer<ForecastModelPortObject> {
        // No extension point takes a port's views. KNIME makes this class before it lists the port type.
        static {
            ModelPortView.register();
        }

        @Override
        public void savePortObject(
                ForecastModelPortObject port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException, CanceledExecutionException {
            // Most of the bytes are floating-point numbers, which deflate slowly and hardly shrink.
            out.setLevel(Deflater.NO_COMPRESSION);
            out.putNextEntry(new ZipEntry("model.almanac"));
            try {
                ModelFile.write(port.content(), new Cancelling(monitor).watch(out));
            } catch (CancellationException e) {
                throw new CanceledExecutionException();
            } finally {
                port.content().keep();
            }
        }

        @Override
        public ForecastModelPortObject loadPortObject(
                PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
                throws IOException, CanceledExecutionException {
            in.getNextEntry();
            TempFiles files = TempFiles.in(KNIMEConstants.getKNIMETempPath());
            try {
                ModelPort port = ModelFile.read(new Cancelling(monitor).watch(in));
                port.keep();
                LoadedModels.add(port);
                return new ForecastModelPortObject(port);
            } catch (CancellationException e) {
                throw new CanceledExecutionException();
            } catch (DataException e) {
                throw new IOException(e.getMessage(), e);
            } finally {
                files.close();
            }
        }
    }
}
