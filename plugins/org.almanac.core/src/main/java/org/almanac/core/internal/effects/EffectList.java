package org.almanac.core.internal.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.almanac.core.internal.effects.Term.Kind;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Regression;
import org.almanac.core.stats.Sequences;

/**
 * Turns terms into effects that people can read. Terms overlap, as Christmas Eve and the week before Christmas do, so
 * an effect is the mean of all terms of its sort over the days that it names.
 */
final class EffectList {
    private static final Set<Kind> BY_YEAR = Set.of(Kind.NEAR, Kind.NEAR_ANY_HOLIDAY, Kind.DAY_OF_YEAR);

    private static final double SMALLEST_LISTED = 0.005;

    private final Rows rows;
    private final double[] values;
    private final double[] open;
    private final boolean multiplicative;
    private final List<Effect> effects = new ArrayList<>();

    /** @param open the values, with gaps where closed */
    EffectList(Rows rows, double[] values, double[] open, boolean multiplicative) {
        this.rows = rows;
        this.values = values;
        this.open = open;
        this.multiplicative = multiplicative;
    }

    /** Closures first, then the largest. */
    List<Effect> of(List<Effects.Estimate> estimates, List<Term> closures) {
        closures.forEach(term -> add(term, multiplicative ? -100 : 0, true, values));
        double[] byYear = sum(estimates, term -> BY_YEAR.contains(term.kind()));
        double[] byMonth = sum(estimates, EffectList::isByMonth);
        Set<Term> named = new LinkedHashSet<>();
        Set<String> regressors = new LinkedHashSet<>();
        for (Effects.Estimate estimate : estimates) {
            Term term = estimate.term();
            if (term.isOfUsersRegressor()) {
                regressors.add(term.source());
            } else if (term.kind() == Kind.DURING || term.kind() == Kind.WEEKDAYS) {
                add(term, size(estimate.coefficient()), false, open);
            } else if (estimate.coefficient() != 0 && (BY_YEAR.contains(term.kind()) || isByMonth(term))) {
                named.add(term.on(Term.EVERY_DAY));
            }
        }
        if (rows.isDaily() && named.remove(Term.days(Kind.NEAR_ANY_HOLIDAY, 0, 0))) {
            rows.named(CalendarColumn.Kind.HOLIDAY).forEach(name -> named.add(Term.near(name, 0, 0)));
        }
        for (Term term : named) {
            double mean = meanOver(rows.column(term), isByMonth(term) ? byMonth : byYear);
            if (Math.abs(mean) > (multiplicative ? SMALLEST_LISTED : 0)) {
                add(term, size(mean), false, open);
            }
        }
        regressors.forEach(
                name -> addRegressor(name, sum(estimates, term -> term.source().equals(name))));
        effects.sort(Comparator.comparing((Effect effect) -> !effect.closed())
                .thenComparing(effect -> -Math.abs(effect.size())));
        return List.copyOf(effects);
    }

    private static boolean isByMonth(Term term) {
        return switch (term.kind()) {
            case DAY_OF_MONTH, DAYS_TO_MONTH_END, BUSINESS_DAY_FROM_START, BUSINESS_DAY_FROM_END, PAYDAY -> true;
            default -> false;
        };
    }

    private double[] sum(List<Effects.Estimate> estimates, Predicate<Term> wanted) {
        return Adjustment.sum(
                rows,
                estimates.stream()
                        .filter(estimate -> wanted.test(estimate.term()))
                        .toList());
    }

    private double meanOver(Column column, double[] effect) {
        double sum = 0;
        double weight = 0;
        for (int i = 0; i < column.size(); i++) {
            if (!Double.isNaN(open[column.rows()[i]])) {
                sum += column.values()[i] * effect[column.rows()[i]];
                weight += column.values()[i];
            }
        }
        return sum / weight;
    }

    private double size(double effect) {
        return multiplicative ? 100 * StrictMath.expm1(effect) : effect;
    }

    private void addRegressor(String name, double[] effect) {
        double[] seen = Inputs.seen(rows.values(name), open);
        double[] x = rows.values(name).clone();
        Arrays.setAll(x, t -> Double.isNaN(open[t]) ? Double.NaN : x[t]);
        double slope = Regression.fit(effect, Sequences.constant(x.length, 1), Descriptive.centred(x))
                .coefficient(1);
        if (Arrays.stream(seen).allMatch(value -> value == 0 || value == 1)) {
            add(Term.of(Kind.EQUALS, name, 1), size(slope), false, open);
        } else {
            int power = (int) Math.floor(Math.log10(Descriptive.max(seen) - Descriptive.min(seen)) - 0.3);
            double size = size(slope * StrictMath.pow(10, power));
            effects.add(new Effect(Effect.Kind.AMOUNT, name, power, power, size, false, seen.length));
        }
    }

    /** Nothing tells apart the holidays that always share a week, such as Thanksgiving and Black Friday. */
    private String inTheSameRows(Term day) {
        int[] own = rows.column(day).rows();
        return rows.markedDays().stream()
                .filter(name ->
                        Arrays.equals(own, rows.column(Term.near(name, 0, 0)).rows()))
                .map(name -> CalendarColumn.parse(name).orElseThrow().label())
                .collect(Collectors.joining(" and "));
    }

    private void add(Term term, double size, boolean closed, double[] observed) {
        int from = term.from();
        int to = term.to();
        int rowsPerDay = rows.isDaily() ? (int) Math.round(1 / rows.rowDays()) : 1;
        int seen = rows.column(term).occasionsIn(observed, Math.max(1, to - from) * rowsPerDay);
        String name =
                CalendarColumn.parse(term.source()).map(CalendarColumn::label).orElse(term.source());
        Effect.Kind kind =
                switch (term.kind()) {
                    case NEAR, NEAR_ANY_HOLIDAY -> Effect.Kind.HOLIDAY;
                    case DAY_OF_YEAR -> Effect.Kind.DATE;
                    case DAY_OF_MONTH -> Effect.Kind.DAY_OF_MONTH;
                    case DAYS_TO_MONTH_END -> Effect.Kind.DAYS_TO_MONTH_END;
                    case BUSINESS_DAY_FROM_START -> Effect.Kind.BUSINESS_DAY_FROM_START;
                    case BUSINESS_DAY_FROM_END -> Effect.Kind.BUSINESS_DAY_FROM_END;
                    case PAYDAY -> Effect.Kind.PAYDAY;
                    case WEEKDAYS -> Effect.Kind.WEEKDAY;
                    default -> CalendarColumn.isCalendar(term.source()) ? Effect.Kind.EVENT : Effect.Kind.SWITCH;
                };
        if (term.kind() == Kind.NEAR && from == 0 && !rows.isDaily()) {
            name = inTheSameRows(term);
        } else if (kind == Effect.Kind.DATE) {
            from = Rows.dateOf(from);
            to = Rows.dateOf(to);
        } else if (kind == Effect.Kind.WEEKDAY) {
            from = Integer.bitCount(term.weekdays()) > 1 ? 0 : Integer.numberOfTrailingZeros(term.weekdays()) + 1;
            to = from;
        } else if (kind == Effect.Kind.SWITCH) {
            from = (int) term.centre();
            to = from;
        }
        effects.add(new Effect(kind, name, from, to, size, closed, seen));
    }
}
