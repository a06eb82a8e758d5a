package org.almanac.core.structural.kalman;

import java.util.function.DoubleSupplier;
import org.almanac.core.Cancellation;
import org.almanac.core.stats.Products;

/**
 * Draws futures in innovations form: one shock a step moves the observation and, through the filter's gain, the states.
 * Normal shocks give the model's exact joint distribution, and resampled innovations fit in just as well.
 */
public final class PathSimulator {
    private PathSimulator() {}

    /** Paths as {@code [path][step]}, from shocks of variance one. Uses up a filter that has no diffuse states. */
    public static double[][] draw(KalmanFilter filter, int pathCount, int horizon, DoubleSupplier shocks) {
        StateSpace model = filter.model();
        double[][] states = new double[pathCount][];
        for (int path = 0; path < pathCount; path++) {
            states[path] = filter.mean().clone();
        }
        double[][] paths = new double[pathCount][horizon];
        for (int step = 0; step < horizon; step++) {
            Cancellation.check();
            // Gains do not depend on the value observed.
            filter.observe(0);
            KalmanFilter.Update update = filter.lastUpdate();
            double spread = Math.sqrt(update.variance());
            for (int path = 0; path < pathCount; path++) {
                double shock = shocks.getAsDouble();
                paths[path][step] = model.loading().dot(step, states[path]) + spread * shock;
                Products.addMultiple(states[path], shock / spread, update.link());
            }
            model.dynamics().advance(states);
            filter.advance();
        }
        return paths;
    }
}
