package org.almanac.core.ets;

import org.almanac.benchmarks.support.Kernel;
import org.almanac.benchmarks.support.Simulated;
import org.almanac.core.stats.Sequences;
import org.openjdk.jmh.annotations.Benchmark;

/** One pass of ETS(M,Ad,M), and the backward pass that gives its gradient. */
public class EtsKernel extends Kernel {
    private final EtsForm form = new EtsForm(ErrorType.MULTIPLICATIVE, TrendType.DAMPED, SeasonType.MULTIPLICATIVE);
    private final Recursion recursion = new Recursion(form, Variant.ETS, Simulated.PERIOD);
    private final Recursion derivatives = new Recursion(form, Variant.ETS, Simulated.PERIOD);
    private final Smoothing weights = new Smoothing(0.3, 0.02, 0.1, 0.95);
    private final States start = new States(values[0], 0, Sequences.constant(Simulated.PERIOD, 1));
    private final Tape tape = new Tape(values);

    @Benchmark
    public double recursion() {
        recursion.use(weights);
        recursion.startAt(start);
        if (!tape.record(recursion, values.length)) {
            throw new IllegalStateException("The recursion stopped early, so its time would mislead");
        }
        return tape.forecasts[values.length - 1];
    }

    @Benchmark
    public double recursionAndGradient() {
        recursion();
        for (int t = 0; t < values.length; t++) {
            tape.byForecast[t] = tape.forecasts[t] - values[t];
        }
        tape.reverse(recursion, derivatives);
        return derivatives.alpha;
    }
}
