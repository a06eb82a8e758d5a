package org.almanac.core.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.demand.DemandError;
import org.almanac.core.internal.demand.DemandPool;
import org.almanac.core.internal.demand.DemandShape;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.model.FittedModel;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Sequences;

/**
 * Fits Auto Forecast to one series in two stages, between which the weights of a table can be pooled: it backtests the
 * candidates, then weighs them and fits those that count.
 */
@Internal
public final class AutoFitter {
    /** Effects are given up if the models' backtest errors are this many times larger with them. */
    private static final double HARMFUL_EFFECTS = 2;

    private static final double LARGEST_CHANGE = 2;

    private final AutoSpec spec;
    private final Profile profile;
    private final PreparedSeries series;
    private final List<Shortlist.Entry> entries;
    private final boolean testable;
    private final Optional<TableCandidate> table;
    private final boolean young;
    private final int mostHeldOut;
    private final List<Remark> remarks = new ArrayList<>();
    private final Map<Contender, FittedModel> models = new EnumMap<>(Contender.class);
    private final Map<Contender, Double> claims = new EnumMap<>(Contender.class);
    private final Map<Contender, String> problems = new EnumMap<>(Contender.class);

    public AutoFitter(AutoSpec spec, TimeSeries whole, TableEvidence evidence, Optional<TableCandidate> table) {
        this(spec, Profile.of(spec, whole, evidence), table, UnaryOperator.identity());
    }

    /** For a series that was backtested before, whose history and effects need not be worked out again. */
    public AutoFitter(AutoSpec spec, TimeSeries whole, BacktestResult earlier, Optional<TableCandidate> table) {
        this(spec, earlier.reading.of(whole), table, UnaryOperator.identity());
    }

    AutoFitter(
            AutoSpec spec,
            Profile profile,
            Optional<TableCandidate> table,
            UnaryOperator<List<Shortlist.Entry>> choice) {
        this.spec = spec;
        this.profile = profile;
        series = profile.series();
        this.table = table;
        List<String> borrowing =
                table.map(candidate -> candidate.borrowing(series)).orElse(List.of());
        young = !borrowing.isEmpty();
        Shortlist shortlist = Shortlist.of(profile, spec.effort(), table, young);
        testable = shortlist.testable();
        if (shortlist.has(Contender.BOOSTED)) {
            borrowing.forEach(note -> remarks.add(new Remark(Remark.Kind.CAUTION, note)));
        }
        entries = choice.apply(shortlist.entries());
        mostHeldOut = shortlist.has(Contender.BOOSTED) ? table.orElseThrow().unseen() : Integer.MAX_VALUE;
        remarks.addAll(profile.remarks());
        remarks.addAll(shortlist.remarks());
    }

    /** Empty for a series that is too short or too plain to test models on. */
    public Optional<BacktestResult> backtest() {
        if (!testable) {
            return Optional.empty();
        }
        Backtest backtest = new Backtest(series, spec.horizon(), mostHeldOut);
        BacktestResult result = new BacktestRun(spec, profile, backtest, entries).run();
        double loss = result.typicalLoss();
        if (series.steps().effects().isEmpty()
                || !(loss
                        > HARMFUL_EFFECTS
                                * Yardsticks.of(series, result, Backtest.Part.WHOLE)
                                        .least(result))) {
            return Optional.of(result);
        }
        return new AutoFitter(spec, profile.withoutEffects(spec.allowNegative()), table, UnaryOperator.identity())
                .backtest()
                .filter(plain -> loss > HARMFUL_EFFECTS * plain.typicalLoss())
                .or(() -> Optional.of(result));
    }

    /** Call it once. */
    public AutoFit fit(Optional<BacktestResult> backtested, TableWeights pooled) {
        List<TestedCandidate> untested = entries.stream()
                .map(entry -> TestedCandidate.untested(entry, ""))
                .toList();
        if (backtested.isEmpty()) {
            return untested(untested);
        }
        BacktestResult result = backtested.get();
        if (result.reading.withEffects() != profile.withEffects()) {
            return new AutoFitter(spec, series.whole(), result, table).fit(backtested, pooled);
        }
        remarks.addAll(result.remarks);
        Weighing weighing = new Weighing(result, spec.strategy(), pooled, young);
        if (weighing.field().isEmpty()) {
            remarks.add(new Remark(
                    Remark.Kind.ALERT,
                    "The series has too many gaps for a backtest, so the models count equally and are untested."));
            return untested(result.candidates);
        }
        List<TestedCandidate> field = fitted(weighing.field(), some -> weighing.weights(some, Backtest.Part.WHOLE));
        if (field.isEmpty()) {
            return untested(result.candidates);
        }
        double[] weights = weighing.weights(field, Backtest.Part.WHOLE);
        List<Outlook> fair = result.crossValidated(field, part -> weighing.weights(field, part));
        double lastValue =
                result.loss(Yardsticks.of(series, result, Backtest.Part.WHOLE).lastValue());
        ToDoubleFunction<Score> gain = score -> lastValue > 0 ? 1 - result.loss(score) / lastValue : Double.NaN;
        Score score = result.backtest.score(result.blend(field, weights), Backtest.Part.WHOLE);
        List<AutoParameters.Member> members = members(field, weights);
        List<TestedCandidate> ranked = result.candidates.stream()
                .sorted(Comparator.comparingDouble(candidate -> result.loss(candidate.score())))
                .toList();
        Findings findings = new Findings(
                standings(ranked, members, gain),
                score,
                gain.applyAsDouble(score),
                result.backtest.originCount(),
                result.backtest.points(),
                profile.outliers(),
                List.copyOf(remarks),
                Verdict.of(result, fair, series));
        List<TestedCandidate> own = field.stream()
                .filter(candidate -> !candidate.contender().learnsAcrossSeries())
                .toList();
        List<DemandError> demandErrors = result.shape == null || own.isEmpty()
                ? List.of()
                : result.demandErrors(
                        own.size() == field.size()
                                ? fair
                                : result.crossValidated(own, part -> weighing.weights(own, part)));
        return calibrated(
                members,
                findings,
                result.shape != null || result.intermittent,
                result.errors(fair),
                demandErrors,
                caution(field, weights));
    }

    /** Fits the candidates that have weight, and weighs again without any that then fails on the whole series. */
    private List<TestedCandidate> fitted(List<TestedCandidate> field, Function<List<TestedCandidate>, double[]> weigh) {
        double[] weights = field.isEmpty() ? new double[0] : weigh.apply(field);
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0 && !fit(field.get(i))) {
                List<TestedCandidate> rest = new ArrayList<>(field);
                rest.remove(i);
                return fitted(rest, weigh);
            }
        }
        return field;
    }

    private boolean fit(TestedCandidate candidate) {
        Contender contender = candidate.contender();
        if (!models.containsKey(contender) && !problems.containsKey(contender)) {
            try {
                FittedModel model = candidate.spec().fit(series.seenBy(contender));
                if (!contender.learnsAcrossSeries()) {
                    claims.put(
                            contender,
                            BacktestRun.claim(
                                    model, spec.horizon(), series.rest().length()));
                }
                models.put(contender, model);
            } catch (RuntimeException fault) {
                problems.put(contender, "It could not be fitted. " + MemberFaults.describe(fault, contender, remarks));
            }
        }
        return models.containsKey(contender);
    }

    /** The first candidate is the last value, which serves only where no other can. */
    private AutoFit untested(List<TestedCandidate> candidates) {
        Function<List<TestedCandidate>, double[]> equally = some -> spec.strategy() == AutoSpec.Strategy.BEST
                ? Weights.best(new double[some.size()])
                : Sequences.constant(some.size(), 1.0 / some.size());
        List<TestedCandidate> field = fitted(candidates.subList(1, candidates.size()), equally);
        if (field.isEmpty()) {
            field = fitted(candidates.subList(0, 1), equally);
            if (field.isEmpty()) {
                throw new DataException("The values are too large to forecast. Divide them by a power of ten.");
            } else if (candidates.size() > 1) {
                remarks.add(new Remark(Remark.Kind.ALERT, "No model could be fitted, so the last value is repeated."));
            }
        }
        List<AutoParameters.Member> members = members(field, equally.apply(field));
        Findings findings = Findings.untested(
                standings(candidates, members, score -> Double.NaN), profile.outliers(), List.copyOf(remarks));
        return calibrated(members, findings, profile.kind() == Profile.Kind.INTERMITTENT, List.of(), List.of(), 1);
    }

    /**
     * The backtest calibrates the spreads that its own models claimed. Those of the final fit differ from them as much by
     * chance and overfitting as by learning, so the intervals follow only part of the change.
     */
    private double caution(List<TestedCandidate> field, double[] weights) {
        double tested = 0;
        double now = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0 && !field.get(i).contender().learnsAcrossSeries()) {
                tested += weights[i] * field.get(i).claim();
                now += weights[i] * claims.getOrDefault(field.get(i).contender(), Double.NaN);
            }
        }
        return tested > 0 && now > 0
                ? Math.sqrt(Math.max(1 / LARGEST_CHANGE, Math.min(LARGEST_CHANGE, tested / now)))
                : 1;
    }

    /** Heaviest first. */
    private List<AutoParameters.Member> members(List<TestedCandidate> field, double[] weights) {
        return IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .mapToObj(i -> {
                    Contender contender = field.get(i).contender();
                    return new AutoParameters.Member(
                            contender, weights[i], model(contender).parameters());
                })
                .sorted(Comparator.comparingDouble(member -> -member.weight()))
                .toList();
    }

    private FittedModel model(Contender contender) {
        return Objects.requireNonNull(models.get(contender));
    }

    private List<Findings.Standing> standings(
            List<TestedCandidate> ranked, List<AutoParameters.Member> members, ToDoubleFunction<Score> gain) {
        List<Findings.Standing> standings = new ArrayList<>();
        for (TestedCandidate candidate : ranked) {
            Contender contender = candidate.contender();
            double weight = members.stream()
                    .filter(member -> member.contender() == contender)
                    .mapToDouble(AutoParameters.Member::weight)
                    .sum();
            standings.add(new Findings.Standing(
                    contender,
                    candidate.score(),
                    gain.applyAsDouble(candidate.score()),
                    weight,
                    weight > 0 ? model(contender).name() : "",
                    weight > 0
                            ? String.join(" ", model(contender).notes())
                            : problems.getOrDefault(contender, candidate.problem())));
        }
        return standings;
    }

    private AutoFit calibrated(
            List<AutoParameters.Member> members,
            Findings findings,
            boolean skewed,
            List<BacktestError> errors,
            List<DemandError> demandErrors,
            double caution) {
        Steps steps = table.map(candidate -> series.steps().withTable(candidate.complete()))
                .orElse(series.steps());
        Calibration calibration = null;
        // Where no backtest can correct them, or where they are skewed, the trees alone keep their own intervals.
        boolean treesAlone = members.size() == 1 && members.get(0).contender().learnsAcrossSeries() && errors.isEmpty();
        if (skewed && !treesAlone) {
            DemandPool own = new DemandPool();
            own.add(demandErrors);
            DemandShape shape = Combination.of(series, members).demandShape();
            steps = steps.withDemand(new Steps.SkewedDemand(shape, own.calibration()));
        } else if (!treesAlone && profile.kind() != Profile.Kind.CONSTANT) {
            ErrorPool own = new ErrorPool();
            own.add(errors);
            calibration = own.calibration().withScale(caution * ErrorPool.ownScale(errors));
        }
        AutoParameters parameters = new AutoParameters(
                series.preparation(),
                members,
                calibration,
                spec.allowNegative(),
                series.whole().length(),
                findings,
                steps);
        return new AutoFit(parameters, errors, demandErrors);
    }
}
