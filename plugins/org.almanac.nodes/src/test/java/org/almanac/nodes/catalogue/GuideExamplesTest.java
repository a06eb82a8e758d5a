package org.almanac.nodes.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.almanac.core.baseline.BaselineSpec;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.analysis.Report;
import org.almanac.nodes.analysis.Survey;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.learn.Learner;
import org.almanac.nodes.learn.LearnerSettings;
import org.almanac.nodes.learn.ModelName;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.learn.TransformSettings;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Tone;
import org.junit.jupiter.api.Test;

/** The examples in docs/adding-a-node.md. */
class GuideExamplesTest {
    private static final Table SALES = Tables.monthly(Map.of("a", new double[] {1, 4, 16}));

    record Settings(SeriesColumns columns) {}

    static final class AverageNode implements Node<Settings> {
        @Override
        public NodeInfo info() {
            return NodeInfo.of("average", "Average", Folder.EXPLORE, "Averages each series.")
                    .withInputs(Port.table("Series", "A long table."))
                    .withOutputs(Port.table("Averages", "A row for each series."))
                    .withView("Each mean.");
        }

        @Override
        public Class<Settings> settingsType() {
            return Settings.class;
        }

        @Override
        public List<PortSpec> configure(Settings settings, InputSpecs inputs) {
            SeriesLayout layout = SeriesLayout.resolve(inputs.table(0), settings.columns());
            return List.of(layout.keySpec().plus(Column.number("mean"), Outcome.STATUS, Outcome.MESSAGE));
        }

        @Override
        public Result execute(Settings settings, Inputs inputs, Execution execution) {
            SeriesLayout layout = SeriesLayout.resolve(inputs.table(0).spec(), settings.columns());
            SeriesTable table = SeriesTable.read(inputs.table(0), layout, execution);
            Survey survey = new Survey("Averages", configure(settings, inputs.specs()), execution);
            return survey.over(table, "Averaging", "averaged", series -> {
                double mean = Descriptive.mean(series.actuals());
                List<Row> rows = List.of(Row.of(mean, Outcome.OK, ""));
                return new Report("Averaged", Tone.PLAIN, List.of(rows), () -> List.of(new Facts().add("Mean", mean)));
            });
        }
    }

    public record ExampleSettings(
            SeriesColumns columns,
            @Section("Example") @Setting(title = "Method", help = "What the forecast repeats.", byDefault = "MEAN")
                    BaselineSpec.Method method,
            TransformSettings transformation,
            ModelName naming)
            implements LearnerSettings {
        @Override
        public ModelSpec spec() {
            return transformation.around(new BaselineSpec(method));
        }
    }

    static final class ExampleLearner extends Learner<ExampleSettings> {
        @Override
        public NodeInfo info() {
            return describe("example-learner", "Example Learner", "Says in a sentence what it is for.")
                    .withParagraphs("Says when to choose it.")
                    .withKeywords("example");
        }

        @Override
        public Class<ExampleSettings> settingsType() {
            return ExampleSettings.class;
        }
    }

    @Test
    void theNodeAverages() {
        Result result = new TestRun().run(new AverageNode(), Map.of(), SALES);
        assertEquals(List.of(7.0), Tables.column(result.table(0), "mean"));
    }

    @Test
    void theLearnerFitsAndOffersATransform() {
        Result result = new TestRun().run(new ExampleLearner(), Map.of("transform", "LOG"), SALES);
        assertEquals(
                4,
                SeriesModel.read(result.model(0), 0)
                        .requireFit()
                        .restore()
                        .forecast(1)
                        .quantile(0, 0.5),
                1e-9);
    }

    @Test
    void theGuideShowsTheseLines() throws IOException {
        String source = Files.readString(
                        Path.of("src/test/java", getClass().getName().replace('.', '/') + ".java"))
                .replaceAll("\\s", "");
        String[] parts =
                Files.readString(Path.of("../../docs/adding-a-node.md")).split("```(java)?", -1);
        assertTrue(parts.length > 1);
        for (int i = 1; i < parts.length; i += 2) {
            assertTrue(source.contains(parts[i].replaceAll("\\s", "").replaceFirst("^publicfinal", "")), parts[i]);
        }
    }
}
