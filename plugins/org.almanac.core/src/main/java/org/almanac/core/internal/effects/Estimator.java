package org.almanac.core.internal.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.almanac.core.regression.RegressorScreen;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/** Takes a series through the steps of estimation: closures, the regression, and for hours a second one. */
final class Estimator {
    private static final int FEWEST_VALUES = 6;

    /** By how much the additive deviance must be lower. Most series in business are multiplicative. */
    private static final double ADDITIVE_MARGIN = 4;

    /** Habits change, so older days are left out of the regression. */
    private static final double MOST_YEARS = 8;

    private final TimeSeries series;
    private final Rows rows;
    private final double[] values;
    private final List<Term> closures = new ArrayList<>();
    private final List<Effects.Estimate> estimates = new ArrayList<>();
    private final List<String> regressors = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean multiplicative;
    private boolean yearly;
    private Optional<Effects.Estimate> byLength = Optional.empty();

    Estimator(TimeSeries series) {
        this.series = series;
        rows = new Rows(series.regressors(), 0, series.length(), rowDays(series.regressors()));
        values = series.values();
    }

    private static double rowDays(Regressors regressors) {
        List<String> needed = List.of(CalendarColumn.DAYS.name(), CalendarColumn.DATE.name());
        return regressors.names().containsAll(needed) && regressors.length() > 0
                ? Descriptive.median(regressors.select(needed).column(0))
                : 0;
    }

    Effects estimate() {
        ignoreZerosBeforeLaunch();
        closures.addAll(new Closures(rows, values).ofRegressors().list());
        screenRegressors();
        if (rows.hasCalendar() && rows.rowDays() < 0.75) {
            estimateByDayAndHour();
        } else {
            closures.addAll(new Closures(rows, values).ofDays().list());
            byLength = PeriodLengths.effect(rows, values);
            if (byLength.isPresent()) {
                PeriodLengths.equalise(rows, values);
                multiplicative = true;
            }
            estimate(rows, values, series.periods(), Link.preferredFor(values));
        }
        addUnseenHolidays();
        addIdleRegressors();
        List<Effect> list = new EffectList(rows, series.values(), values, multiplicative).of(estimates, closures);
        byLength.ifPresent(estimates::add);
        return new Effects(
                multiplicative,
                rows.rowDays(),
                yearly ? rows.perYear() : 0,
                yearlyMean(),
                List.copyOf(estimates),
                List.copyOf(closures),
                neededRegressors(),
                list,
                List.copyOf(notes));
    }

    private void ignoreZerosBeforeLaunch() {
        int first = 0;
        while (first < values.length && !(Math.abs(values[first]) > 0)) {
            first++;
        }
        if (first > 7 && first * rows.rowDays() > 7) {
            Arrays.fill(values, 0, first, Double.NaN);
        }
    }

    private void screenRegressors() {
        List<String> closing = closures.stream().map(Term::source).toList();
        // A switch that closes the series has no more to say, but a count such as open hours does.
        List<String> names = rows.usersOwn().stream()
                .filter(name ->
                        !closing.contains(name) || !Descriptive.isConstant(Inputs.seen(rows.values(name), values)))
                .toList();
        RegressorScreen screen = RegressorScreen.of(
                series.withValues(values).withRegressors(series.regressors().select(names)));
        regressors.addAll(screen.kept().names());
        notes.addAll(screen.notes());
        for (String name : regressors) {
            double[] column = rows.values(name);
            Arrays.setAll(values, t -> Double.isNaN(column[t]) ? Double.NaN : values[t]);
        }
    }

    /** A regressor or an event that shows no effect is still listed, as the user will look for it. */
    private void addIdleRegressors() {
        List<String> used = terms().stream()
                .filter(term -> term.kind() != Term.Kind.NEAR)
                .map(Term::source)
                .toList();
        for (String name : regressors) {
            if (!used.contains(name)) {
                estimates.add(new Effects.Estimate(Term.of(Term.Kind.LINEAR, name, 0), 0, 0));
            }
        }
        for (String name : rows.named(CalendarColumn.Kind.EVENT)) {
            if (!used.contains(name)) {
                estimates.add(new Effects.Estimate(Term.of(Term.Kind.DURING, name, 0), 0, 0));
            }
        }
    }

    private static boolean canBeFitted(double[] values) {
        return Descriptive.count(values) >= FEWEST_VALUES && !Descriptive.isConstant(values);
    }

    private void estimate(Rows all, double[] allValues, List<Double> periods, Link link) {
        int start = all.isDaily() ? Math.max(0, allValues.length - (int) (MOST_YEARS * 365.25)) : 0;
        Rows at = all.from(start);
        double[] observed = Arrays.copyOfRange(allValues, start, allValues.length);
        if (!canBeFitted(observed)) {
            return;
        }
        Inputs inputs = new Inputs(at, observed, periods);
        yearly = inputs.coversYears();
        Function<Link, List<Input>> listed = chosen -> new Inputs(at, observed, periods)
                .withSeasons()
                .withYear()
                .withRegressors(regressors, chosen.isMultiplicative())
                .withCalendar()
                .list();
        Fit fit = new Fit(observed, link, listed.apply(link)).run();
        // An amount that is added to a day's mean would land on its quiet hours too.
        boolean mayAdd = byLength.isEmpty() && rows.rowDays() == at.rowDays();
        if (link == Link.LOGARITHM && mayAdd && isBetterAdditive(fit, observed)) {
            fit = new Fit(observed, Link.ADDITIVE, listed.apply(Link.ADDITIVE)).run();
        }
        adopt(fit, observed);
    }

    /** Judges by the same inputs on the other scale. */
    private static boolean isBetterAdditive(Fit fit, double[] observed) {
        List<Input> same = fit.used().stream()
                .filter(input -> input.term == null || input.term.kind() != Term.Kind.LOGARITHM)
                .map(input -> new Input(input.family, input.column, input.term, input.harmonic))
                .toList();
        if (fit.used().stream().allMatch(input -> input.term == null)) {
            return false;
        }
        double additive = new Fit(observed, Link.ADDITIVE, same).run().noise().deviance();
        return additive + ADDITIVE_MARGIN < fit.noise().deviance();
    }

    /** An hour's level follows the last one's closely and would hide what lasts a day, so days are fitted first. */
    private void estimateByDayAndHour() {
        WholeDays days = WholeDays.of(series.regressors(), values);
        for (Term closure : new Closures(days.rows(), days.values()).ofDays().list()) {
            closures.add(closure);
            rows.column(closure).addTo(values, Double.NaN);
        }
        Link byHour = Link.preferredFor(values);
        multiplicative = byHour.isMultiplicative();
        estimate(days.rows(), days.values(), List.of(), multiplicative ? Link.preferredFor(days.values()) : byHour);
        estimates.removeIf(estimate -> days.varying().contains(estimate.term().source())
                && estimate.term().kind() != Term.Kind.NEAR);
        boolean holidays = estimates.stream()
                .map(Effects.Estimate::term)
                .anyMatch(term -> term.from() == 0
                        && (term.kind() == Term.Kind.NEAR || term.kind() == Term.Kind.NEAR_ANY_HOLIDAY));
        if ((!holidays && days.varying().isEmpty()) || !canBeFitted(values)) {
            return;
        }
        double[] daily = Adjustment.sum(rows, estimates);
        double[] rest = new double[values.length];
        Arrays.setAll(rest, t -> multiplicative ? values[t] / StrictMath.exp(daily[t]) : values[t] - daily[t]);
        Inputs inputs = new Inputs(rows, rest, series.periods())
                .withSeasons()
                .withRegressors(
                        days.varying().stream()
                                .filter(name -> regressors.contains(name) || CalendarColumn.isCalendar(name))
                                .toList(),
                        multiplicative)
                .withHolidayHours();
        adopt(new Fit(rest, multiplicative ? byHour : Link.ADDITIVE, inputs.list()).run(), rest);
    }

    private void adopt(Fit fit, double[] observed) {
        multiplicative = fit.link().isMultiplicative();
        double noise = fit.noise().variance();
        for (Input input : fit.used()) {
            if (input.term != null && (yearly || !input.term.isYearly())) {
                double variance = input.variance * noise + unevenness(input, fit.noise(), observed);
                estimates.add(new Effects.Estimate(input.term, input.coefficient, variance));
            }
        }
    }

    /** How much more than by noise a calendar effect differs from one time to the next. */
    private static double unevenness(Input input, Noise noise, double[] observed) {
        int seen = input.column.observedIn(observed);
        if (!input.family.isSparse() || Objects.requireNonNull(input.term).isOfUsersRegressor() || seen < 2) {
            return 0;
        }
        double[] surprises = Arrays.stream(input.column.rows())
                .filter(row -> !Double.isNaN(observed[row]))
                .mapToDouble(noise::surprise)
                .toArray();
        // The median of a squared normal variable is 0.455 of its mean.
        double typical = Math.min(Descriptive.mean(surprises), Descriptive.median(surprises) / 0.455);
        double excess = (typical * seen / (seen - 1) - noise.variance()) / input.meanSquare;
        return Math.max(0, Math.min(excess, input.coefficient * input.coefficient));
    }

    /** A holiday that the history does not hold may differ from other days as much as the known ones do. */
    private void addUnseenHolidays() {
        double square = estimates.stream()
                .filter(estimate -> estimate.term().from() == 0)
                .filter(estimate -> estimate.term().kind() == Term.Kind.NEAR
                        || estimate.term().kind() == Term.Kind.NEAR_ANY_HOLIDAY)
                .mapToDouble(estimate -> estimate.coefficient() * estimate.coefficient())
                .average()
                .orElse(0);
        for (String name : square > 0 ? rows.named(CalendarColumn.Kind.HOLIDAY) : List.<String>of()) {
            Term day = Term.near(name, 0, 0);
            if (!rows.isLongerThanAWeek() && rows.column(day).observedIn(values) == 0) {
                estimates.add(new Effects.Estimate(day, 0, square / 2));
            }
        }
    }

    /** The logarithm of the yearly season's mean factor, so that the base is the year's average. */
    private double yearlyMean() {
        List<Effects.Estimate> waves = estimates.stream()
                .filter(estimate -> estimate.term().isYearly())
                .toList();
        if (!multiplicative || waves.isEmpty()) {
            return 0;
        }
        double[] season = Adjustment.sum(rows, waves);
        int year = (int) Math.min(season.length, Math.round(rows.perYear()));
        return StrictMath.log(
                Arrays.stream(season, 0, year).map(StrictMath::exp).sum() / year);
    }

    private List<Term> terms() {
        List<Term> terms = new ArrayList<>(closures);
        estimates.forEach(estimate -> terms.add(estimate.term()));
        return terms;
    }

    private List<String> neededRegressors() {
        List<Term> terms = terms();
        boolean dated =
                terms.stream().anyMatch(term -> !term.isOfUsersRegressor() || term.weekdays() != Term.EVERY_DAY);
        boolean anyHoliday = terms.stream()
                .anyMatch(term -> term.kind() == Term.Kind.NEAR_ANY_HOLIDAY || term.kind() == Term.Kind.HOLIDAY_HOUR);
        return series.regressors().names().stream()
                .filter(name -> terms.stream().anyMatch(term -> term.source().equals(name))
                        || CalendarColumn.parse(name)
                                .filter(column -> column.kind() == CalendarColumn.Kind.HOLIDAY
                                        ? anyHoliday
                                        : dated && column.label().isEmpty())
                                .isPresent())
                .toList();
    }
}
