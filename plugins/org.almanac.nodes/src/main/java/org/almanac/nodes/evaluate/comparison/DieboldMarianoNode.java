package org.almanac.nodes.evaluate.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.evaluate.scoring.ForecastPoint;
import org.almanac.nodes.evaluate.scoring.ForecastPoints;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;

/** Tests whether one forecast is really more accurate than another. */
public final class DieboldMarianoNode implements Node<ComparisonSettings> {
    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "diebold-mariano-test",
                        "Diebold-Mariano Test",
                        Folder.EVALUATE,
                        "Says whether one model really forecasts better than another, or only by chance.")
                .withParagraphs(
                        "It reads the output of Backtest, concatenated outputs of Forecast Predictor, or any table with an actual column and two or more forecast columns. Models are compared within each series, on the times that all of them have forecast.",
                        "Forecasts from many origins are tested step by step, allowing for their overlap. A negative statistic favours the first model of a row. With fewer than about 20 errors, only large differences show.")
                .withKeywords("compare", "significance", "accuracy", "variance ratio", "F test")
                .withInputs(
                        Port.table("Forecasts", "The forecasts of two or more models."),
                        Port.table("Actual values", "Needed only if the forecasts have no actual column.")
                                .optional())
                .withOutputs(
                        Port.table("Tests", "For each series, step and pair of models the test and a plain verdict."))
                .withView("For each series and step, a matrix of who beats whom.");
    }

    @Override
    public Class<ComparisonSettings> settingsType() {
        return ComparisonSettings.class;
    }

    @Override
    public List<PortSpec> configure(ComparisonSettings settings, InputSpecs inputs) {
        return List.of(layout(settings, inputs).keySpec().plus(ComparisonOutput.COLUMNS));
    }

    private static ForecastLayout layout(ComparisonSettings settings, InputSpecs inputs) {
        ForecastLayout layout = ForecastLayout.resolve(
                inputs.table(0), settings.columns(), inputs.optionalTable(1).isPresent());
        inputs.optionalTable(1).ifPresent(layout::seriesIn);
        return layout;
    }

    @Override
    public Result execute(ComparisonSettings settings, Inputs inputs, Execution execution) {
        ForecastLayout layout = layout(settings, inputs.specs());
        ForecastPoints points = ForecastPoints.read(inputs.table(0), layout, inputs.optionalTable(1), execution);
        if (points.count() > 1 && points.count() == inputs.table(0).rowCount()) {
            throw new DataException(
                    "The key columns " + String.join(", ", layout.keySpec().names())
                            + " make each row a series of its own, which leaves nothing to test. Choose other keys, or set \"The table is one series\".");
        }
        TableSpec spec = layout.keySpec().plus(ComparisonOutput.COLUMNS);
        TableWriter tests = execution.newTable(spec);
        Page page = new Page("Who beats whom");
        new SeriesPass<List<ComparisonOutput>>(execution, (series, outputs) -> {
                    outputs.forEach(output -> output.rows(series.key()).forEach(tests::add));
                    page.series(series.label(), headline(outputs), false, () -> blocks(outputs, settings));
                })
                .failedRowsTo(tests, spec)
                .failuresOn(page)
                .over(
                        points.count(),
                        i -> 0,
                        "Testing",
                        i -> Attempt.of(points.key(i), points.label(i), () -> run(points.get(i), settings)))
                .warn("tested");
        return Result.of(tests.finish()).withView(page);
    }

    private static String headline(List<ComparisonOutput> outputs) {
        List<PairwiseTest> tests = outputs.stream()
                .flatMap(output -> output.results().pairTests().stream())
                .toList();
        return tests.stream().filter(PairwiseTest::significant).count() + " of " + tests.size()
                + " differences are significant";
    }

    private static List<ComparisonOutput> run(Map<String, List<ForecastPoint>> all, ComparisonSettings settings) {
        Map<String, List<ForecastPoint>> byModel = new LinkedHashMap<>(all);
        if (settings.compare() == ComparisonSettings.Pairs.PAIR) {
            List<String> pair = List.of(
                    settings.firstModel().strip(), settings.secondModel().strip());
            byModel.keySet().retainAll(pair);
            if (byModel.size() < 2) {
                throw new DataException("It has no forecasts of both " + String.join(" and ", pair) + ". Name two of: "
                        + String.join(", ", all.keySet()) + ".");
            }
        } else if (byModel.size() < 2) {
            throw new DataException("Only " + String.join("", all.keySet()) + " has forecasts. Add another model to"
                    + " Backtest, or concatenate the forecasts of two models.");
        }
        PairwiseTester tester = new PairwiseTester(settings);
        return AlignedForecasts.of(ForecastPoints.common(byModel), settings.windows()).stream()
                .map(aligned -> new ComparisonOutput(tester.run(aligned), settings))
                .toList();
    }

    private static List<Block> blocks(List<ComparisonOutput> rulings, ComparisonSettings settings) {
        List<Block> blocks = new ArrayList<>(List.of(Text.paragraph("Read each row against the columns; the best model"
                + " comes first. A model wins or loses when chance is an unlikely explanation"
                + (settings.holm()
                        ? ", allowing for the number of comparisons. A borderline difference is significant only when taken alone."
                        : "."))));
        rulings.forEach(results -> blocks.addAll(results.blocks()));
        return blocks;
    }
}
