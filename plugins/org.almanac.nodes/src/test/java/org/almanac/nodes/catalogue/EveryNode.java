package org.almanac.nodes.catalogue;

import java.util.Map;
import org.almanac.core.baseline.BaselineSpec.Method;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Learners;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.testing.TypedRows;

/** Gives any node of the catalogue the inputs that it takes, made from one table of series. */
final class EveryNode {
    private EveryNode() {}

    static PortData[] inputs(Node<?> node, Table series) {
        return switch (node.info().id()) {
            case "backtest" -> new PortData[] {series, Learners.baseline(Method.DRIFT, series)};
            case "forecast-scorer", "diebold-mariano-test" -> new PortData[] {backtested(series)};
            case "forecast-workbook-writer" -> new PortData[] {predicted(series), series};
            case "forecast-override" ->
                new PortData[] {predicted(series), TypedRows.table("override", "+10%", "add 5")};
            case "forecast-review" -> new PortData[] {backtested(series), series};
            default -> new PortData[] {readsAModel(node) ? Learners.baseline(Method.DRIFT, series) : series};
        };
    }

    static boolean readsAModel(Node<?> node) {
        return node.info().inputs().get(0).kind() == Port.Kind.MODEL;
    }

    private static Table predicted(Table series) {
        Node<?> predictor = Catalogue.byId("forecast-predictor").orElseThrow();
        return new TestRun().run(predictor, Map.of(), inputs(predictor, series)).table(0);
    }

    private static Table backtested(Table series) {
        Node<?> backtest = Catalogue.byId("backtest").orElseThrow();
        return new TestRun()
                .run(backtest, Map.of("origins", 12, "horizons", "1"), inputs(backtest, series))
                .table(0);
    }
}
