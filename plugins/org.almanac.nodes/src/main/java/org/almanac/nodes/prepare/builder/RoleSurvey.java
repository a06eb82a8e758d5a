package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.prepare.builder.TimeSource.Place.AUTOMATIC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.ValueNames;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.Footnotes;
import org.almanac.nodes.text.StrayTimes;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Moment;

/** Checks the guessed time, value and keys, in that order, against the first rows of the table. */
final class RoleSurvey {
    private static final int FEWEST_ROWS = 12;
    private static final int HOURS = 24;

    private final Table table;
    private final TableSpec spec;
    private final BuilderSettings settings;
    private final List<Column> surveyed;
    private final List<String> reasons = new ArrayList<>();
    private Roles roles;
    private Plan plan;
    private boolean nonsense;

    RoleSurvey(Table table, BuilderSettings settings, Plan guessed) {
        this.table = table;
        this.spec = table.spec();
        this.settings = settings;
        this.roles = Roles.of(settings);
        this.plan = guessed;
        this.surveyed = new ArrayList<>(spec.columns());
        if (guessed.origin() instanceof TimeOrigin.Wide wide) {
            surveyed.removeAll(wide.periods());
        }
    }

    RoleAdvice advice() {
        boolean guesses = roles.guessesTime() || roles.values().isEmpty() || roles.guessesKeys();
        boolean wide = plan.origin() instanceof TimeOrigin.Wide;
        if (guesses && Role.TIME.in(spec).isEmpty() && table.rowCount() >= (wide ? 2 : FEWEST_ROWS)) {
            RowSample sample = new RowSample(table, surveyed, row -> true);
            if (roles.guessesTime() && !wide) {
                checkTime(sample);
            }
            if (roles.values().isEmpty() && plan.values().size() == 1) {
                checkValue(sample);
            }
            if (roles.guessesKeys() && !(plan.origin() instanceof TimeOrigin.RowOrder)) {
                checkKeys(sample);
            }
        }
        return differences();
    }

    private void revise(Roles revised, String reason) {
        roles = revised;
        plan = Plan.of(spec, settings, roles);
        reasons.add(reason);
        nonsense = true;
    }

    private void checkTime(RowSample sample) {
        Optional<Column> single =
                plan.origin() instanceof TimeOrigin.Single one ? Optional.of(one.column()) : Optional.empty();
        Optional<Column> year = first(column -> ColumnNames.YEAR.is(column.name()));
        if (single.isPresent() && year.isPresent() && isPartOfYear(single.get(), year.get(), sample)) {
            revise(
                    roles.withTime(TimeSource.Place.PARTS, "", ""),
                    "\"" + single.get().name() + "\" numbers the periods within each \""
                            + year.get().name() + "\".");
            return;
        }
        if (!(plan.origin() instanceof TimeOrigin.Joined)
                && single.filter(column -> mayBeTime(column, sample)).isEmpty()) {
            first(column -> column.type() == ColumnType.TEXT && isFree(column) && holdsDates(column, sample))
                    .ifPresent(dates -> revise(
                            roles.withTime(AUTOMATIC, dates.name(), roles.time().timeOfDay()),
                            "The times are in \"" + dates.name() + "\"."));
        }
        if (plan.origin() instanceof TimeOrigin.Single date && isWholeDays(date.column(), sample)) {
            first(column -> isFree(column) && holdsTimeOfDay(column, date.column(), sample))
                    .ifPresent(hour -> revise(
                            roles.withTime(AUTOMATIC, date.column().name(), hour.name()),
                            "\"" + hour.name() + "\" holds the time of day."));
        }
    }

    private static boolean isPartOfYear(Column period, Column year, RowSample sample) {
        boolean parts = sample.examples(period).stream()
                .map(YearParts::text)
                .allMatch(cell -> cell.matches("\\p{L}{0,6} ?0?[0-5]?\\d") || ColumnNames.month(cell) > 0);
        return parts
                && ColumnNames.PERIOD.is(period.name())
                && (!period.type().isNumber() || sample.shareTiedTo(period, List.of(year)) < 1);
    }

    /** A number that was taken for want of anything better gives way to real dates. */
    private boolean mayBeTime(Column column, RowSample sample) {
        if (column.type() == ColumnType.TEXT) {
            return !times(column, sample).areAllUnreadable();
        }
        return column.type().isTemporal()
                || ColumnGuess.mentionsCalendar(column)
                || ColumnNames.INDEX.is(column.name());
    }

    private boolean holdsDates(Column column, RowSample sample) {
        return sample.examples(column).size() > 2 && times(column, sample).areMostlyDates();
    }

    private StrayTimes times(Column column, RowSample sample) {
        StrayTimes times = new StrayTimes(settings.timeSettings().timeFormat());
        sample.examples(column).forEach(cell -> times.add(cell.toString()));
        return times;
    }

    private boolean isWholeDays(Column column, RowSample sample) {
        long[] instants = instants(column, sample);
        return !column.type().isNumber()
                && instants.length > 1
                && Arrays.stream(instants).allMatch(instant -> instant % Moment.DAY == 0)
                && IntStream.range(1, instants.length).anyMatch(i -> instants[i] - instants[i - 1] == Moment.DAY);
    }

    /** Clock times, or all the hours of a day under a name that may mean hours, for most times of each date. */
    private static boolean holdsTimeOfDay(Column column, Column date, RowSample sample) {
        int different = sample.examples(column).size();
        LongSummaryStatistics range = sample.numbers(column).summaryStatistics();
        boolean hours = column.type().isWholeNumber()
                ? different == HOURS
                        && range.getMin() >= 0
                        && range.getMax() <= HOURS
                        && (column.name().matches("(?i)h.{0,2}|std") || ColumnGuess.mentionsCalendar(column))
                : different > 1
                        && sample.examples(column).stream()
                                .allMatch(cell -> cell.toString().matches("[012]?\\d:[0-5]\\d(:[0-5]\\d)?"));
        return hours && 2L * sample.distinct(List.of(date, column)) > (long) different * sample.distinct(List.of(date));
    }

    /** Guesses again, as if the columns had the types that their cells show. */
    private void checkValue(RowSample sample) {
        Column taken = plan.values().get(0);
        boolean wordsOnly = surveyed.stream()
                .filter(column -> isFree(column) && !ColumnNames.KEY.ends(column.name()))
                .flatMap(column -> sample.examples(column).stream())
                .noneMatch(cell -> Footnotes.isPlain(cell.toString())
                        || Footnotes.number(cell.toString()).isPresent());
        if (wordsOnly
                && sample.filled(taken) > 0
                && taken.type() == ColumnType.TEXT
                && !ValueNames.isCandidate(taken.name())) {
            throw new DataException("No column seems to hold numbers to forecast. To count the rows, set \"Combine"
                    + " values by\" to Count. Otherwise choose the \"Value columns\".");
        }
        List<Column> seen = new ArrayList<>();
        for (Column column : spec.columns()) {
            boolean open = isFree(column);
            if (open && column.type() == ColumnType.TEXT && holdsMarkedNumbers(column, sample)) {
                seen.add(Column.number(column.name()));
            } else if (!open || !holdsNoValues(column, sample)) {
                seen.add(column);
            }
        }
        if (seen.equals(spec.columns())
                || seen.stream().noneMatch(column -> column.type().isNumber() && isFree(column))) {
            return;
        }
        Plan better = Plan.of(new TableSpec(seen), settings, roles);
        List<String> names = names(better.values());
        if (names.size() == 1
                && !names.contains(taken.name())
                && names(better.origin().columns()).equals(names(plan.origin().columns()))) {
            boolean wasNonsense = nonsense;
            boolean useless = holdsNoValues(taken, sample);
            revise(
                    roles.withValues(names),
                    useless
                            ? "\"" + taken.name()
                                    + "\" is empty, constant, or counts rows or years, so it is not the value."
                            : "\"" + names.get(0) + "\" holds numbers, though some are marked or not plain.");
            better.doubt().ifPresent(reasons::add);
            nonsense = wasNonsense || sample.filled(taken) == 0;
        }
    }

    private static boolean holdsMarkedNumbers(Column column, RowSample sample) {
        List<String> cells = sample.examples(column).stream()
                .map(Object::toString)
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        long numbers = cells.stream()
                .filter(cell -> cell.chars().anyMatch(Character::isDigit))
                .filter(cell ->
                        Footnotes.isPlain(cell) || Footnotes.number(cell).isPresent())
                .count();
        return numbers > 2
                && numbers >= 0.8 * cells.size()
                && !ColumnNames.KEY.isIn(column.name())
                && cells.stream().noneMatch(cell -> cell.matches("0\\d+"));
    }

    private static boolean holdsNoValues(Column column, RowSample sample) {
        if (sample.filled(column) == 0 && sample.shortfall() == 1) {
            return true;
        }
        if (!column.type().isNumber() || ValueNames.isCandidate(column.name())) {
            return false;
        }
        long[] numbers = sample.numbers(column).toArray();
        boolean countsRows = numbers.length > 0
                && IntStream.range(0, numbers.length).allMatch(row -> numbers[row] == numbers[0] + row)
                && numbers[0] <= 1;
        return countsRows
                || holdsDecimalYears(column, sample)
                || (sample.examples(column).size() == 1 && sample.shortfall() == 1);
    }

    private static boolean holdsDecimalYears(Column column, RowSample sample) {
        double[] years = sample.examples(column).stream()
                .mapToDouble(cell -> ((Number) cell).doubleValue())
                .toArray();
        return years.length >= FEWEST_ROWS
                && years[0] > 1600
                && years[0] < 2100
                && IntStream.range(1, years.length)
                        .allMatch(i -> years[i] > years[i - 1] && years[i] < years[i - 1] + 0.3);
    }

    private void checkKeys(RowSample sample) {
        List<Column> time = plan.origin().columns();
        List<Column> keys = inInput(plan.read().keys());
        boolean valueIsSure = !roles.values().isEmpty() || plan.doubt().isEmpty();
        List<Column> spare = surveyed.stream()
                .filter(column -> column.type().isWholeNumber() || column.type() == ColumnType.TEXT)
                .filter(column -> isFree(column) && !keys.contains(column) && !ValueNames.isCandidate(column.name()))
                .filter(column -> !ValueNames.isLevel(column.name()) && !ColumnGuess.mentionsCalendar(column))
                .filter(column -> !valueIsSure || !plan.values().contains(column))
                .toList();
        KeyChoice choice = new KeyChoice(sample, time, keys)
                .judge(spare, hasRegularTimes(sample), () -> wholeTimes(time, sample.shortfall()));
        if (!choice.reasons().isEmpty()) {
            boolean wasNonsense = nonsense;
            revise(
                    roles.withKeys(names(choice.keys().stream()
                            .sorted(Comparator.comparing(spec.columns()::indexOf))
                            .toList())),
                    String.join(" ", choice.reasons()));
            nonsense = wasNonsense || choice.foundNonsense();
        }
    }

    private boolean hasRegularTimes(RowSample sample) {
        List<Column> time = plan.origin().columns();
        if (plan.origin() instanceof TimeOrigin.Joined joined
                && joined.parts().get(0).kind() == ColumnNames.DATE) {
            long grid = (long) sample.distinct(time.subList(0, 1)) * sample.distinct(time.subList(1, 2));
            return 2L * sample.distinct(time) > grid;
        }
        return !(plan.origin() instanceof TimeOrigin.Single) || isRegular(instants(time.get(0), sample));
    }

    private RowSample wholeTimes(List<Column> time, long oneIn) {
        int[] positions = time.stream().mapToInt(spec.columns()::indexOf).toArray();
        return new RowSample(
                table,
                surveyed,
                row -> RowSample.mix(0, row.select(positions).toString().hashCode()) % oneIn == 0);
    }

    private static boolean isRegular(long[] instants) {
        long[] steps = IntStream.range(1, instants.length)
                .mapToLong(i -> instants[i] - instants[i - 1])
                .sorted()
                .toArray();
        long usual = steps.length == 0 ? 0 : steps[steps.length / 2];
        return Arrays.stream(steps)
                        .filter(step -> 7 * Math.abs(step - usual) <= usual)
                        .count()
                >= 0.6 * steps.length;
    }

    /** Some of the column's times, in order; none if it cannot be read, which the node will then explain. */
    private long[] instants(Column column, RowSample sample) {
        List<String> cells =
                sample.examples(column).stream().map(YearParts::text).toList();
        try {
            TimeColumn reader = TimeColumn.ofCells(
                    cells,
                    column.type().isTemporal() ? "" : settings.timeSettings().timeFormat());
            return cells.stream()
                    .map(cell -> reader.moment(Row.of(cell)))
                    .filter(Objects::nonNull)
                    .mapToLong(Moment::instant)
                    .sorted()
                    .distinct()
                    .toArray();
        } catch (DataException unreadable) {
            return new long[0];
        }
    }

    /** Whether the column is not the time, and was given no role by the user. */
    private boolean isFree(Column column) {
        return Stream.of(
                        names(plan.origin().columns()),
                        roles.values(),
                        roles.keys().keys(),
                        names(plan.read().regressors()))
                .flatMap(List::stream)
                .noneMatch(name -> name.strip().equalsIgnoreCase(column.name().strip()));
    }

    private Optional<Column> first(Predicate<Column> test) {
        return surveyed.stream().filter(test).findFirst();
    }

    private List<Column> inInput(List<Column> marked) {
        return marked.stream()
                .flatMap(column -> spec.find(column.name()).stream())
                .toList();
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    private RoleAdvice differences() {
        Roles given = Roles.of(settings);
        Map<String, Object> values = new LinkedHashMap<>();
        List<String> changes = new ArrayList<>();
        if (roles.time().timeIn() != given.time().timeIn()) {
            values.put("timeIn", roles.time().timeIn());
            changes.add("set \"The time is in\" to separate columns");
        } else if (!roles.time().equals(given.time())) {
            values.put("time", roles.time().time());
            values.put("timeOfDay", roles.time().timeOfDay());
            changes.add("choose \"" + roles.time().time() + "\" as the \"Time column\""
                    + (roles.time().timeOfDay().isEmpty()
                            ? ""
                            : " and \"" + roles.time().timeOfDay() + "\" as the \"Time of day column\""));
        }
        if (!roles.values().equals(given.values())) {
            values.put("values", roles.values());
            changes.add("choose " + Wording.names(plan.values()) + " under \"Value columns\"");
        }
        if (!roles.keys().equals(given.keys())) {
            values.put("singleSeries", roles.keys().singleSeries());
            values.put("keys", roles.keys().keys());
            changes.add(
                    roles.keys().singleSeries()
                            ? "tick \"The table is one series\""
                            : "choose " + Wording.names(plan.read().keys()) + " under \"Key columns\"");
        }
        return new RoleAdvice(values, List.copyOf(reasons), changes, nonsense);
    }
}
