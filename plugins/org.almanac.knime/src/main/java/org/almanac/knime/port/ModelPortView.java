package org.almanac.knime.port;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.almanac.nodes.internal.embed.ModelView;
import org.almanac.nodes.internal.temp.TempFiles;
import org.almanac.nodes.modelport.ModelPort;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortSpecViewFactory;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;
import org.knime.core.webui.page.Page;

/** Shows a model port in KNIME's node monitor. */
record ModelPortView(Page page) implements PortView {
    static void register() {
        PortSpecViewFactory<ForecastModelPortObjectSpec> configured =
                spec -> new ModelPortView(index(() -> ModelView.of(spec.content())));
        PortViewFactory<ForecastModelPortObject> executed = port -> of(port.content());
        PortViewManager.registerPortViews(
                ForecastModelPortObject.class,
                List.of(new PortViewDescriptor("Model", configured), new PortViewDescriptor("Model", executed)),
                List.of(0),
                List.of(1));
    }

    private static ModelPortView of(ModelPort port) {
        ModelView view = new ModelView(port);
        return new ModelPortView(index(() -> reading(port, view::index))
                .addResources(
                        name -> reading(port, () -> view.part(name))
                                .map(ModelPortView::stream)
                                .orElse(null),
                        ModelView.PARTS,
                        false,
                        StandardCharsets.UTF_8));
    }

    private static Page index(Supplier<String> html) {
        return Page.create()
                .fromString(() -> stream(html.get()), StandardCharsets.UTF_8)
                .relativePath("index.html");
    }

    /** Leaves no temporary file behind, and the model's own closed. */
    private static <T> T reading(ModelPort port, Supplier<T> work) {
        TempFiles files = TempFiles.in(KNIMEConstants.getKNIMETempPath());
        try {
            return work.get();
        } finally {
            files.close();
            port.keep();
        }
    }

    private static InputStream stream(String html) {
        return new ByteArrayInputStream(html.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public Page getPage() {
        return page;
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }
}
