package org.almanac.cli.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.almanac.cli.host.Names;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.image.ChartImage;
import org.almanac.nodes.modelport.ModelFile;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Table;

/** A node's results as files: one for each output port, and one for the view. */
public final class NodeFiles {
    public static final String VIEW = "view.html";

    /** The option without which a command draws no image. */
    public static final String CHART_OPTION = "--chart";

    private NodeFiles() {}

    public static String name(Port port) {
        return Names.dashed(port.name())
                + switch (port.kind()) {
                    case TABLE -> ".csv";
                    case MODEL -> ".almanac";
                    case IMAGE -> ".png";
                };
    }

    public static List<String> names(NodeInfo info) {
        List<String> names = new ArrayList<>();
        info.outputs().forEach(port -> names.add(name(port)));
        info.view().ifPresent(view -> names.add(VIEW));
        return names;
    }

    public static void write(NodeInfo info, Result result, int threads, Path folder, OutputFiles files) {
        for (int i = 0; i < info.outputs().size(); i++) {
            PortData data = result.outputs().get(i);
            files.write(folder.resolve(name(info.outputs().get(i))), out -> {
                if (data instanceof Table table) {
                    CsvStyle.PLAIN.write(table, true, threads, out);
                } else if (data instanceof ChartImage image) {
                    out.write(image.png());
                } else {
                    ModelFile.write((ModelPort) data, out);
                }
            });
        }
        result.view().ifPresent(page -> files.write(folder.resolve(VIEW), out -> page.writeHtml(out, threads)));
    }
}
