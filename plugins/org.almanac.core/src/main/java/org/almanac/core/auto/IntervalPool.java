package org.almanac.core.auto;

import org.almanac.core.internal.Internal;
import org.almanac.core.internal.demand.DemandCalibration;
import org.almanac.core.internal.demand.DemandPool;
import org.almanac.core.internal.pooling.PooledSums;
import org.almanac.core.internal.table.StoredAs;

/** The backtest errors of a table, kept apart by the kind of distribution. Their order changes no bit. */
@Internal
public final class IntervalPool {
    public static final StoredAs<IntervalPool, ?> FORM = new StoredAs<IntervalPool, Stored>(
            Stored.class, IntervalPool::stored, stored -> new IntervalPool().merge(stored));

    private record Stored(PooledSums symmetric, PooledSums skewed, PooledSums occasional) {}

    private final ErrorPool symmetric = new ErrorPool();
    private final DemandPool skewed = new DemandPool();
    private final DemandPool occasional = new DemandPool();

    /** What the pool gives, for any series of the table. */
    public record Calibrations(Calibration symmetric, DemandCalibration skewed, DemandCalibration occasional) {
        public AutoParameters applyTo(AutoParameters parameters) {
            Steps steps = parameters.steps();
            if (steps == null || steps.demand() == null) {
                return parameters.withPooled(symmetric);
            }
            return parameters.withSteps(steps.withDemand(
                    new Steps.SkewedDemand(steps.demand().shape(), steps.intermittent() ? occasional : skewed)));
        }
    }

    /** The pool of one series, which is cheap to merge. */
    public static IntervalPool of(AutoFit fit) {
        IntervalPool pool = new IntervalPool();
        Steps steps = fit.parameters().steps();
        pool.symmetric.add(fit.errors());
        (steps != null && steps.intermittent() ? pool.occasional : pool.skewed).add(fit.demandErrors());
        return pool;
    }

    public IntervalPool merge(IntervalPool other) {
        return merge(other.stored());
    }

    private IntervalPool merge(Stored other) {
        symmetric.merge(other.symmetric());
        skewed.merge(other.skewed());
        occasional.merge(other.occasional());
        return this;
    }

    private Stored stored() {
        return new Stored(symmetric.sums(), skewed.sums(), occasional.sums());
    }

    public Calibrations calibrations() {
        return new Calibrations(symmetric.calibration(), skewed.calibration(), occasional.calibration());
    }
}
