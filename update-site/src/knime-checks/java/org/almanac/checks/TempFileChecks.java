package org.almanac.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.port.PortObject;

/** A large model lives in a temporary file, which must not wait for the garbage collector. */
final class TempFileChecks {
    private static final int STORES = 3000;
    private static final String LEARNER = "baseline-learner";
    private static final String PREDICTOR = "forecast-predictor";

    private TempFileChecks() {}

    static void all(Checks checks) {
        checks.check("Loaded models leave no file behind", () -> deletesLoadedModels(checks.scratch()));
    }

    /** The views are off, so that only models have files. */
    private static void deletesLoadedModels(Path folder) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            CompositionChecks.chain(flow, ViewChecks.sales(flow, STORES), LEARNER, PREDICTOR);
            for (String id : List.of(LEARNER, PREDICTOR)) {
                flow.edit(flow.first(id), settings -> settings.getNodeSettings("model")
                        .addBoolean("showView", false));
            }
            flow.executeAll();
            flow.save();
        }
        Set<Path> before = spools(Set.of());
        try (Flow flow = Flow.open(folder)) {
            PortObject held = flow.first(LEARNER).getOutPort(1).getPortObject();
            Checks.requireEqual(1, spools(before).size(), "Files after loading");
            for (int round = 0; round < 2; round++) {
                flow.manager().resetAndConfigureNode(flow.first(PREDICTOR).getID());
                flow.executeAll();
                Checks.requireEqual(
                        12L * STORES, Flow.output(flow.first(PREDICTOR)).size(), "Forecasts");
                Checks.requireEqual(1, spools(before).size(), "Files after the model was read");
            }
            flow.manager().resetAndConfigureNode(flow.first(LEARNER).getID());
            Checks.requireEqual(Set.of(), spools(before), "Files after the reset of " + held.getSummary());
        }
    }

    private static Set<Path> spools(Set<Path> except) throws IOException {
        try (Stream<Path> files = Files.list(KNIMEConstants.getKNIMETempPath())) {
            return files.filter(file ->
                            file.getFileName().toString().matches("almanac.*\\.spool") && !except.contains(file))
                    .collect(Collectors.toSet());
        }
    }
}
