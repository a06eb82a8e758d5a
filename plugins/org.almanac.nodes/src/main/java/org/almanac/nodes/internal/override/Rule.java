package org.almanac.nodes.internal.override;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.forecasts.Period;
import org.jspecify.annotations.Nullable;

/** One override, from its reading to what became of it. */
final class Rule {
    private static final int MOST_NAMED = 5;

    enum Status {
        APPLIED("applied"),
        CHECK("check"),
        OVERRULED("overruled"),
        NOT_APPLIED("not applied");

        private final String word;

        Status(String word) {
            this.word = word;
        }

        String word() {
            return word;
        }
    }

    private final TypedRow typed;
    private final Coverage covered = new Coverage();
    private final Map<Long, Target> targets = new HashMap<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private final SortedSet<Integer> combinedWith = new TreeSet<>();
    private final SortedSet<Integer> overruledBy = new TreeSet<>();
    private Span span = Span.ALWAYS;
    private @Nullable Change change;
    private String problem;
    private int overruledCells;
    private double after;

    Rule(TypedRow typed) {
        this.typed = typed;
        this.problem = typed.problem();
    }

    TypedRow typed() {
        return typed;
    }

    Coverage covered() {
        return covered;
    }

    Span span() {
        return span;
    }

    /** Does a step of the reading, unless an earlier one failed. A failure leaves this row out, and no other. */
    void attempt(Runnable step) {
        if (isReadable()) {
            try {
                step.run();
            } catch (DataException e) {
                problem = String.valueOf(e.getMessage());
            }
        }
    }

    boolean isReadable() {
        return problem.isEmpty();
    }

    void setSpan(Span read) {
        span = read;
        doubt(read.doubt());
    }

    void setChange(Change read) {
        change = read;
        doubt(read.doubt());
    }

    Change change() {
        return Objects.requireNonNull(change);
    }

    /** What the number is for: all the rule's forecasts together, or those of this period. */
    Target target(Period period) {
        boolean each = change().each();
        return targets.computeIfAbsent(
                each ? period.label().instant() : 0,
                unseen -> new Target(this, covered.cells() / (each ? covered.periodCount() : 1)));
    }

    Collection<Target> targets() {
        return targets.values();
    }

    void doubt(String text) {
        if (!text.isEmpty() && doubts.size() < MOST_NAMED) {
            doubts.add(text);
        }
    }

    void forgetResults() {
        after = 0;
        overruledCells = 0;
    }

    void addResult(double forecast) {
        after += forecast;
    }

    void combinedWith(Rule other) {
        name(combinedWith, other);
    }

    /** In one forecast. */
    void overruledBy(Rule other) {
        overruledCells++;
        name(overruledBy, other);
    }

    private static void name(SortedSet<Integer> rows, Rule other) {
        if (rows.size() <= MOST_NAMED) {
            rows.add(other.typed.number());
        }
    }

    /** The sum of its forecasts as they came; NaN if it has none. */
    double before() {
        return covered.cells() == 0 ? Double.NaN : covered.sum();
    }

    /** The sum of its forecasts under all overrides; NaN if it was not applied. */
    double after() {
        return isReadable() ? after : Double.NaN;
    }

    Status status() {
        if (!isReadable()) {
            return Status.NOT_APPLIED;
        }
        return overruledCells == covered.cells() ? Status.OVERRULED : doubts.isEmpty() ? Status.APPLIED : Status.CHECK;
    }

    String message() {
        if (!isReadable()) {
            return problem;
        }
        if (status() == Status.OVERRULED) {
            return "It has no effect, as the value of " + rows(overruledBy) + " takes its place.";
        }
        List<String> parts = new ArrayList<>(doubts);
        if (overruledCells > 0) {
            parts.add("In " + overruledCells + " of its " + covered.cells() + " forecasts, the value of "
                    + rows(overruledBy) + " is kept.");
        }
        if (!combinedWith.isEmpty()) {
            parts.add("It overlaps with " + rows(combinedWith) + ".");
        }
        return String.join(" ", parts);
    }

    /** The message, with the row that it is about. */
    String sentence() {
        String row = "Override in row " + typed.number() + " ("
                + Stream.of(typed.series(), typed.period(), typed.change())
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", "))
                + ")";
        return row + (isReadable() ? ": " : " was not applied. ") + message();
    }

    /** Those that the planner should look at, the gravest first. */
    static List<Rule> troubled(List<Rule> rules) {
        return rules.stream()
                .filter(rule -> rule.status() != Status.APPLIED)
                .sorted(Comparator.comparing(Rule::status).reversed())
                .toList();
    }

    private static String rows(SortedSet<Integer> numbers) {
        return (numbers.size() == 1 ? "row " : "rows ")
                + numbers.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (numbers.size() > MOST_NAMED ? " and more" : "");
    }

    /** How it was read; as typed if it could not be. */
    String describe() {
        return change == null ? typed.change() : change.describe();
    }

    /** The periods that it covers; as typed if there are none. */
    String periodText() {
        return covered.cells() == 0
                ? typed.period()
                : covered.periods().first().upTo(covered.periods().last());
    }

    /** The reason, or else what it does. */
    String reason() {
        return typed.reason().isEmpty() ? typed.series() + ": " + describe() : typed.reason();
    }
}
