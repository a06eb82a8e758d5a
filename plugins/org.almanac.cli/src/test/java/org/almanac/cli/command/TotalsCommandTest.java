package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TotalsCommandTest {
    @TempDir
    private Path folder;

    /** Stores 1 and 2 sell 10 and 20 more each month; store 3 has no values. */
    private Path sales() throws IOException {
        StringBuilder text = new StringBuilder("store,month,sales\n3,2024-01,\n");
        for (int i = 0; i < 24; i++) {
            int store = 1 + i / 12;
            int month = 1 + i % 12;
            text.append(String.format(Locale.ROOT, "%d,2024-%02d,%d\n", store, month, 10 * store * month));
        }
        return Files.writeString(folder.resolve("sales.csv"), text);
    }

    private List<String> column(String file, String name) throws IOException {
        return Cli.column(folder.resolve("out").resolve(file), name);
    }

    private Cli forecast(String options) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of("forecast", sales(), "--totals", "--horizon", 1, "--out", folder.resolve("out")),
                        Stream.of(options.split(" ")))
                .toArray());
    }

    @Test
    void everyModelGetsTotalsInEveryFile() throws IOException {
        forecast(
                        "--model drift,auto --holdout 2 --set forecast-scorer.scale-lag=1 --set forecast-reconciler.method=bottom-up")
                .succeeds()
                .says("The totals leave out 1 series");
        assertEquals(List.of("Total", "1", "2", "Total", "1", "2"), column("forecast.csv", "store"));
        assertEquals(
                List.of("390", "130", "260"), column("forecast.csv", "forecast").subList(0, 3));
        assertEquals(2, Collections.frequency(column("models.csv", "level"), "grand total"));
        assertEquals(6, Collections.frequency(column("models.csv", "level"), "store"));
        assertEquals(2, Collections.frequency(column("models.csv", "status"), "failed"));
        assertEquals(
                List.of("grand total", "grand total"),
                column("scores.csv", "level").subList(0, 2));
        assertFalse(column("scores.csv", "mase").contains(""));
    }

    @Test
    void aMethodThatNoModelWouldUseIsRefused() throws IOException {
        forecast("--set forecast-reconciler.method=ols").fails(2, "no node or model \"forecast-reconciler\"");
    }
}
