package org.almanac.cli.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.almanac.cli.host.Host;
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

    public static List<String> names(NodeInfo info, TableFormat format) {
        List<String> names = new ArrayList<>();
        workbook(info, format).ifPresent(names::add);
        info.outputs().stream().filter(port -> hasOwnFile(port, format)).forEach(port -> names.add(name(port)));
        info.view().ifPresent(view -> names.add(VIEW));
        return names;
    }

    private static Optional<String> workbook(NodeInfo info, TableFormat format) {
        return Optional.of(info.id() + ".xlsx")
                .filter(name -> !info.outputs().stream().allMatch(port -> hasOwnFile(port, format)));
    }

    private static boolean hasOwnFile(Port port, TableFormat format) {
        return format == TableFormat.CSV || port.kind() != Port.Kind.TABLE;
    }

    public static void write(
            NodeInfo info,
            List<List<PortData>> inputs,
            Result result,
            Host host,
            TableFormat format,
            Path folder,
            OutputFiles files) {
        int threads = host.threads();
        workbook(info, format)
                .ifPresent(name ->
                        files.write(folder.resolve(name), out -> NodeWorkbook.write(info, inputs, result, host, out)));
        for (int i = 0; i < info.outputs().size(); i++) {
            if (!hasOwnFile(info.outputs().get(i), format)) {
                continue;
            }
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
