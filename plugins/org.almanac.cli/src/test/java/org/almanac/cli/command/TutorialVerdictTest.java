package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialVerdictTest {
    /** Last year's month beats Gas's forecasts in the first half of the backtest, and in the Backtest node. */
    @Test
    void aLeadOverLastSeasonThatDoesNotHoldThroughoutIsNotGood(@TempDir Path out) throws IOException {
        Cli.run("forecast", "../../examples/data/australia-1994-06.csv", "--out", out)
                .succeeds();
        Path models = out.resolve("models.csv");
        assertEquals(List.of("Gas", "Wine"), Cli.column(models, "product"));
        assertEquals(List.of("last season", "last season"), Cli.column(models, "yardstick"));
        assertEquals(List.of("fair", "good"), Cli.column(models, "grade"));
    }
}
