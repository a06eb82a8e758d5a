package org.almanac.checks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Forecast Workbook Writer, whose library is embedded and whose file KNIME places. */
final class WorkbookChecks {
    private static final String FORECASTS =
            "shop,month,model,step,forecast\n=1+1,2025-10,auto,1,1234.5678\n=1+1,2025-11,auto,2,7.5\n";

    private WorkbookChecks() {}

    static void all(Checks checks) {
        checks.check(
                "A workbook goes to the data area, and replaces a file only if told to",
                () -> writes(checks.scratch().resolve("workbook")));
    }

    private static void writes(Path folder) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer writer = flow.append(flow.readCsv("forecasts", FORECASTS), "forecast-workbook-writer");
            flow.execute(writer);
            Path file = flow.dataArea().resolve("forecast-2025-10.xlsx");
            requireWorkbook(file);

            Files.writeString(file, "last month");
            flow.manager().resetAndConfigureNode(writer.getID());
            flow.manager().executeAllAndWaitUntilDone();
            String message = writer.getNodeMessage().getMessage();
            Checks.require(message.contains("exists already"), "The message is: " + message);
            Checks.requireEqual("last month", Files.readString(file), "The earlier file");

            flow.edit(writer, settings -> settings.getNodeSettings("model").addString("ifExists", "OVERWRITE"));
            flow.execute(writer);
            requireWorkbook(file);
        }
    }

    private static void requireWorkbook(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            String sheet = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                    StandardCharsets.UTF_8);
            // The first is Excel's number for 1 October 2025.
            for (String value : List.of("45931.0", "1234.5678")) {
                Checks.require(sheet.contains("<v>" + value + "</v>"), "The sheet lacks " + value);
            }
        }
    }
}
