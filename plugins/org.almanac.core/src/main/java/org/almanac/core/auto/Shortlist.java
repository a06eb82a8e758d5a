package org.almanac.core.auto;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.almanac.core.model.Component;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/** The models that suit a series, the last value first, and the reasons. */
record Shortlist(List<Entry> entries, boolean testable, List<Remark> remarks) {
    /** From this period on, a season has too many points for exponential smoothing, and makes ARIMA slow. */
    private static final int LONG_PERIOD = 24;

    /** With this many points ARIMA and robust smoothing cost the most, and add nothing to the others. */
    private static final int MANY_POINTS = 300;

    /** What is fitted in the backtest, and then to the whole series. */
    record Entry(Contender contender, ModelSpec backtestSpec, ModelSpec spec) {
        static Entry of(Contender contender) {
            return new Entry(contender, contender.spec(), contender.spec());
        }
    }

    static Shortlist of(Profile profile, AutoSpec.Effort effort, Optional<TableCandidate> table, boolean young) {
        List<Remark> remarks = new ArrayList<>();
        boolean tested = table.filter(TableCandidate::canBeTested).isPresent();
        if (young && profile.kind() != Profile.Kind.STOPPED && (!tested || profile.kind() == Profile.Kind.SHORT)) {
            remarks.add(
                    new Remark(
                            Remark.Kind.ALERT,
                            "The series is too young for a backtest, so the forecast rests on similar series and is untested."));
            return new Shortlist(
                    List.of(Entry.of(Contender.LAST_VALUE), table.orElseThrow().entry()), false, remarks);
        }
        Set<Contender> chosen = EnumSet.of(Contender.LAST_VALUE);
        switch (profile.kind()) {
            case SHORT ->
                remarks.add(new Remark(
                        Remark.Kind.ALERT,
                        "With fewer than " + Profile.FEWEST_VALUES
                                + " values no model can be tested, so the last value is"
                                + " repeated and the intervals are only a rough guide."));
            case CONSTANT ->
                remarks.add(
                        new Remark(
                                Remark.Kind.CAUTION,
                                Descriptive.isConstant(profile.series().whole().values())
                                        ? "The series never changes, so its value is repeated."
                                        : "Apart from what was found in it, the series never changes, so its level is repeated."));
            case STOPPED -> remarks.add(new Remark(Remark.Kind.REASON, "Sales have stopped, so no model was tried."));
            case INTERMITTENT -> {
                chosen.addAll(List.of(Contender.CROSTON_SBA, Contender.TSB));
                remarks.add(new Remark(
                        Remark.Kind.REASON,
                        "Most values are zero, so methods for occasional demand were tried. The forecast is the average"
                                + " demand for each step: add up the steps to plan stock."));
            }
            case REGULAR -> chosen.addAll(regular(profile.series(), effort, tested, remarks));
        }
        List<Entry> entries = new ArrayList<>(chosen.stream().map(Entry::of).toList());
        boolean testable = chosen.size() > 1;
        if (testable && tested) {
            entries.add(table.orElseThrow().entry());
        }
        return new Shortlist(entries, testable, remarks);
    }

    boolean has(Contender contender) {
        return entries.stream().anyMatch(entry -> entry.contender() == contender);
    }

    private static Set<Contender> regular(
            PreparedSeries prepared, AutoSpec.Effort effort, boolean withTrees, List<Remark> remarks) {
        TimeSeries series = prepared.rest();
        TimeSeries whole = prepared.whole();
        List<Double> seasons = seasons(series, remarks);
        boolean fast = effort == AutoSpec.Effort.FAST;
        Set<Contender> chosen = EnumSet.of(Contender.THETA, Contender.LAGGED_VALUES);
        // A short season, even one that cannot be learned yet, would pass for a drift.
        if (whole.periods().isEmpty() || series.period() >= LONG_PERIOD) {
            chosen.add(Contender.DRIFT);
        }
        if (!whole.periods().isEmpty() && series.length() > whole.period()) {
            chosen.add(Contender.SEASONAL_LAST_VALUE);
        }
        if (seasons.stream().anyMatch(period -> period >= LONG_PERIOD)) {
            chosen.add(Contender.LAGGED_CHANGES);
        }
        boolean costly =
                series.length() >= MANY_POINTS && !series.periods().isEmpty() && effort != AutoSpec.Effort.THOROUGH;
        if (series.period() < LONG_PERIOD || seasons.isEmpty()) {
            chosen.add(Contender.ETS);
            chosen.addAll(fast || costly ? List.of() : List.of(Contender.ROBUST_ETS, Contender.ARIMA));
        }
        // Beside ETS and the trees, TBATS adds nothing to a single short season.
        boolean covered = withTrees && seasons.size() == 1 && series.period() < LONG_PERIOD;
        if (!fast && !(costly && covered)) {
            chosen.add(Contender.TBATS);
        }
        if (effort == AutoSpec.Effort.THOROUGH) {
            chosen.addAll(List.of(Contender.ARIMA, Contender.STRUCTURAL, Contender.CLASSIC_THETA, Contender.ELMAN));
        }
        return chosen;
    }

    /** The periods of which the series has more than two cycles. */
    private static List<Double> seasons(TimeSeries series, List<Remark> remarks) {
        List<Double> seasons = new ArrayList<>();
        for (double period : series.periods()) {
            if (series.length() > 2 * period) {
                seasons.add(period);
            } else {
                remarks.add(new Remark(
                        Remark.Kind.CAUTION,
                        "A season of " + Component.periodText(period) + " points needs more than two full cycles to be"
                                + " learned, so the forecast may miss it."));
            }
        }
        remarks.add(new Remark(
                Remark.Kind.REASON,
                seasons.isEmpty()
                        ? "Models of level and trend were tried."
                        : "Models that can follow a season of " + Profile.list(seasons) + " points were tried."));
        return seasons;
    }
}
