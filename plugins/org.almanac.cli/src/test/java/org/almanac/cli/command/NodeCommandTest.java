package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.almanac.cli.host.Names;
import org.almanac.cli.output.NodeFiles;
import org.almanac.cli.output.TableFormat;
import org.almanac.cli.testing.Cli;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.settings.SettingsSchema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodeCommandTest {
    @TempDir
    private Path folder;

    @Test
    void helpNamesEveryNodeAndEachOfItsSettings() {
        String overview = Cli.run("--help").succeeds().out();
        for (Node<?> node : Catalogue.nodes()) {
            assertTrue(overview.contains(node.info().id()));
            String help = Cli.run(node.info().id(), "--help").succeeds().out();
            SettingsSchema.of(node.settingsType())
                    .fields()
                    .forEach(field -> assertTrue(help.contains(Names.option(field.key())), field.key()));
            List<String> files = NodeFiles.names(node.info(), TableFormat.CSV);
            assertEquals(files.size(), Set.copyOf(files).size(), "Two outputs would share a file");
        }
        assertTrue(Cli.run("help", "forecast").succeeds().out().contains("--holdout"));
        assertTrue(Cli.run("run", "-h").succeeds().out().contains("--set"));
    }

    @Test
    void wrongUsageExitsWithTwo() {
        Cli.run().fails(2, "Usage");
        Cli.run("predict").fails(2, "predict", "--help");
        Cli.run("forecast-predictor").fails(2, "MODEL");
        Cli.run("forecast-predictor", "a", "b").fails(2, "'b'");
    }

    @Test
    void nodesPassTablesAndModelsThroughFiles() throws IOException {
        Path raw = Files.writeString(
                folder.resolve("raw.csv"),
                "Shop;Month;Sales\n=1+1;ene-2024;1,5\n=1+1;feb-2024;2,5\n=1+1;mar-2024;3,5\n=1+1;abr-2024;6,5\n");
        run("series-builder", raw, "--key", "shop");
        run("series-split", file("series.csv"), "--points", 1);
        run("baseline-learner", file("training-part.csv"), "--method", "drift");
        run("forecast-predictor", file("model.almanac"), "--horizon", 1, "--future-file", file("test-part.csv"));
        assertEquals(List.of("4.5"), Cli.column(file("forecasts.csv"), "forecast"));
        assertEquals(List.of("'=1+1"), Cli.column(file("forecasts.csv"), "Shop"));
        run("forecast-scorer", "--by-series", file("forecasts.csv"), "--by-model=false");
        assertEquals(List.of("2"), Cli.column(file("scores.csv"), "mae"));
        assertTrue(Files.readString(file("view.html")).startsWith("<!DOCTYPE html>"));

        byte[] model = Files.readAllBytes(file("model.almanac"));
        Files.write(file("model.almanac"), Arrays.copyOf(model, model.length - 9));
        Cli.run("forecast-predictor", file("model.almanac"), "--out", file("")).fails(1, "model.almanac", "damaged");
    }

    private void run(Object... arguments) {
        Cli.run(List.of(arguments), "--out", file("")).succeeds();
    }

    private Path file(String name) {
        return folder.resolve("out").resolve(name);
    }
}
