package org.almanac.core.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.demand.DemandError;
import org.almanac.core.internal.demand.DemandShape;
import org.almanac.core.stats.Descriptive;
import org.jspecify.annotations.Nullable;

/** What the candidates forecast in the backtest of one series. It is small: it holds neither the series nor a model. */
@Internal
public final class BacktestResult {
    final Profile.Reading reading;
    final Backtest backtest;
    final List<TestedCandidate> candidates;
    final boolean intermittent;

    /** As known at the first origin; null where a symmetric distribution serves. */
    final @Nullable DemandShape shape;

    final List<Remark> remarks;

    BacktestResult(
            Profile.Reading reading,
            Backtest backtest,
            List<TestedCandidate> candidates,
            @Nullable DemandShape shape,
            List<Remark> remarks) {
        this.backtest = backtest;
        this.candidates = candidates;
        this.reading = reading;
        this.intermittent = reading.kind() == Profile.Kind.INTERMITTENT;
        this.shape = shape;
        this.remarks = remarks;
    }

    /** The absolute error would reward forecasting zero for occasional demand. */
    double loss(Score score) {
        return intermittent ? score.rmse() : score.mae();
    }

    /** That of the median model among the series' own; NaN if none was tested. */
    double typicalLoss() {
        return Descriptive.median(candidates.stream()
                .filter(candidate -> !candidate.contender().learnsAcrossSeries()
                        && !candidate.contender().isYardstick())
                .mapToDouble(candidate -> loss(candidate.score()))
                .toArray());
    }

    /** Models that have no errors in the part count as equal. */
    double[] losses(List<TestedCandidate> field, Backtest.Part part) {
        return field.stream()
                .mapToDouble(candidate -> loss(backtest.score(candidate.forecasts(), part)))
                .map(loss -> Double.isNaN(loss) ? 1 : loss)
                .toArray();
    }

    List<Outlook> blend(List<TestedCandidate> field, double[] weights) {
        return IntStream.range(0, backtest.originCount())
                .mapToObj(origin -> Outlook.combine(
                        field.stream()
                                .map(candidate -> candidate.forecasts().get(origin))
                                .toList(),
                        weights,
                        intermittent))
                .toList();
    }

    /** Weights flatter the errors that chose them, so each half of the points is forecast with those of the other. */
    List<Outlook> crossValidated(List<TestedCandidate> field, Function<Backtest.Part, double[]> weights) {
        List<Outlook> earlier = blend(field, weights.apply(Backtest.Part.LATER));
        List<Outlook> later = blend(field, weights.apply(Backtest.Part.EARLIER));
        return IntStream.range(0, backtest.originCount())
                .mapToObj(origin -> earlier.get(origin)
                        .spliced(step -> backtest.part(origin, step) == Backtest.Part.LATER, later.get(origin)))
                .toList();
    }

    /** The errors in units of the claimed spread, for a series with a symmetric distribution. */
    List<BacktestError> errors(List<Outlook> outlooks) {
        List<BacktestError> errors = new ArrayList<>();
        if (shape == null && !intermittent) {
            List<Outlook> claimed = claimed(outlooks);
            backtest.forEachForeseeable((origin, step, actual) -> {
                double size = Math.abs(claimed.get(origin).standardise(step, actual));
                if (Double.isFinite(size)) {
                    errors.add(new BacktestError(step, size, backtest.independence(step)));
                }
            });
        }
        return errors;
    }

    /** Where the actual values fell, for a series of low counts or skewed demand. */
    List<DemandError> demandErrors(List<Outlook> outlooks) {
        List<DemandError> errors = new ArrayList<>();
        DemandShape known = shape;
        if (known != null) {
            List<Outlook> claimed = claimed(outlooks);
            backtest.forEachForeseeable((origin, step, actual) -> {
                Outlook outlook = claimed.get(origin);
                if (outlook.points()[step] > 0) {
                    errors.add(known.error(
                            step, outlook.points()[step], outlook.spread(step), actual, backtest.independence(step)));
                }
            });
        }
        return errors;
    }

    private List<Outlook> claimed(List<Outlook> outlooks) {
        return outlooks.stream()
                .map(outlook -> outlook.learnedFrom(backtest.learned()))
                .toList();
    }
}
