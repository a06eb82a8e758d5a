package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.prepare.builder.TimeSource.Place.AUTOMATIC;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.ValueNames;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.Footnotes;

/** Checks the guessed time, value and keys, in that order, against the first rows of the table. */
final class RoleSurvey {
    private static final int FEWEST_ROWS = 12;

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

        boolean wide = plan.origin() instanceof TimeOrigin.Wide;
        if (roles.areChecked(spec) && table.rowCount() >= (wide ? 2 : FEWEST_ROWS)) {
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

    private ColumnContents contents(RowSample sample) {
        return new ColumnContents(sample, settings.timeSettings().timeFormat());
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
        if (single.isPresent() && year.isPresent() && contents(sample).isPartOfYear(single.get(), year.get())) {
            revise(
                    roles.withTime(TimeSource.Place.PARTS, "", ""),
                    "\"" + single.get().name() + "\" numbers the periods within each \""
                            + year.get().name() + "\".");
            return;
        }
        Optional<Column> month = first(column -> (isFree(column) || single.equals(Optional.of(column)))
                && contents(sample).holdsMonths(column));
        if (year.isPresent() && month.isPresent() && (single.equals(year) || single.equals(month))) {
            revise(roles.withMonths(month.get().name()), "\"" + month.get().name() + "\" holds the months.");
            return;
        }
        if (!(plan.origin() instanceof TimeOrigin.Joined)
                && single.filter(column -> contents(sample).mayBeTime(column)).isEmpty()) {
            first(column -> column.type() == ColumnType.TEXT
                            && isFree(column)
                            && contents(sample).holdsDates(column))
                    .ifPresent(dates -> revise(
                            roles.withTime(AUTOMATIC, dates.name(), roles.time().timeOfDay()),
                            "The times are in \"" + dates.name() + "\"."));
        }
        if (plan.origin() instanceof TimeOrigin.Single date && contents(sample).isWholeDays(date.column())) {
            first(column -> isFree(column) && contents(sample).holdsTimeOfDay(column, date.column()))
                    .ifPresent(hour -> revise(
                            roles.withTime(AUTOMATIC, date.column().name(), hour.name()),
                            "\"" + hour.name() + "\" holds the time of day."));
        }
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
            if (open && column.type() == ColumnType.TEXT && contents(sample).holdsMarkedNumbers(column)) {
                seen.add(Column.number(column.name()));
            } else if (!open || !contents(sample).holdsNoValues(column)) {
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
            boolean useless = contents(sample).holdsNoValues(taken);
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
        return !(plan.origin() instanceof TimeOrigin.Single) || contents(sample).isRegular(time.get(0));
    }

    private RowSample wholeTimes(List<Column> time, long oneIn) {
        int[] positions = time.stream().mapToInt(spec.columns()::indexOf).toArray();
        return new RowSample(
                table,
                surveyed,
                row -> RowSample.mix(0, row.select(positions).toString().hashCode()) % oneIn == 0);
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
            String month = roles.time().parts().month();
            values.put("month", month);
            changes.add("set \"The time is in\" to separate columns"
                    + (month.isEmpty() ? "" : " with \"" + month + "\" as the \"Month column\""));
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
