package org.almanac.nodes.series;

import static org.almanac.nodes.text.ColumnNames.DATE;
import static org.almanac.nodes.text.ColumnNames.DAY;
import static org.almanac.nodes.text.ColumnNames.DOCUMENT;
import static org.almanac.nodes.text.ColumnNames.HOUR;
import static org.almanac.nodes.text.ColumnNames.INDEX;
import static org.almanac.nodes.text.ColumnNames.KEY;
import static org.almanac.nodes.text.ColumnNames.MONEY;
import static org.almanac.nodes.text.ColumnNames.MONTH;
import static org.almanac.nodes.text.ColumnNames.PERIOD;
import static org.almanac.nodes.text.ColumnNames.QUANTITY;
import static org.almanac.nodes.text.ColumnNames.QUARTER;
import static org.almanac.nodes.text.ColumnNames.REMARK;
import static org.almanac.nodes.text.ColumnNames.TIME;
import static org.almanac.nodes.text.ColumnNames.VALUE;
import static org.almanac.nodes.text.ColumnNames.WEEK;
import static org.almanac.nodes.text.ColumnNames.YEAR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.ForeignTime;
import org.almanac.nodes.table.TableSpec;

/** Gives each column at most one role: first the user's choices, then guesses by property, name and type. */
public final class ColumnGuess {
    private static final Pattern NUMBER = Pattern.compile("(?i)[ _.-]*(id|no|nr|num|number|nummer|#)\\.?$");

    private final TableSpec spec;
    private final List<Column> free;

    public ColumnGuess(TableSpec spec) {
        this.spec = spec;
        this.free = new ArrayList<>(spec.columns());
    }

    /** The column with that name; failing that, the only one that differs in letter case or stray spaces. */
    public static Optional<Column> find(TableSpec spec, String name) {
        List<Column> alike = spec.columns().stream()
                .filter(column -> column.name().strip().equalsIgnoreCase(name.strip()))
                .toList();
        return spec.find(name).or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty());
    }

    /** Takes a column that the user chose; empty if the name is. */
    public Optional<Column> chosen(String name, ColumnKind kind, String role) {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Column column = find(spec, name)
                .orElseThrow(() -> new DataException("The table has no column \"" + name + "\" to use as " + role
                        + ". Choose one of its columns: " + String.join(", ", spec.names()) + "."));
        if (!kind.accepts(column.type())) {
            if (kind == ColumnKind.TIME && ForeignTime.Kind.of(column).isPresent()) {
                throw unreadable(column);
            }
            throw new DataException("The column \"" + name + "\" has a type that cannot serve as " + role
                    + ". Choose another column, or convert this one.");
        }
        if (!free.remove(column)) {
            throw new DataException("The column \"" + name + "\" is chosen twice, the second time as " + role
                    + ". Give each column one role.");
        }
        return Optional.of(column);
    }

    public List<Column> chosen(List<String> names, ColumnKind kind, String role) {
        return names.stream().flatMap(name -> chosen(name, kind, role).stream()).toList();
    }

    /** Takes the first free column that passes the first test that any passes. */
    public Optional<Column> first(ColumnKind kind, List<Predicate<Column>> tests) {
        Optional<Column> found = tests.stream()
                .flatMap(test -> free.stream().filter(test))
                .filter(column -> kind.accepts(column.type()))
                .findFirst();
        found.ifPresent(free::remove);
        return found;
    }

    /** Takes every free column that passes. */
    public List<Column> all(Predicate<Column> test) {
        List<Column> found = free.stream().filter(test).toList();
        free.removeAll(found);
        return found;
    }

    /** A column that is plainly the time, by its property, name or type. */
    public Optional<Column> evidentTime() {
        return first(
                ColumnKind.TIME,
                List.of(
                        Role.TIME::marks,
                        column -> column.type().isTemporal() && DATE.is(column.name()),
                        column -> column.type().isTemporal() && !Role.isMarked(column),
                        unmarked(column -> DATE.is(column.name())),
                        unmarked(column -> isText(column) && DATE.isIn(column.name())),
                        unmarked(column -> TIME.is(column.name())
                                || "t".equalsIgnoreCase(column.name().strip())),
                        // A "decimal date" only repeats the year and month beside it.
                        unmarked(column -> DATE.isIn(column.name())
                                && !(column.type() == ColumnType.DOUBLE
                                        && spec.names().stream().anyMatch(YEAR::is)))));
    }

    /**
     * The column of {@link ForeignTime} that is likelier to be the time than any other column. Uses this guess up.
     *
     * @param taken columns that have another role
     */
    @Internal
    public Optional<Column> foreignTime(List<Column> taken) {
        Optional<Column> foreign = free.stream()
                .filter(column -> ForeignTime.Kind.of(column).isPresent() && !taken.contains(column))
                .min(Comparator.comparing(
                                (Column column) -> ForeignTime.Kind.of(column).orElseThrow())
                        .thenComparing(column -> !DATE.isIn(column.name()))
                        .thenComparing(column -> !namesElapsedTime(column)));
        if (foreign.isEmpty() || evidentTime().isPresent()) {
            return Optional.empty();
        } else if (ForeignTime.Kind.LEGACY_DATE.marks(foreign.get()) || namesElapsedTime(foreign.get())) {
            return foreign;
        }
        // A "lead time" beside a column of months or of text is no more than a measure.
        return time().filter(rival -> isText(rival) || isCalendar(rival)).isPresent() ? Optional.empty() : foreign;
    }

    private static boolean namesElapsedTime(Column column) {
        return column.name().strip().matches("(?i)t|time|zeit|.*(elapsed|since).*");
    }

    static DataException unreadable(Column foreignTime) {
        return new DataException(ForeignTime.Kind.of(foreignTime).orElseThrow().describe(foreignTime)
                + ", which cannot serve here. Series Builder reads dates and durations of any type as the time: put it"
                + " before this node, convert the column, or choose another.");
    }

    /** The best column for the time, however weak the signs. */
    public Optional<Column> time() {
        return time(false);
    }

    /** @param valueIsChosen whether the last numeric column may be taken too */
    public Optional<Column> time(boolean valueIsChosen) {
        boolean spareNumber =
                valueIsChosen || free.stream().filter(ColumnGuess::isMeasure).count() > 1;
        return evidentTime()
                .or(() -> first(
                        ColumnKind.TIME,
                        List.of(
                                unmarked(column -> isText(column) && isCalendar(column)),
                                unmarked(column -> isCalendar(column) && !INDEX.is(column.name())),
                                unmarked(column -> INDEX.is(column.name())),
                                unmarked(column -> isText(column) && mentionsCalendar(column)),
                                unmarked(column -> isText(column) && !KEY.isIn(column.name()) && !namesValue(column)),
                                unmarked(column -> spareNumber
                                        && column.type().isWholeNumber()
                                        && !namesValue(column)
                                        && isMeasure(column)))));
    }

    /** Text counts only if its name suggests numbers, or if there are no numbers. */
    public Column value() {
        Predicate<Column> plausible = column -> isMeasure(column) || (isText(column) && !isIdentifier(column));
        List<Predicate<Column>> tests = new ArrayList<>(List.of(Role.VALUE::marks));
        Predicate<Column> named =
                column -> isMeasure(column) || (plausible.test(column) && ValueNames.isExact(column.name()));
        ValueNames.preferences(spec.names())
                .forEach(preferred -> tests.add(unmarked(named.and(column -> preferred.test(column.name())))));
        Predicate<Column> fact = column -> isMeasure(column) && !ValueNames.isPlan(column.name());
        tests.add(unmarked(fact.and(column -> column.type() == ColumnType.DOUBLE)));
        tests.add(unmarked(fact.and(column -> !isRowNames(column))));
        tests.add(unmarked(column -> isMeasure(column) && !isRowNames(column)));
        tests.add(unmarked(plausible.and(ColumnGuess::namesValue)));
        tests.add(unmarked(plausible.and(column -> column.equals(free.get(free.size() - 1)))));
        tests.add(unmarked(column -> column.type().isNumber()));
        return first(ColumnKind.NUMBER_OR_TEXT, tests)
                .orElseThrow(() -> new DataException("The table has no numeric column to use as the value. Its columns"
                        + " are: " + String.join(", ", spec.names()) + ". If one holds numbers as text, choose it as"
                        + " the value column."));
    }

    /** The keys under the settings, given the chosen ones. Call it after time and value are taken. */
    public List<Column> keys(KeyColumns settings, List<Column> chosen) {
        if (settings.singleSeries() || !chosen.isEmpty()) {
            return chosen;
        }
        if (!Role.TIME.in(spec).isEmpty()) {
            return all(Role.KEY::marks);
        }
        return all(column -> Role.KEY.marks(column)
                || (!Role.isMarked(column)
                        && !numbersDocuments(column)
                        && (isText(column)
                                ? !describesRow(column)
                                : column.type().isWholeNumber() && isIdentifier(column))));
    }

    /** The numeric columns that have no role yet and might be values. */
    public List<Column> spareMeasures() {
        return free.stream()
                .filter(column -> isMeasure(column) && !isRowNames(column))
                .toList();
    }

    /** R and pandas write row names into a first column without a header, which readers then name. */
    public boolean isRowNames(Column column) {
        return column.equals(spec.column(0))
                && column.type() != ColumnType.DOUBLE
                && column.name().matches("(?i)(column|col|unnamed:|empty_|\\.\\.\\.)? ?\\d?|row ?(id|names?)?");
    }

    private static Predicate<Column> unmarked(Predicate<Column> test) {
        return column -> !Role.isMarked(column) && test.test(column);
    }

    private static boolean isText(Column column) {
        return column.type() == ColumnType.TEXT;
    }

    private static boolean isMeasure(Column column) {
        return column.type().isNumber()
                && !isCalendar(column)
                && !(column.type().isWholeNumber() && (isIdentifier(column) || numbersDocuments(column)));
    }

    private static boolean isIdentifier(Column column) {
        return KEY.ends(column.name()) || KEY.is(NUMBER.matcher(column.name()).replaceFirst(""));
    }

    /** As "Invoice" and "Order ID" do. A bare "order" of numbers may as well count them. */
    private static boolean numbersDocuments(Column column) {
        String stem = NUMBER.matcher(column.name()).replaceFirst("");
        return DOCUMENT.is(stem)
                && (!stem.equals(column.name()) || stem.matches("(?i)invoice|receipt|rechnung|factur[ae]"));
    }

    /** Whether the name suggests something to forecast. */
    public static boolean namesValue(Column column) {
        return Stream.of(VALUE, QUANTITY, MONEY).anyMatch(names -> names.isIn(column.name()));
    }

    private static boolean isCalendar(Column column) {
        return Stream.of(DATE, TIME, INDEX, YEAR, QUARTER, MONTH, WEEK, DAY, HOUR, PERIOD)
                .anyMatch(names -> names.is(column.name()));
    }

    /** Whether a word for a time or a part of the calendar is in the name. */
    public static boolean mentionsCalendar(Column column) {
        return Stream.of(DATE, TIME, YEAR, QUARTER, MONTH, WEEK, DAY, HOUR)
                .anyMatch(names -> names.isIn(column.name()));
    }

    private static boolean describesRow(Column column) {
        String name = column.name();
        return (mentionsCalendar(column) && !INDEX.is(name) && !isIdentifier(column))
                || REMARK.isIn(name)
                || ValueNames.isExact(name);
    }
}
