package org.almanac.benchmarks.accuracy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.almanac.benchmarks.support.Printout;
import org.almanac.cli.forecast.Model;
import org.almanac.core.evaluate.Measure;
import org.almanac.core.stats.Descriptive;

/** The Querétaro prices from many origins, as one origin ranks models mostly by luck. */
public final class QueretaroOrigins {
    private static final int FIRST_ORIGIN = 116;
    private static final int LAST_ORIGIN = 212;
    private static final int HORIZON = 8;

    private QueretaroOrigins() {}

    /** @param chosen empty for the usual models; each is compared with the first */
    public static void print(Path folder, List<Model> chosen) {
        Map<String, double[]> prices = DataFile.byKey(folder, "queretaro-weekly-prices.csv", "product", "price");
        int origins = (LAST_ORIGIN - FIRST_ORIGIN) / HORIZON + 1;
        Printout.table(
                "queretaro-origins: MAPE from " + origins + " origins",
                "model",
                "mean",
                "above the first",
                "standard error",
                "origins won");
        List<double[]> errors = new ArrayList<>();
        for (Model model : chosen.isEmpty() ? Models.named("auto arima naive") : chosen) {
            double[] own = IntStream.range(0, origins)
                    .mapToDouble(i -> mape(model, prices, FIRST_ORIGIN + i * HORIZON))
                    .toArray();
            errors.add(own);
            double[] excess = IntStream.range(0, origins)
                    .mapToDouble(i -> own[i] - errors.get(0)[i])
                    .toArray();
            Printout.row(
                    model.id(),
                    Printout.fixed(Descriptive.mean(own), 2),
                    Printout.fixed(Descriptive.mean(excess), 2),
                    Printout.fixed(Descriptive.standardDeviation(excess) / Math.sqrt(origins), 2),
                    Arrays.stream(excess).filter(difference -> difference < 0).count());
        }
    }

    private static double mape(Model model, Map<String, double[]> prices, int origin) {
        List<Case> cases = prices.entrySet().stream()
                .map(product -> Case.of(
                        product.getKey(),
                        Arrays.copyOf(product.getValue(), origin),
                        Arrays.copyOfRange(product.getValue(), origin, origin + HORIZON),
                        1))
                .toList();
        Map<String, Prediction> forecasts = NodeForecasts.of(model, cases, "53").byId();
        return cases.stream()
                .mapToDouble(one ->
                        Scores.error(one, Objects.requireNonNull(forecasts.get(one.id()), one.id()), Measure.MAPE))
                .average()
                .orElseThrow();
    }
}
