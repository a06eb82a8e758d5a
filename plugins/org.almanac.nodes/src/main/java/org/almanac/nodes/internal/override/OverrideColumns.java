package org.almanac.nodes.internal.override;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.TimeColumn;

/** Which columns of the table of overrides say what, as far as their names tell. */
final class OverrideColumns {
    private static final String PERCENT = "%|pct|per ?cent(age)?|prozent|porcentaje|pourcentage";
    private static final String FACTOR = "factor|multiplier|faktor";
    private static final String AMOUNT =
            "amount|change|delta|adjust(ment)?|add|plus|uplift|extra|difference|betrag|anderung|ajuste|cambio|montant";
    private static final String VALUE = "value|set|new|final|fixed|wert|valor|valeur";
    private static final String UNSTATED = "overrides?|overwrite|manual|correction|korrektur";
    private static final String REASON =
            "reasons?|why|because|justification|explanation|grund|begrundung|motivo|razon|raison|motif";
    private static final String KIND =
            "(override |change |adjustment )?(type|kind|mode|method|operation|action|unit)|art|typ|tipo";
    private static final String STARTS = "from|start|begin|first|von|ab|desde|du";
    private static final String ENDS = "to|end|until|till|through|last|bis|hasta|au";
    /** Who typed a row and when, which has no bearing on what it does. */
    private static final String BOOKKEEPING =
            "who|by|owner|author|user|planner|approved|approver|entered|created|modified|updated|source|description";

    private final List<Column> free;

    private final Map<Integer, Column> keys = new TreeMap<>();
    private final Map<Column, Kind> changes = new LinkedHashMap<>();
    private final List<Column> periodsAcross;
    private final Optional<Column> reason;
    private final Optional<Column> kind;
    private final Optional<Column> start;
    private final Optional<Column> end;
    private final Optional<Column> period;
    private final Optional<Column> year;

    OverrideColumns(TableSpec spec, ForecastFields forecasts) {
        free = new ArrayList<>(spec.columns());
        List<String> keyNames = forecasts.keyNames();
        for (int k = 0; k < keyNames.size(); k++) {
            int key = k;
            String name = plain(keyNames.get(k));
            take(column -> column.name().equals(forecasts.keys().get(key).name()))
                    .or(() -> take(column -> plain(column.name()).equals(name)
                            || plain(column.name()).equals(name + "s")))
                    .ifPresent(column -> keys.put(key, column));
        }
        periodsAcross = free.stream()
                .filter(column -> TimeColumn.isPeriodName(column.name()) || ColumnNames.isPartOfYear(column.name()))
                .toList();
        free.removeAll(periodsAcross);
        reason = take(mentions(REASON))
                .or(() -> take(mentions("comments?|notes?|remarks?|kommentar|bemerkung|comentario|nota|description")));
        free.removeIf(mentions(BOOKKEEPING)
                .and(mentions(PERCENT + "|" + AMOUNT + "|" + VALUE).negate().or(column -> column.type()
                        .isTemporal())));
        kind = take(column -> plain(column.name()).matches(KIND));
        // Rows that were copied from the forecasts bring their columns along.
        List<Column> copied = free.stream()
                .filter(column -> !column.name().equals(forecasts.time().name())
                        && forecasts.spec().find(column.name()).isPresent())
                .toList();
        free.removeAll(copied);
        findChanges();
        start = take(mentions(STARTS));
        end = take(mentions(ENDS));
        period = take(column ->
                        plain(column.name()).equals(plain(forecasts.time().name())))
                .or(() -> take(column -> Stream.of(
                                ColumnNames.TIME,
                                ColumnNames.DATE,
                                ColumnNames.WEEK,
                                ColumnNames.MONTH,
                                ColumnNames.QUARTER,
                                ColumnNames.DAY)
                        .anyMatch(names -> names.isIn(column.name()))))
                .or(() -> take(mentions("when|periods|range")))
                .or(() -> start.isPresent()
                        ? Optional.empty()
                        : take(column -> column.type().isTemporal()));
        year = take(column -> ColumnNames.YEAR.is(column.name()));
        free.removeIf(column -> ColumnNames.REMARK.isIn(column.name()) || new ColumnGuess(spec).isRowNames(column));
        if (changes.isEmpty() && periodsAcross.isEmpty()) {
            copied.stream()
                    .filter(column -> column.name().equals(forecasts.forecast().name()))
                    .findFirst()
                    .or(() -> take(column -> ColumnNames.PLAN.isIn(column.name())))
                    .ifPresentOrElse(column -> changes.put(column, Kind.VALUE), this::findLoneNumber);
        }
    }

    private void findChanges() {
        for (Column column : List.copyOf(free)) {
            Map<Kind, String> words = new EnumMap<>(Map.of(
                    Kind.VALUE,
                    VALUE,
                    Kind.AMOUNT,
                    AMOUNT,
                    Kind.PERCENT,
                    PERCENT,
                    Kind.FACTOR,
                    FACTOR,
                    Kind.UNSTATED,
                    UNSTATED));
            // "Change %" is a percentage, and "new amount" a value.
            Stream.of(Kind.PERCENT, Kind.FACTOR, Kind.VALUE, Kind.AMOUNT, Kind.UNSTATED)
                    .filter(named ->
                            mentions(Objects.requireNonNull(words.get(named))).test(column)
                                    && !column.type().isTemporal()
                                    && !ColumnGuess.mentionsCalendar(column))
                    .findFirst()
                    .ifPresent(named -> changes.put(
                            column,
                            named == Kind.VALUE
                                            && mentions("change|delta|adjust(ment)?|add")
                                                    .test(column)
                                    ? Kind.AMOUNT
                                    : named));
        }
        free.removeAll(changes.keySet());
    }

    /** Such as "kg" or "sales": the column is named after what is forecast. */
    private void findLoneNumber() {
        take(ColumnGuess::namesValue)
                .or(() -> free.isEmpty() || free.get(free.size() - 1).type().isTemporal()
                        ? Optional.empty()
                        : Optional.of(free.remove(free.size() - 1)))
                .ifPresent(column -> changes.put(column, Kind.UNSTATED));
    }

    private Optional<Column> take(Predicate<Column> test) {
        Optional<Column> found = free.stream().filter(test).findFirst();
        found.ifPresent(free::remove);
        return found;
    }

    private static Predicate<Column> mentions(String words) {
        Pattern word = Pattern.compile("(^| )(" + words + ")( |$)");
        return column -> word.matcher(plain(column.name())).find();
    }

    /** Words in lower case and without accents, with a space between them. */
    private static String plain(String name) {
        String spaced = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").replace("%", " % ");
        return Normalizer.normalize(spaced, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{L}\\d%]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** By the place of each key among those of the forecasts. */
    Map<Integer, Column> keys() {
        return keys;
    }

    Map<Column, Kind> changes() {
        return changes;
    }

    /** Columns that are named after periods, each cell of which is an override. */
    List<Column> periodsAcross() {
        return periodsAcross;
    }

    Optional<Column> reason() {
        return reason;
    }

    Optional<Column> kind() {
        return kind;
    }

    Optional<Column> start() {
        return start;
    }

    Optional<Column> end() {
        return end;
    }

    Optional<Column> period() {
        return period;
    }

    Optional<Column> year() {
        return year;
    }

    /** The columns whose names say nothing. They may be keys under another name. */
    List<Column> unknown() {
        return free;
    }

    String describe() {
        List<String> parts = new ArrayList<>();
        parts.add(listed("Keys", keys.values().stream(), "none by name"));
        parts.add(
                periodsAcross.isEmpty()
                        ? listed(
                                "Period",
                                Stream.of(year, period, start, end).flatMap(Optional::stream),
                                "none, so all periods")
                        : "Periods: the column names");
        if (periodsAcross.isEmpty()) {
            parts.add(listed(
                    "Override", changes.keySet().stream(), "none; name a column value, amount, percent or override"));
        }
        parts.add(listed("Reason", reason.stream(), "none"));
        return String.join(". ", parts) + ".";
    }

    private static String listed(String role, Stream<Column> columns, String otherwise) {
        String names = columns.map(Column::name).collect(Collectors.joining(", "));
        return role + ": " + (names.isEmpty() ? otherwise : names);
    }
}
