package org.almanac.core.internal.effects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.almanac.core.Cancellation;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Distributions;

/** The regression of a series on its inputs. Choosing and shrinking inputs alternates with estimating the noise. */
final class Fit {
    private static final int ROUNDS = 4;

    /** How many new inputs a round looks at closely. */
    private static final int SHORTLIST = 50;

    /** How many inputs that have an effect a family's prior chance counts for. */
    private static final double TRUST_IN_CHANCE = 2;

    /** In units of the noise's variance. */
    private static final double WIDE = 100;

    /** A level that starts freer than this takes a long season for its own, and never gives it back. */
    private static final double FIRST_RATIO = 0.002;

    /** The squared test statistic from which a jump of the level is looked at closely. */
    private static final double SHIFT_EVIDENCE = 16;

    private static final int FEWEST_TO_CALIBRATE = 100;
    private static final double NULL_SHARE = 0.95;

    private final List<Input> inputs;
    private final Map<Family, List<Input>> families = new EnumMap<>(Family.class);
    private final Link link;
    private final Noise noise;
    private final int length;
    private double[] explained;

    /** Fits the trend, the short season and the regressors. */
    Fit(double[] values, Link link, List<Input> inputs) {
        this.inputs = new ArrayList<>(inputs);
        this.link = link;
        length = values.length;
        noise = new Noise(values, link);
        explained = new double[length];
        List<Input> first = new ArrayList<>();
        for (Input input : inputs) {
            families.computeIfAbsent(input.family, family -> new ArrayList<>()).add(input);
            if ((!input.family.isSparse() && input.family != Family.WAVE) || input.family == Family.REGRESSOR) {
                input.priorVariance = WIDE / input.meanSquare;
                first.add(input);
            }
        }
        Posterior posterior = posterior(first);
        for (int j = 0; j < first.size(); j++) {
            posterior.setPriorVariance(j, first.get(j).priorVariance);
        }
        adopt(first, posterior);
        if (families.containsKey(Family.WAVE)) {
            noise.stiffen(FIRST_RATIO);
        }
    }

    Link link() {
        return link;
    }

    Noise noise() {
        return noise;
    }

    List<Input> used() {
        return inputs.stream().filter(Input::isUsed).toList();
    }

    Fit run() {
        for (int round = 0; round < ROUNDS; round++) {
            List<Input> before = used();
            double variance = noise.variance();
            round();
            if (round > 0) {
                dropWhatDoesNotRecur();
            }
            if (round > 0 && before.equals(used()) && noise.variance() > 0.95 * variance) {
                break;
            }
        }
        return this;
    }

    private void dropWhatDoesNotRecur() {
        double[] left = noise.level().precisionTimes(noise.errors(explained));
        List<Input> doubtful = inputs.stream()
                .filter(input -> Recurrence.isDoubtful(input, noise.level(), left))
                .toList();
        doubtful.forEach(input -> input.priorVariance = 0);
        inputs.removeAll(doubtful);
    }

    private void round() {
        Cancellation.check();
        updatePriorOdds();
        List<Input> active = shortlist();
        Posterior posterior = posterior(active);
        Selection selection = new Selection(active, posterior, noise.variance());
        for (int j = 0; j < active.size(); j++) {
            posterior.setPriorVariance(j, active.get(j).priorVariance);
        }
        int most = Math.max(2, Math.min(noise.count() / 4, 250));
        SharedPriors.fitWaves(active, posterior, noise.variance());
        selection.search(most);
        SharedPriors.fitWaves(active, posterior, noise.variance());
        selection.search(most);
        selection.shrink();
        Map<Family, Double> shared = new EnumMap<>(Family.class);
        for (Family family : List.of(Family.TREND, Family.SEASON, Family.HOLIDAY_HOUR)) {
            int[] members = SharedPriors.members(active, family);
            shared.put(family, SharedPriors.commonVariance(members, posterior, noise.variance()));
        }
        double before = noise.variance();
        adopt(active, posterior);
        for (Input input : active) {
            input.priorVariance = shared.getOrDefault(input.family, input.priorVariance) * before / noise.variance();
        }
    }

    /** A family in which many have an effect asks less of the rest. */
    private void updatePriorOdds() {
        families.forEach((family, members) -> {
            long used = members.stream().filter(Input::isUsed).count();
            double chance = (TRUST_IN_CHANCE + used) / (TRUST_IN_CHANCE / family.chance() + members.size());
            chance = Math.max(chance, family.chance());
            double logOdds = StrictMath.log(chance / (1 - chance));
            members.forEach(input -> input.priorLogOdds = logOdds);
        });
    }

    private record Promise(Input input, double logOdds) {}

    /** The inputs in use, and those that best match what they leave. */
    private List<Input> shortlist() {
        double[] left = noise.level().precisionTimes(noise.errors(explained));
        List<Input> active = new ArrayList<>();
        List<Promise> promising = new ArrayList<>();
        Map<Family, DoubleStream.Builder> squares = new EnumMap<>(Family.class);
        for (Input input : inputs) {
            if (input.isUsed()
                    || !input.family.isSparse()
                    || input.family == Family.REGRESSOR
                    || input.family == Family.REGRESSOR_DETAIL
                    || input.family == Family.ALL_HOLIDAYS) {
                active.add(input);
                continue;
            }
            double score = input.column.dot(left);
            double square = score * score / (noise.level().roughPrecision(input.column) * noise.variance());
            squares.computeIfAbsent(input.family, family -> DoubleStream.builder())
                    .add(square);
            // Doubled, as the inputs in use may have taken half of what belongs to this one.
            double logOdds = square + input.priorLogOdds;
            if (logOdds > 0) {
                promising.add(new Promise(input, logOdds));
            }
        }
        squares.forEach((family, unused) -> calibrate(family, unused.build().toArray()));
        LocalLevel.Jump jump = noise.level().largestJump(left);
        if (jump.square() > SHIFT_EVIDENCE * noise.variance()) {
            Input shift = new Input(Family.SHIFT, Column.of(length, t -> t < jump.row() ? 0 : 1), null, 0);
            shift.priorLogOdds = StrictMath.log(Family.SHIFT.chance());
            inputs.add(shift);
            active.add(shift);
        }
        promising.sort(Comparator.comparingDouble(Promise::logOdds).reversed());
        promising.stream().limit(SHORTLIST + noise.count() / 50).forEach(promise -> active.add(promise.input()));
        return active;
    }

    /**
     * Real noise has spells and heavy tails. Most dates have no effect, so their statistics show
     * how large chance makes them (Efron, 2004).
     */
    private void calibrate(Family family, double[] squares) {
        if (squares.length >= FEWEST_TO_CALIBRATE && (family == Family.DATE || family == Family.RUN_OF_DATES)) {
            double expected = Distributions.normalQuantile((1 + NULL_SHARE) / 2);
            double inflation = Descriptive.quantile(squares, NULL_SHARE) / (expected * expected);
            Objects.requireNonNull(families.get(family))
                    .forEach(input -> input.inflation = inflation > 1 ? inflation : 1);
        }
    }

    private Posterior posterior(List<Input> active) {
        double[] weighted = noise.level().precisionTimes(noise.errors(new double[length]));
        List<Column> columns = active.stream().map(input -> input.column).toList();
        double[] scores =
                columns.stream().mapToDouble(column -> column.dot(weighted)).toArray();
        return new Posterior(noise.level().gram(columns), scores);
    }

    private void adopt(List<Input> active, Posterior posterior) {
        explained = new double[length];
        double freedom = 0;
        for (int j = 0; j < active.size(); j++) {
            Input input = active.get(j);
            input.priorVariance = posterior.priorVariance(j);
            input.coefficient = posterior.coefficient(j);
            input.variance = posterior.conditionalVariance(j);
            if (input.isUsed()) {
                input.column.addTo(explained, input.coefficient);
                freedom += posterior.freedom(j);
            }
        }
        noise.update(explained, freedom);
    }
}
