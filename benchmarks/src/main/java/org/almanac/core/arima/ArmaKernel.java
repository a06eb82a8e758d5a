package org.almanac.core.arima;

import java.util.List;
import org.almanac.benchmarks.support.Kernel;
import org.almanac.benchmarks.support.Simulated;
import org.openjdk.jmh.annotations.Benchmark;

/** The exact likelihood of ARIMA(2,1,2)(1,1,1)[12]. */
public class ArmaKernel extends Kernel {
    private final ArimaOrder order = ArimaOrder.of(2, 1, 2).withSeasonal(1, 1, 1);
    private final Terms none = new Terms(false, List.of(), false, List.of());
    private final Likelihood likelihood =
            new Likelihood(new Design(series, none, order, Simulated.PERIOD), order, LikelihoodKind.EXACT);
    private final double[] arma = {0.3, -0.1, -0.6, 0.1, 0.2, -0.7};
    private final double[] residuals = new double[likelihood.rows()];

    @Benchmark
    public double likelihood() {
        return likelihood.deviance(arma, residuals);
    }
}
