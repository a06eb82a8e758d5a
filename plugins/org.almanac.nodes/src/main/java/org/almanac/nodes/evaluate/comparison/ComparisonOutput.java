package org.almanac.nodes.evaluate.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.almanac.core.evaluate.Accuracy;
import org.almanac.core.evaluate.Comparison;
import org.almanac.core.evaluate.ErrorScale;
import org.almanac.core.evaluate.Loss;
import org.almanac.core.evaluate.Measure;
import org.almanac.core.stats.TestResult;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** Test results as rows and as a matrix of who beats whom. */
record ComparisonOutput(PairwiseTester.Results results, ComparisonSettings settings) {
    static final List<Column> COLUMNS = List.of(
            Column.integer(ForecastColumns.STEP),
            Column.integer("window"),
            Column.text(ForecastColumns.MODEL),
            Column.text("other_model"),
            Column.text("better"),
            Column.text("verdict"),
            Column.integer("points"),
            Column.number("rmse"),
            Column.number("other_rmse"),
            Column.number("mae"),
            Column.number("other_mae"),
            Column.text("test"),
            Column.number("statistic"),
            Column.number("p_value"),
            Column.number("p_holm"),
            Column.number("critical_1"),
            Column.number("critical_5"),
            Column.number("critical_10"),
            Column.integer("lags"),
            Column.number("ratio_lower"),
            Column.number("ratio_upper"),
            Column.text("null_hypothesis"),
            Outcome.STATUS,
            Outcome.MESSAGE);

    List<Row> rows(Row key) {
        return results.pairTests().stream().map(pairTest -> row(key, pairTest)).toList();
    }

    private Row row(Row key, PairwiseTest pairTest) {
        AlignedForecasts aligned = results.aligned();
        Comparison test = pairTest.test();
        Accuracy first = accuracy(pairTest.first());
        Accuracy second = accuracy(pairTest.second());
        String hypothesis = settings.oneSided()
                ? pairTest.first() + " is no more accurate than " + pairTest.second()
                : pairTest.first() + " and " + pairTest.second() + " are equally accurate";
        String note = test.status() == Comparison.Status.TESTED ? test.note() : "";
        if (settings.lossTest().loss() == Loss.PERCENTAGE && first.zeroActuals() > 0) {
            note += " The test leaves out " + first.zeroActuals() + " of the points, as their actual value is zero.";
        }
        return key.plus(aligned.step(), aligned.window(), pairTest.first(), pairTest.second())
                .plus(
                        pairTest.significant() ? pairTest.leader() : null,
                        pairTest.verdict(settings.oneSided()),
                        aligned.size())
                .plus(
                        first.value(Measure.RMSE),
                        second.value(Measure.RMSE),
                        first.value(Measure.MAE),
                        second.value(Measure.MAE))
                .plus(test.test(), test.statistic(), test.pValue(), pairTest.adjustedP())
                .plus(
                        test.critical().onePercent(),
                        test.critical().fivePercent(),
                        test.critical().tenPercent())
                .plus(
                        test.lags() == TestResult.NO_LAGS ? null : Integer.valueOf(test.lags()),
                        test.lower(),
                        Double.isInfinite(test.upper()) ? null : Double.valueOf(test.upper()))
                .plus(hypothesis, Outcome.OK, (note + " " + aligned.note()).strip());
    }

    private Accuracy accuracy(String model) {
        Accuracy accuracy = new Accuracy();
        results.aligned()
                .points(model)
                .forEach(point -> accuracy.add(point.actual(), point.forecast(), ErrorScale.Divisors.UNKNOWN));
        return accuracy;
    }

    List<Block> blocks() {
        List<String> header = new ArrayList<>(List.of("Model", "RMSE", "MAE"));
        List<String> opponents = settings.compare() == ComparisonSettings.Pairs.AGAINST_BEST
                ? results.ranking().subList(0, 1)
                : results.ranking();
        opponents.forEach(model -> header.add("against " + model));
        Grid matrix = new Grid(results.aligned().title(), header);
        for (String model : results.ranking()) {
            Accuracy accuracy = accuracy(model);
            List<Object> cells =
                    new ArrayList<>(List.of(model, accuracy.value(Measure.RMSE), accuracy.value(Measure.MAE)));
            opponents.forEach(other -> cells.add(pairTest(model, other)
                    .map(pairTest -> cell(pairTest, model))
                    .orElse("")));
            matrix.row(cells.toArray());
        }
        String note = results.aligned().note();
        return note.isEmpty() ? List.of(matrix) : List.of(matrix, Text.notice(Tone.WARNING, note));
    }

    private Optional<PairwiseTest> pairTest(String model, String other) {
        return results.pairTests().stream()
                .filter(pairTest -> (pairTest.first().equals(model)
                                && pairTest.second().equals(other))
                        || (pairTest.first().equals(other) && pairTest.second().equals(model)))
                .findFirst();
    }

    private static Object cell(PairwiseTest pairTest, String model) {
        if (pairTest.test().status() != Comparison.Status.TESTED) {
            return pairTest.test().status() == Comparison.Status.IDENTICAL ? "identical" : "not testable";
        }
        String p = pairTest.decisiveP() < 0.001
                ? " (p < 0.001)"
                : String.format(Locale.ROOT, " (p = %.3f)", pairTest.decisiveP());
        if (!pairTest.significant()) {
            return (pairTest.significantAlone() ? "borderline" : "unclear") + p;
        }
        return pairTest.leader().equals(model) ? Grid.toned(Tone.GOOD, "wins" + p) : Grid.toned(Tone.BAD, "loses" + p);
    }
}
