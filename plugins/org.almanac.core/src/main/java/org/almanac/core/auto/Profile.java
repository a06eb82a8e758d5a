package org.almanac.core.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.diagnostics.PeriodFinder;
import org.almanac.core.internal.effects.Adjustment;
import org.almanac.core.internal.effects.Effects;
import org.almanac.core.internal.history.Demand;
import org.almanac.core.internal.history.Finding;
import org.almanac.core.internal.history.History;
import org.almanac.core.internal.history.HistoryReader;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.model.Component;
import org.almanac.core.outliers.Outlier;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** A series after its history was read and its effects taken out, and what it is like for the choice of models. */
record Profile(Kind kind, PreparedSeries series, boolean withEffects, List<Remark> remarks) {
    static final int FEWEST_VALUES = 8;

    /** Effects are estimated on this many points, or cycles of the longest season if that is more. */
    private static final int MOST_POINTS = 5000;

    private static final int LEAST_CYCLES = 5;

    /** The members follow level and season, for which this much of the recent past is enough. */
    private static final int LEAST_RECENT = 500;

    private static final int MOST_RECENT = 2000;

    private static final int RECENT_CYCLES = 25;

    enum Kind {
        SHORT,
        CONSTANT,
        STOPPED,
        INTERMITTENT,
        REGULAR
    }

    /** A profile without its series. */
    record Reading(Kind kind, Preparation preparation, Steps steps, boolean withEffects, List<Remark> remarks) {
        Profile of(TimeSeries whole) {
            return new Profile(kind, new PreparedSeries(whole, preparation, steps), withEffects, remarks);
        }
    }

    Reading reading() {
        return new Reading(kind, series.preparation(), series.steps(), withEffects, remarks);
    }

    static Profile of(AutoSpec spec, TimeSeries whole, TableEvidence table) {
        if (!spec.findPeriods() || !whole.periods().isEmpty() || whole.observedCount() == 0) {
            return of(whole, spec.rules(), spec.allowNegative(), table);
        }
        int launch = HistoryReader.read(whole, spec.rules().treatments(), TableEvidence.NONE)
                .start();
        List<Double> periods =
                PeriodFinder.find(whole.slice(launch, whole.length()).values());
        Profile profile = of(whole.withPeriods(periods), spec.rules(), spec.allowNegative(), table);
        Remark search = new Remark(
                Remark.Kind.REASON,
                "The times are plain numbers, so the values were searched for seasons. "
                        + (periods.isEmpty()
                                ? "None was found; if there is one, give its period."
                                : "They repeat every " + list(periods) + " points."));
        return profile.withFirst(search);
    }

    static Profile of(TimeSeries whole, AutoRules rules, boolean allowNegative, TableEvidence table) {
        if (whole.observedCount() == 0) {
            throw new DataException("The series has no values. Supply at least one.");
        }
        return of(whole, HistoryReader.read(whole, rules.treatments(), table), rules, allowNegative, true);
    }

    static Profile of(TimeSeries whole, History history, AutoRules rules, boolean allowNegative, boolean withEffects) {
        TimeSeries cleaned = history.apply(whole);
        int length = whole.length();
        int first = Math.max(history.start(), Sequences.firstObserved(cleaned.values()));
        int effectsFrom = recentStart(cleaned, first, Math.max(MOST_POINTS, LEAST_CYCLES * longestPeriod(whole)));
        Effects effects = withEffects ? Effects.estimate(cleaned.slice(effectsFrom, length)) : Effects.NONE;
        Adjustment over = effects.over(cleaned.slice(effectsFrom, length));
        TimeSeries rest = effects.remove(cleaned.slice(effectsFrom, length), over);
        double cycle = longestPeriod(rest);
        double recent = Math.max(LEAST_RECENT, Math.min(MOST_RECENT, RECENT_CYCLES * cycle));
        int start = effectsFrom + recentStart(rest, 0, Math.max(recent, LEAST_CYCLES * cycle));

        List<Remark> remarks = new ArrayList<>();
        if (start > first) {
            remarks.add(new Remark(
                    Remark.Kind.REASON,
                    "The series is long, so the models use its last " + (length - start) + " points."));
        }
        double[] real = whole.values();
        List<Integer> ignored = pointsOf(history, Finding.Kind.CODE, Finding.Kind.OUTLIER);
        ignored.forEach(t -> real[t] = Double.NaN);
        Steps steps = new Steps(
                rules,
                history,
                effects,
                effectsFrom,
                rules.bounds().of(real, allowNegative),
                history.demand() == Demand.INTERMITTENT,
                null,
                null);
        PreparedSeries prepared =
                new PreparedSeries(whole, new Preparation(start, whole.periods(), ignored), steps, over);
        return new Profile(kind(prepared), prepared, withEffects, remarks);
    }

    /** For a series whose effects made the backtest far worse. */
    Profile withoutEffects(boolean allowNegative) {
        Profile plain =
                of(series.whole(), series.steps().history(), series.steps().rules(), allowNegative, false);
        return plain.withFirst(
                new Remark(
                        Remark.Kind.ALERT,
                        "With the effects of the calendar and the regressors, the backtest was far worse than without, so the forecast ignores them. Check that the regressors and events are right for the whole history."));
    }

    private Profile withFirst(Remark remark) {
        return new Profile(
                kind,
                series,
                withEffects,
                Stream.concat(Stream.of(remark), remarks.stream()).toList());
    }

    static String list(List<Double> periods) {
        return periods.stream().map(Component::periodText).collect(Collectors.joining(" and "));
    }

    /** The single outliers and the level shifts among the findings. No test scores them. */
    List<Outlier> outliers() {
        List<Outlier> outliers = new ArrayList<>();
        for (Finding found : series.steps().history().findings()) {
            if (found.kind() == Finding.Kind.OUTLIER || found.kind() == Finding.Kind.LEVEL_SHIFT) {
                Outlier.Kind kind =
                        found.kind() == Finding.Kind.OUTLIER ? Outlier.Kind.SPIKE : Outlier.Kind.LEVEL_SHIFT;
                outliers.add(new Outlier(kind, found.from(), found.size(), Double.NaN));
            }
        }
        return outliers;
    }

    private static List<Integer> pointsOf(History history, Finding.Kind... kinds) {
        return history.findings().stream()
                .filter(found -> found.action() == Finding.Action.LEFT_OUT
                        && List.of(kinds).contains(found.kind()))
                .flatMap(
                        found -> IntStream.rangeClosed(found.from(), found.to()).boxed())
                .toList();
    }

    private static double longestPeriod(TimeSeries series) {
        return series.periods().isEmpty()
                ? 1
                : series.periods().get(series.periods().size() - 1);
    }

    private static int recentStart(TimeSeries series, int first, double points) {
        int kept = (int) points;
        int start = series.length() - kept;
        return start <= first || 2 * series.slice(start, series.length()).observedCount() < kept ? first : start;
    }

    private static Kind kind(PreparedSeries series) {
        double[] observed = series.rest().observed();
        if (series.steps().history().demand() == Demand.STOPPED) {
            return Kind.STOPPED;
        } else if (observed.length < FEWEST_VALUES) {
            return Kind.SHORT;
        } else if (Descriptive.isConstant(observed)) {
            return Kind.CONSTANT;
        }
        return series.steps().intermittent() ? Kind.INTERMITTENT : Kind.REGULAR;
    }
}
