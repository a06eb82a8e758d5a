package org.almanac.core.evaluate;

import java.util.function.IntFunction;
import org.almanac.core.Cancellation;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;
import org.jspecify.annotations.Nullable;

/** Gives a spec's model at one origin after another. It is handed only the past, so it cannot look ahead. */
public final class Backtester {
    private final ModelSpec spec;
    private final BacktestPlan plan;
    private final IntFunction<TimeSeries> knownUpTo;
    private @Nullable FittedModel first;
    private int firstStart;

    /** {@code knownUpTo} gives the series as it could have been known after a number of points. */
    public Backtester(ModelSpec spec, BacktestPlan plan, IntFunction<TimeSeries> knownUpTo) {
        this.spec = spec;
        this.plan = plan;
        this.knownUpTo = knownUpTo;
    }

    /** Call with rising origins. A form or parameters that are kept are those of the first origin that could be fitted. */
    public FittedModel modelAt(int origin) {
        Cancellation.check();
        TimeSeries known = knownUpTo.apply(origin);
        int start = Math.max(0, origin - plan.window());
        if (first == null) {
            first = spec.fit(known.slice(start, origin));
            firstStart = start;
            return first;
        }
        return switch (plan.refit()) {
            case SELECT_AGAIN -> spec.fit(known.slice(start, origin));
            case SAME_FORM -> first.refit(known.slice(start, origin));
            // Starting states belong to the first window's first point, so the window cannot slide here.
            case SAME_PARAMETERS -> first.parameters().applyTo(known.slice(firstStart, origin));
        };
    }
}
