package org.almanac.nodes.internal.override;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.internal.bounds.Percentages;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.internal.forecasts.KeySpelling;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.DecimalMark;

/** Takes the cells out of the table of overrides. */
final class OverrideTable {
    static final int MOST_ROWS = 500_000;
    private static final Map<Kind, Pattern> KINDS = new EnumMap<>(Map.of(
            Kind.VALUE, Pattern.compile("=|set( to)?|(new |fixed )?value|fix(ed)?|replace|wert|valor"),
            Kind.AMOUNT, Pattern.compile("\\+|\\+/-|add|amount|delta|change|plus|increment|betrag"),
            Kind.PERCENT, Pattern.compile("%|pct|per ?cent(age)?|prozent|porcentaje"),
            Kind.FACTOR, Pattern.compile("[x*×]|factor|multiply|multiplier|faktor")));

    private final TableSpec spec;
    private final OverrideColumns columns;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, Column> keys;
    private final List<String> keyNames;

    private OverrideTable(Table table, ForecastFields fields) {
        if (table.rowCount() > MOST_ROWS) {
            throw new DataException(
                    "The table of overrides has " + table.rowCount() + " rows; the limit is " + MOST_ROWS
                            + ". Check that the forecasts are at the first input, and the overrides at the second.");
        }
        spec = table.spec();
        columns = new OverrideColumns(spec, fields);
        keys = new TreeMap<>(columns.keys());
        keyNames = fields.keyNames();
        table.forEach(rows::add);
    }

    static List<TypedRow> read(Table table, ForecastFields fields, SeriesText series, Execution execution) {
        OverrideTable typed = new OverrideTable(table, fields);
        if (typed.spec.columns().stream()
                .allMatch(column -> typed.filledCells(column).isEmpty())) {
            return List.of();
        }
        if (typed.columns.changes().isEmpty() && typed.columns.periodsAcross().isEmpty()) {
            throw new DataException("The table of overrides has no column with the override; it has "
                    + String.join(", ", typed.spec.names()) + ". Name one value, amount, percent or override.");
        }
        typed.columns.unknown().forEach(column -> typed.place(column, series, execution));
        return withoutSumRow(IntStream.range(0, typed.rows.size())
                .mapToObj(i -> typed.overridesIn(typed.rows.get(i), i + 1))
                .flatMap(List::stream)
                .toList());
    }

    /** A last row that adds up the others would apply them all a second time. */
    private static List<TypedRow> withoutSumRow(List<TypedRow> rows) {
        int lastNumber = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
        return rows.stream()
                .map(row -> row.number() == lastNumber && isSum(row, rows)
                        ? row.refused("It is the sum of the rows above. If it is an override too, give it a reason.")
                        : row)
                .toList();
    }

    private static boolean isSum(TypedRow last, List<TypedRow> rows) {
        if (!last.reason().isEmpty() || !last.keys().stream().allMatch(SeriesText::meansAll)) {
            return false;
        }
        double[] above = rows.stream()
                .filter(row -> row.number() < last.number()
                        && row.kind() == last.kind()
                        && (SeriesText.meansAll(last.period()) || row.period().equals(last.period())))
                .mapToDouble(OverrideTable::plainNumber)
                .filter(Double::isFinite)
                .toArray();
        return above.length > 1 && Math.abs(Arrays.stream(above).sum() - plainNumber(last)) < 1e-6;
    }

    private static double plainNumber(TypedRow row) {
        return Outcome.of(() -> DecimalMark.POINT.parse(row.change())).value().orElse(Double.NaN);
    }

    private List<String> filledCells(Column column) {
        return rows.stream()
                .map(row -> text(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** A key that is passed over would turn an override of one product into one of all, so that is never done quietly. */
    private void place(Column column, SeriesText series, Execution execution) {
        List<String> cells = filledCells(column).stream()
                .filter(cell -> !SeriesText.meansAll(cell))
                .toList();
        if (cells.isEmpty()) {
            return;
        }
        List<Integer> open = IntStream.range(0, keyNames.size())
                .filter(key -> !keys.containsKey(key))
                .boxed()
                .toList();
        List<Integer> fitting = open.stream()
                .filter(key -> 2
                                * cells.stream()
                                        .filter(cell -> series.knows(key, cell))
                                        .count()
                        >= cells.size())
                .toList();
        if (fitting.size() == 1) {
            keys.put(fitting.get(0), column);
            return;
        }
        boolean timed = Stream.of(columns.period(), columns.start(), columns.end(), columns.year())
                        .anyMatch(Optional::isPresent)
                || !columns.periodsAcross().isEmpty();
        String name = "The column \"" + column.name() + "\" of the overrides";
        if (!open.isEmpty() || !timed) {
            String wanted = Stream.concat(
                            open.stream().map(keyNames::get),
                            timed ? Stream.of("reason") : Stream.of("period", "reason"))
                    .collect(Collectors.joining(", "));
            throw new DataException(
                    name + " is not known. If it says which forecasts are meant, or why, name it one of: " + wanted
                            + ". Otherwise name it note, or remove it.");
        }
        execution.warn(
                name + " was not used, as the forecasts have no such key. Name it reason or note if it is a remark.");
    }

    private List<TypedRow> overridesIn(Row row, int number) {
        List<String> key = IntStream.range(0, keyNames.size())
                .mapToObj(k -> text(row, Optional.ofNullable(keys.get(k))))
                .toList();
        String reason = text(row, columns.reason());
        String year = text(row, columns.year());
        List<TypedRow> found = new ArrayList<>();
        for (Column across : columns.periodsAcross()) {
            if (!isEmpty(row, across)) {
                found.add(typed(row, number, key, withYear(across.name(), year), across, Kind.UNSTATED));
            }
        }
        List<Column> filled = columns.changes().keySet().stream()
                .filter(column -> !isEmpty(row, column))
                .toList();
        // Beside another cell, an amount or a percentage of zero only says that there is none.
        List<Column> meant = filled.stream()
                .filter(column -> columns.changes().get(column) == Kind.VALUE
                        || !text(row, column).matches("0+([.,]0+)? ?%?"))
                .toList();
        List<Column> given = meant.isEmpty() ? filled.stream().limit(1).toList() : meant;
        if (given.size() == 1) {
            found.add(typed(
                    row,
                    number,
                    key,
                    period(row, year),
                    given.get(0),
                    Objects.requireNonNull(columns.changes().get(given.get(0)))));
        } else if (given.size() > 1 || (found.isEmpty() && !reason.isEmpty())) {
            String problem = given.isEmpty()
                    ? "It has a reason, but no number."
                    : "It has a number in both \"" + given.get(0).name() + "\" and \""
                            + given.get(1).name() + "\". Keep one.";
            found.add(new TypedRow(number, key, period(row, year), "", Kind.UNSTATED, false, reason, problem));
        }
        return found;
    }

    private TypedRow typed(Row row, int number, List<String> key, String period, Column column, Kind named) {
        String word = text(row, columns.kind()).toLowerCase(Locale.ROOT);
        Optional<Kind> stated = KINDS.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(word).matches())
                .map(Map.Entry::getKey)
                .findFirst();
        boolean unit = columns.kind()
                .filter(kind -> kind.name().equalsIgnoreCase("unit"))
                .isPresent();
        String problem = word.isEmpty() || stated.isPresent() || unit
                ? ""
                : "The type \"" + word + "\" is not known. Write set, add or percent.";
        boolean numeric = column.type().isNumber();
        boolean percent = numeric
                && Percentages.in(column) == BoundRules.Percent.FRACTIONS
                && stated.orElse(named) == Kind.PERCENT;
        String change =
                percent ? new BigDecimal(text(row, column)).movePointRight(2).toPlainString() + "%" : text(row, column);
        return new TypedRow(
                number, key, period, change, stated.orElse(named), numeric, text(row, columns.reason()), problem);
    }

    private String period(Row row, String year) {
        String own = columns.period()
                .map(column -> withYear(part(row, column), year))
                .orElse("");
        String start = withYear(text(row, columns.start()), year);
        String end = withYear(text(row, columns.end()), year);
        String first = start.isEmpty() ? own : start;
        if (!end.isEmpty()) {
            return first.isEmpty() ? "until " + end : first + " to " + end;
        }
        return !start.isEmpty() ? "from " + start : own.isEmpty() ? year : own;
    }

    /** A small number in a column named month, week or quarter is that part of the year. */
    private String part(Row row, Column column) {
        String cell = text(row, column);
        if (!cell.matches("\\d\\d?")) {
            return cell;
        }
        String name = column.name();
        return (ColumnNames.MONTH.is(name)
                        ? "M"
                        : ColumnNames.WEEK.is(name) ? "W" : ColumnNames.QUARTER.is(name) ? "Q" : "")
                + cell;
    }

    private static String withYear(String period, String year) {
        return period.isEmpty() || year.isEmpty() || period.contains(year) ? period : period + " " + year;
    }

    private boolean isEmpty(Row row, Column column) {
        return text(row, column).matches("(?i)[-–—]?|n/?a");
    }

    private String text(Row row, Optional<Column> column) {
        return column.map(found -> text(row, found)).orElse("");
    }

    private String text(Row row, Column column) {
        return Cells.clean(KeySpelling.text(row, spec.indexOf(column.name())));
    }
}
