package org.almanac.nodes.explore.unitroot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.almanac.core.internal.Internal;
import org.almanac.core.unitroot.Stationarity;
import org.almanac.nodes.analysis.Survey;
import org.almanac.nodes.analysis.TestRows;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/** Tests whether series are stationary, and recommends differences. */
public final class UnitRootNode implements Node<UnitRootSettings> {
    private static final String DIFFERENCES = "differences";
    private static final String SEASONAL_DIFFERENCES = "seasonal_differences";
    private static final int VERDICTS = 2;

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "unit-root-test",
                        "Unit-Root Test",
                        Folder.EXPLORE,
                        "Tests whether each series is stationary, and says how often to difference it.")
                .withParagraphs(
                        "A stationary series keeps returning to a level or trend; one with a unit root wanders. ADF, Phillips-Perron and Zivot-Andrews assume a unit root until the data show otherwise, and KPSS assumes the opposite. The combined verdict reconciles ADF and KPSS, whichever tests you list.",
                        "The recommended orders d and D come from the rules of automatic ARIMA, which however takes Fourier terms in place of D for a period above 24 or with a fraction. They are also the flow variables differences and seasonal_differences; for several series these hold the most common pair.",
                        "Gaps are interpolated. A constant series, an exact straight line, and one with fewer than 15 values get a verdict that says so.")
                .withKeywords(
                        "stationarity",
                        "ADF",
                        "Dickey-Fuller",
                        "KPSS",
                        "Phillips-Perron",
                        "Zivot-Andrews",
                        "OCSB",
                        "Canova-Hansen",
                        "differencing",
                        "time series")
                .withInputs(Port.table("Series", "A long table of keys, time and value."))
                .withOutputs(
                        Port.table(
                                "Tests",
                                "For each series and test the " + TestRows.DESCRIPTION
                                        + ". For Zivot-Andrews, break_date is the last time before the break."),
                        Port.table(
                                "Regressions",
                                "The coefficients of each test's regression, with standard errors. Their t statistics do not follow the usual t distribution."),
                        Port.table("Verdicts", "For each series the combined verdict, and the recommended d and D."))
                .withView("For each series the verdict, the series before and after differencing, and the tests.");
    }

    @Override
    public Class<UnitRootSettings> settingsType() {
        return UnitRootSettings.class;
    }

    @Override
    public List<PortSpec> configure(UnitRootSettings settings, InputSpecs inputs) {
        SeriesLayout layout =
                SeriesLayout.resolve(inputs.table(0), settings.columns().columns());
        TableSpec keys = layout.keySpec();
        return List.of(
                keys.plus(TestRows.COLUMNS)
                        .plus(Survey.dateColumn("break_date", layout), Outcome.STATUS, Outcome.MESSAGE),
                keys.plus(
                        Column.text("test"),
                        Column.text("term"),
                        Column.number("estimate"),
                        Column.number("standard_error"),
                        Column.number("t_statistic")),
                keys.plus(
                        Column.text("finding"),
                        Column.integer(DIFFERENCES),
                        Column.integer(SEASONAL_DIFFERENCES),
                        Column.text("verdict"),
                        Outcome.STATUS,
                        Outcome.MESSAGE));
    }

    @Override
    public Result execute(UnitRootSettings settings, Inputs inputs, Execution execution) {
        SeriesLayout layout =
                SeriesLayout.resolve(inputs.table(0).spec(), settings.columns().columns());
        Result result = new Survey("Unit-root tests", configure(settings, inputs.specs()), execution)
                .over(
                        SeriesTable.read(inputs.table(0), layout, execution),
                        "Testing",
                        "tested",
                        series -> UnitRootReport.of(series, settings).report());
        Orders orders = commonest(result.table(VERDICTS));
        return result.withFlowVariable(DIFFERENCES, orders.ordinary())
                .withFlowVariable(SEASONAL_DIFFERENCES, orders.seasonal());
    }

    @Internal
    @Override
    public Map<String, Object> flowVariablesOfEmptyInput() {
        return Map.of(DIFFERENCES, 0, SEASONAL_DIFFERENCES, 0);
    }

    private record Orders(int ordinary, int seasonal) {}

    /** Series that were not testable count only if there are no others. */
    private static Orders commonest(Table verdicts) {
        int column = verdicts.spec().indexOf(DIFFERENCES);
        String untested = TestRows.words(Stationarity.Finding.NOT_TESTABLE);
        Map<Orders, Long> votes = new LinkedHashMap<>();
        verdicts.forEach(row -> {
            if (row.get(column) instanceof Integer ordinary && row.get(column + 1) instanceof Integer seasonal) {
                votes.merge(new Orders(ordinary, seasonal), row.text(column - 1).equals(untested) ? 0L : 1L, Long::sum);
            }
        });
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(new Orders(0, 0));
    }
}
