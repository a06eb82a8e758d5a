package org.almanac.nodes.internal.override;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The forecasts that one typed number is for. */
final class Target {
    /** Fewer forecasts come first, and among equals the lower row, as it is the later word. */
    static final Comparator<Target> NARROWEST_FIRST = Comparator.comparingInt(Target::breadth)
            .thenComparingInt(target -> -target.rule.typed().number());

    private final Rule rule;
    private final int breadth;
    /** The forecasts that make up the number. */
    private final Portion free = new Portion();
    /** Under a value, those that a narrower percentage or amount has changed, and that stay so if they can. */
    private final Portion held = new Portion();
    /** Under a value, those that a narrower value decides, by their portion there. */
    private final Map<Portion, Portion.Sums> decided = new LinkedHashMap<>();

    private boolean mayBeNegative;
    private double roundingCorrection;
    private double reached;

    Target(Rule rule, int breadth) {
        this.rule = rule;
        this.breadth = breadth;
    }

    Rule rule() {
        return rule;
    }

    int breadth() {
        return breadth;
    }

    Kind kind() {
        return rule.change().kind();
    }

    double number() {
        return rule.change().number();
    }

    Portion free() {
        return free;
    }

    Portion held() {
        return held;
    }

    void addDecided(Portion portion, double forecast) {
        decided.computeIfAbsent(portion, unseen -> new Portion.Sums()).add(forecast);
    }

    void allowNegative() {
        mayBeNegative = true;
    }

    /** For a value, once all narrower ones are settled. */
    void settle() {
        double goal = number()
                + roundingCorrection
                - decided.entrySet().stream()
                        .mapToDouble(entry -> entry.getKey().changed(entry.getValue()))
                        .sum();
        double rest = goal - held.sums().sum();
        boolean canHold = free.sums().count() > 0
                && (free.sums().size() > 0 || held.sums().size() == 0)
                && (rest >= 0 || mayBeNegative)
                && number() != 0;
        if (canHold) {
            held.keep();
            free.reach(rest, free.sums());
        } else {
            Portion.Sums both = free.sums().plus(held.sums());
            free.reach(mayBeNegative ? goal : Math.max(0, goal), both);
            held.reach(mayBeNegative ? goal : Math.max(0, goal), both);
        }
    }

    void forgetResults() {
        reached = 0;
        free.forgetRounding();
        held.forgetRounding();
    }

    void addResult(double forecast) {
        reached += forecast;
    }

    double reached() {
        return reached;
    }

    boolean isMissed() {
        return kind() == Kind.VALUE
                && Math.abs(reached - number())
                        > 1e-9 * Math.max(Math.abs(number()), rule.covered().size());
    }

    /** Rounding keeps each portion's sum, but not that of the parts of other portions that lie under this value. */
    void correctRounding() {
        roundingCorrection += number() - reached;
    }
}
