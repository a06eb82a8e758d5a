package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.almanac.core.Cancellation;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.model.Coefficient;
import org.almanac.core.model.Criteria;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.Shocks;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;
import org.jspecify.annotations.Nullable;

/** The table's trees applied to one series. Making one costs nothing; the one-step forecasts are made on first use. */
public final class BoostedModel implements FittedModel {
    /** Each one-step forecast costs as much as a whole one, so in a large table only the latest points get them. */
    private static final int FITTED_IN_TABLE = 50_000;

    private static final int FEWEST_FITTED = 36;
    private static final int MOST_FITTED = 2000;

    private final BoostedParameters parameters;
    private final BoostedTrees trees;
    private final TimeSeries series;
    private final Cycles cycles;
    private double @Nullable [] fitted;

    BoostedModel(BoostedParameters parameters, TimeSeries series) {
        this.parameters = parameters;
        this.trees = parameters.trees();
        this.series = series;
        this.cycles = Cycles.of(series.periods());
    }

    @Override
    public String name() {
        return "Boosted trees";
    }

    @Override
    public TimeSeries series() {
        return series;
    }

    @Override
    public BoostedSpec form() {
        return trees.spec();
    }

    @Override
    public BoostedParameters parameters() {
        return parameters;
    }

    @Override
    public List<Coefficient> coefficients() {
        return List.of();
    }

    @Override
    public Criteria criteria() {
        double[] errors = innovations();
        int count = Descriptive.count(errors);
        return new Criteria(Double.NaN, 0, count, Descriptive.sumOfSquares(errors) / count);
    }

    @Override
    public List<String> regressorNames() {
        return Stream.concat(
                        trees.regressors().stream(),
                        series.regressors().names().stream().filter(CalendarColumn::isCalendar))
                .toList();
    }

    @Override
    public synchronized double[] fitted() {
        if (fitted == null) {
            double[] forecasts = Sequences.constant(series.length(), Double.NaN);
            int count = Math.max(
                    FEWEST_FITTED,
                    Math.min(MOST_FITTED, FITTED_IN_TABLE / trees.report().series()));
            int first = Math.max(firstObserved() + 1, series.length() - count);
            int from = from(first);
            Matches matches = new Matches(track(from, Regressors.NONE, 0), peers());
            Inputs inputs = trees.inputs();
            for (int t = first; t < forecasts.length; t++) {
                Cancellation.check();
                Baseline baseline = new Baseline(matches, t - from);
                if (baseline.levels().observed() > 0) {
                    forecasts[t] = new Steps(parameters, inputs, baseline, 1)
                            .forecast()
                            .point(0);
                }
            }
            fitted = forecasts;
        }
        return fitted.clone();
    }

    @Override
    public double[] innovations() {
        return residuals();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        Peers peers = peers();
        int age = series.length() - firstObserved();
        int members = peers.profile().members();
        String others = trees.groups().hasGroup(parameters.keyCodes())
                ? "the " + members + " series that share the key \"" + sharedKey() + "\""
                : "the table's " + members + " series";
        boolean ramps =
                peers.launch() != Peers.ESTABLISHED && age < peers.profile().ramp().length;
        boolean season = age < cycles.longCycle()
                && !Double.isNaN(peers.ratio(parameters.start() + series.length() - Math.round(cycles.longCycle())));
        List<String> borrowed = new ArrayList<>();
        if (age == 0) {
            borrowed.add("level");
        }
        if (season) {
            borrowed.add("season");
        }
        if (ramps) {
            borrowed.add("ramp-up");
        }
        if (!borrowed.isEmpty()) {
            String last = borrowed.remove(borrowed.size() - 1);
            notes.add("The series has " + (age == 0 ? "no" : "little") + " history, so it takes its "
                    + (borrowed.isEmpty() ? "" : String.join(", ", borrowed) + " and ") + last + " from " + others
                    + ".");
        }
        return notes;
    }

    private String sharedKey() {
        int column = trees.groups().column();
        return trees.groups().values().get(column).get(parameters.keyCodes()[column]);
    }

    @Override
    public Forecast forecast(Future future) {
        return steps(future).forecast();
    }

    /** Empty where the forecast owes nothing to the trees, as the series has no level of its own. */
    public Optional<Explanation> explain(Future future) {
        return Optional.of(steps(future)).filter(Steps::usesTrees).map(Steps::explain);
    }

    private Steps steps(Future future) {
        int from = from(series.length());
        Track track = track(from, future.require(regressorNames()).slice(0, future.horizon()), future.horizon());
        return new Steps(
                parameters,
                trees.inputs(),
                new Baseline(new Matches(track, peers()), series.length() - from),
                future.horizon());
    }

    /** The learned errors are the resampled ones already. */
    @Override
    public Forecast bootstrapForecast(Future future) {
        return forecast(future);
    }

    /** Each step is drawn from its own distribution, independently of the others. */
    @Override
    public double[][] simulate(Future future, Shocks shocks) {
        Forecast forecast = forecast(future);
        SplittableRandom random = new SplittableRandom(future.seed());
        double[][] paths = new double[future.paths()][future.horizon()];
        for (double[] path : paths) {
            Cancellation.check();
            Arrays.setAll(path, step -> forecast.quantile(step, random.nextDouble(Double.MIN_NORMAL, 1)));
        }
        return paths;
    }

    /** The length of the series if it has no observation. */
    private int firstObserved() {
        int first = 0;
        while (first < series.length() && Double.isNaN(series.value(first))) {
            first++;
        }
        return first;
    }

    /** A series with other opening days than the table has is on another clock than its peers. */
    private Peers peers() {
        return !cycles.equals(trees.cycles())
                ? Peers.NONE
                : trees.groups().peers(parameters.keyCodes(), parameters.start() + firstObserved());
    }

    /** The first point that a forecast from the origin reads. */
    private int from(int origin) {
        return Math.max(0, Math.min(origin, series.length()) - cycles.window());
    }

    private Track track(int from, Regressors ahead, int horizon) {
        TimeSeries recent = series.slice(from, series.length());
        Regressors past = recent.regressors().select(regressorNames());
        return new Track(
                recent.values(),
                parameters.start() + from,
                horizon == 0 ? past : past.append(ahead),
                recent.length() + horizon,
                cycles);
    }
}
