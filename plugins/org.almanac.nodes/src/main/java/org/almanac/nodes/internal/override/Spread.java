package org.almanac.nodes.internal.override;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;

/**
 * Works out the final forecasts, in a few passes that hold only sums. Percentages come first, then amounts, then values
 * from the narrowest to the broadest, so the order of the rows matters only between two values of the same breadth.
 */
final class Spread {
    private static final int MOST_ROUNDINGS = 4;

    /** A forecast that an override covers. */
    record Final(long instant, double before, double after, String reason) {}

    /**
     * A forecast with its overrides.
     *
     * @param value the narrowest of the values among them
     */
    private record Covered(Rules.Cell cell, List<Target> targets, Optional<Target> value) {
        static Covered of(Rules.Cell cell) {
            List<Target> targets = cell.rules().stream()
                    .map(rule -> rule.target(cell.point().period()))
                    .toList();
            return new Covered(
                    cell,
                    targets,
                    targets.stream()
                            .filter(target -> target.kind() == Kind.VALUE)
                            .min(Target.NARROWEST_FIRST));
        }

        /** A value takes the place of every override that is as broad as it is, or broader. */
        boolean isOverruled(Target target) {
            return value.filter(
                            own -> own != target && (target.kind() == Kind.VALUE || own.breadth() <= target.breadth()))
                    .isPresent();
        }

        List<Target> inForce(Kind kind) {
            return targets.stream()
                    .filter(target -> target.kind() == kind && !isOverruled(target))
                    .toList();
        }

        double afterPercentages() {
            double forecast = cell.point().forecast();
            for (Target percentage : inForce(Kind.PERCENT)) {
                forecast = floored(forecast + forecast * percentage.number() / 100, List.of(percentage));
            }
            return forecast;
        }

        double afterAmounts() {
            double base = afterPercentages();
            List<Target> amounts = inForce(Kind.AMOUNT);
            return floored(
                    base
                            + amounts.stream()
                                    .mapToDouble(amount -> amount.free().partOf(amount.number(), base))
                                    .sum(),
                    amounts);
        }

        private double floored(double forecast, List<Target> causes) {
            if (forecast >= 0 || cell.mayBeNegative()) {
                return forecast;
            }
            if (forecast < -1e-9 * cell.point().forecast()) {
                causes.stream()
                        .filter(cause -> cause.number() < 0)
                        .forEach(
                                cause -> cause.rule()
                                        .doubt(
                                                "It would take a forecast below zero, and stops at zero. \"Allow negative forecasts\" lets it go on."));
            }
            return 0;
        }

        /** The forecasts with which this one is scaled and rounded. */
        Portion portion() {
            List<Target> changes = Stream.of(Kind.AMOUNT, Kind.PERCENT)
                    .flatMap(kind -> inForce(kind).stream())
                    .toList();
            return value.map(own -> changes.isEmpty() ? own.free() : own.held())
                    .orElseGet(() -> changes.get(0).free());
        }
    }

    private final Rules rules;
    private final boolean whole;
    private final Map<Integer, Integer> stored = new HashMap<>();
    private Spool finals = new Spool();

    Spread(Rules rules, boolean whole) {
        this.rules = rules;
        this.whole = whole;
        pass(Kind.AMOUNT, covered -> covered.inForce(Kind.AMOUNT)
                .forEach(amount -> amount.free().sums().add(covered.afterPercentages())));
        pass(Kind.VALUE, Spread::addToValues);
        List<Target> values = targets()
                .filter(target -> target.kind() == Kind.VALUE)
                .sorted(Target.NARROWEST_FIRST)
                .toList();
        for (int round = 1; round <= MOST_ROUNDINGS; round++) {
            values.forEach(Target::settle);
            apply();
            List<Target> nearly = values.stream()
                    .filter(value -> whole && value.isMissed() && value.number() == Math.rint(value.number()))
                    .toList();
            if (nearly.isEmpty()) {
                break;
            }
            nearly.forEach(Target::correctRounding);
        }
        values.stream().filter(Target::isMissed).forEach(value -> value.rule()
                .doubt("The forecasts add up to " + Words.number(value.reached()) + " instead, as "
                        + (Math.abs(value.reached() - value.number()) < 1 && whole
                                ? "they are rounded."
                                : "narrower values are kept.")));
        rules.readable().forEach(Spread::noteZeros);
    }

    private Stream<Target> targets() {
        return rules.readable().flatMap(rule -> rule.targets().stream());
    }

    private void pass(Kind kind, Consumer<Covered> action) {
        if (rules.readable().anyMatch(rule -> rule.change().kind() == kind)) {
            rules.forEachSeries(
                    "Spreading over",
                    (series, cells) -> cells.stream().map(Covered::of).forEach(action));
        }
    }

    private static void addToValues(Covered covered) {
        covered.value().ifPresent(own -> {
            double base = covered.afterAmounts();
            Portion portion = covered.portion();
            portion.sums().add(base);
            if (covered.cell().mayBeNegative()) {
                own.allowNegative();
            }
            covered.targets().stream()
                    .filter(other -> other != own && other.kind() == Kind.VALUE)
                    .forEach(broader -> broader.addDecided(portion, base));
        });
    }

    private void apply() {
        finals.close();
        finals = new Spool();
        rules.readable().forEach(Rule::forgetResults);
        targets().forEach(Target::forgetResults);
        RowCodec codec = new RowCodec();
        rules.forEachSeries("Overriding", (series, cells) -> {
            for (Rules.Cell cell : cells) {
                Covered covered = Covered.of(cell);
                double base = covered.afterAmounts();
                double exact = covered.value().isPresent() ? covered.portion().changed(base) : base;
                double after = whole ? covered.portion().rounded(exact) : exact;
                report(covered, after, Math.abs(exact - base) > 1e-9 * Math.abs(base));
                codec.add(Row.of(
                        cell.point().period().label().instant(),
                        cell.point().forecast(),
                        after + 0.0,
                        reason(covered)));
            }
            stored.put(series, finals.add(codec.drain()));
        });
    }

    private static void report(Covered covered, double after, boolean scaled) {
        for (Target target : covered.targets()) {
            Rule rule = target.rule();
            target.addResult(after);
            rule.addResult(after);
            if (covered.isOverruled(target)) {
                rule.overruledBy(covered.value().orElseThrow().rule());
                continue;
            }
            covered.targets().stream()
                    .filter(other -> other != target && !covered.isOverruled(other))
                    .forEach(other -> {
                        rule.combinedWith(other.rule());
                        if (other.rule().describe().equals(rule.describe())
                                && other.breadth() == target.breadth()
                                && other.rule().covered().sum()
                                        == rule.covered().sum()) {
                            rule.doubt(
                                    "Row " + other.rule().typed().number() + " says the same, and both were applied.");
                        }
                    });
            if (scaled && target.kind() != Kind.VALUE) {
                rule.doubt("Its result was scaled to meet the value of row "
                        + covered.value().orElseThrow().rule().typed().number() + ".");
            }
        }
    }

    private static String reason(Covered covered) {
        return covered.targets().stream()
                .filter(target -> !covered.isOverruled(target))
                .map(target -> target.rule().reason())
                .distinct()
                .collect(Collectors.joining(Point.AND));
    }

    private static void noteZeros(Rule rule) {
        Change change = rule.change();
        if (rule.covered().size() == 0 && change.kind() == Kind.PERCENT) {
            rule.doubt("The forecast is zero, so a percentage changes nothing. Give a value or an amount.");
        } else if (change.kind() != Kind.PERCENT
                && change.number() != 0
                && rule.targets().stream()
                        .map(target -> target.free().sums().plus(target.held().sums()))
                        .anyMatch(sums -> sums.size() == 0 && sums.count() > 1)) {
            rule.doubt("The forecasts are zero, so it was spread in equal parts.");
        }
    }

    boolean isWhole() {
        return whole;
    }

    /** Those of a bottom series that an override covers, in order. Safe for concurrent use. */
    List<Final> of(int series) {
        Integer place = stored.get(series);
        return place == null
                ? List.of()
                : RowCodec.decodeAll(finals.get(place)).stream()
                        .map(row -> new Final(
                                (Long) Objects.requireNonNull(row.get(0)), row.number(1), row.number(2), row.text(3)))
                        .toList();
    }
}
