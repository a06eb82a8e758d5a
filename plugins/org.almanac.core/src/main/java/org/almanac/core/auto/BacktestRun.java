package org.almanac.core.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.internal.demand.DemandShape;
import org.almanac.core.internal.effects.Adjustment;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.internal.history.History;
import org.almanac.core.internal.history.HistoryReader;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Sequences;
import org.jspecify.annotations.Nullable;

/**
 * Takes the candidates through the backtest of one series. They are chosen and estimated on the points before the first
 * origin. At each later origin the history is read again from the past alone, and they take in the new points.
 */
final class BacktestRun {
    static final int PATHS = 200;

    /** A new reading of the past that moves it by this share of its usual step calls for new estimates. */
    private static final double MATERIAL_CHANGE = 0.1;

    /** With this many times more points to learn from than to test on, the form that the backtest chose is kept. */
    private static final int SETTLED_FORM = 3;

    private static final int LEAST_POINTS_FOR_SETTLED_FORM = 300;

    private final AutoSpec spec;
    private final Profile.Reading reading;
    private final TimeSeries whole;
    private final Backtest backtest;
    private final List<Runner> runners;
    private final List<Remark> remarks = new ArrayList<>();

    /** One candidate on its way through the origins. */
    private final class Runner {
        final Shortlist.Entry entry;
        final List<Outlook> forecasts = new ArrayList<>();

        @Nullable
        FittedModel estimated;

        double claim = Double.NaN;
        String problem = "";

        Runner(Shortlist.Entry entry) {
            this.entry = entry;
        }

        void forecast(PreparedSeries past, boolean estimate, Future future, Adjustment ahead, boolean byMedian) {
            Cancellation.check();
            try {
                TimeSeries seen = past.seenBy(entry.contender());
                FittedModel model = estimated == null || estimate
                        ? entry.backtestSpec().fit(seen)
                        : estimated.parameters().applyTo(seen);
                estimated = estimated == null || estimate ? model : estimated;
                if (forecasts.size() == backtest.originCount() - 1
                        && !entry.contender().learnsAcrossSeries()) {
                    claim = claim(model, spec.horizon(), backtest.learned());
                }
                Forecast forecast = past.restore(entry.contender(), model.forecast(future), ahead);
                Bounds bounds = past.steps().bounds();
                forecasts.add(byMedian ? Outlook.aroundMedian(forecast, bounds) : Outlook.of(forecast, bounds));
            } catch (RuntimeException fault) {
                problem = "It could not be tested on the earlier part of the series. "
                        + MemberFaults.describe(fault, entry.contender(), remarks);
            }
        }

        TestedCandidate result() {
            if (estimated == null || !problem.isEmpty()) {
                return TestedCandidate.untested(entry, problem);
            }
            boolean settled = !entry.contender().learnsAcrossSeries()
                    && backtest.learned() >= LEAST_POINTS_FOR_SETTLED_FORM
                    && backtest.known(0) >= SETTLED_FORM * backtest.points();
            return new TestedCandidate(
                    entry.contender(),
                    settled ? estimated.form() : entry.spec(),
                    forecasts,
                    backtest.score(forecasts, Backtest.Part.WHOLE),
                    claim,
                    "");
        }
    }

    BacktestRun(AutoSpec spec, Profile profile, Backtest backtest, List<Shortlist.Entry> entries) {
        this.spec = spec;
        reading = profile.reading();
        whole = profile.series().whole();
        this.backtest = backtest;
        runners = entries.stream().map(Runner::new).toList();
    }

    /** The mean spread over the horizon. Throws a {@link DataException} if the forecast overflows. */
    static double claim(FittedModel model, int horizon, int learned) {
        Outlook outlook = Outlook.of(model.forecast(Future.of(horizon).withPaths(PATHS)), Bounds.NONE)
                .learnedFrom(learned);
        return IntStream.range(0, horizon)
                .mapToDouble(outlook::spread)
                .average()
                .orElseThrow();
    }

    BacktestResult run() {
        boolean intermittent = reading.kind() == Profile.Kind.INTERMITTENT;
        Regressors known = knownRegressors();
        PreparedSeries estimatedOn = null;
        Adjustment effects = null;
        DemandShape shape = null;
        for (int origin = 0; origin < backtest.originCount(); origin++) {
            TimeSeries past = whole.slice(0, backtest.known(origin));
            History history = HistoryReader.read(past, spec.rules().treatments(), TableEvidence.NONE);
            boolean estimate = estimatedOn == null || differs(estimatedOn, history, past);
            PreparedSeries prepared;
            if (estimatedOn == null || estimate) {
                prepared = Profile.of(past, history, spec.rules(), spec.allowNegative(), reading.withEffects())
                        .series();
                estimatedOn = prepared;
                effects = null;
            } else {
                effects = effects == null ? estimatedOn.steps().effectsOver(whole) : effects;
                prepared = new PreparedSeries(
                        past, estimatedOn.preparation(), estimatedOn.steps().withHistory(history), effects);
            }
            int from = backtest.known(origin);
            Future future =
                    new Future(backtest.steps(origin), known.slice(from, from + backtest.steps(origin)), PATHS, 1);
            Adjustment ahead = prepared.effectsAhead(future);
            running(false).forEach(runner -> runner.forecast(prepared, estimate, future, ahead, false));
            shape = origin == 0 ? demandShape(prepared, intermittent) : shape;
            boolean symmetric = shape == null && !intermittent;
            running(true).forEach(runner -> runner.forecast(prepared, estimate, future, ahead, symmetric));
        }
        return new BacktestResult(
                reading, backtest, runners.stream().map(Runner::result).toList(), shape, List.copyOf(remarks));
    }

    private List<Runner> running(boolean acrossSeries) {
        return runners.stream()
                .filter(runner ->
                        runner.problem.isEmpty() && runner.entry.contender().learnsAcrossSeries() == acrossSeries)
                .toList();
    }

    /** The regressors count as known, as they must be for the real forecast. */
    private Regressors knownRegressors() {
        Regressors given = CalendarColumn.without(whole.regressors());
        Regressors filled = Regressors.of(
                given.names(),
                IntStream.range(0, given.count())
                        .mapToObj(column -> Sequences.interpolate(given.column(column)))
                        .toList());
        return filled.plus(whole.regressors()
                .select(whole.regressors().names().stream()
                        .filter(CalendarColumn::isCalendar)
                        .toList()));
    }

    /** Null where a symmetric distribution serves. */
    private @Nullable DemandShape demandShape(PreparedSeries past, boolean intermittent) {
        List<Runner> fitted = running(false).stream()
                .filter(runner -> !runner.entry.contender().isYardstick())
                .toList();
        if (fitted.isEmpty()
                || past.steps().history().signed()
                || past.steps().bounds().lowest() < 0) {
            return null;
        }
        DemandShape shape = new Combination(
                        past,
                        fitted.stream().map(runner -> runner.entry.contender()).toList(),
                        fitted.stream()
                                .map(runner -> Objects.requireNonNull(runner.estimated))
                                .toList(),
                        Sequences.constant(fitted.size(), 1))
                .demandShape();
        return intermittent || shape.isSkewed() ? shape : null;
    }

    private static boolean differs(PreparedSeries estimatedOn, History now, TimeSeries past) {
        History then = estimatedOn.steps().history();
        if (then.start() != now.start() || then.demand() != now.demand()) {
            return true;
        } else if (then.changesNothing() && now.changesNothing()) {
            return false;
        }
        double[] before = Sequences.interpolate(then.apply(estimatedOn.whole()).values());
        double[] after = Sequences.interpolate(now.apply(past).values());
        double change = 0;
        double movement = 0;
        for (int t = estimatedOn.preparation().start() + 1; t < before.length; t++) {
            change += Math.abs(after[t] - before[t]);
            movement += Math.abs(after[t] - after[t - 1]);
        }
        return change > MATERIAL_CHANGE * movement;
    }
}
