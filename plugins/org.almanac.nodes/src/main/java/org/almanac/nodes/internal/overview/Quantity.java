package org.almanac.nodes.internal.overview;

import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.nodes.prepare.builder.Aggregation;
import org.almanac.nodes.series.ValueNames;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.text.ColumnNames;

/** What the values are, which decides whether they may be added up, over time and over series. */
public enum Quantity {
    /** Sales and the like. */
    FLOW,
    /** Nothing tells. It is added up, and the view says so. */
    UNKNOWN,
    /** Prices, rates, stocks and measurements, which are averaged. */
    LEVEL,
    /** Averaged too, and compared by their difference. */
    PERCENT,
    /** The series measure different things, so they have neither a total nor an average. */
    MIXED;

    private static final int MOST_MEASURES = 50;

    public static Quantity of(Column value, BoundRules.Percent percent) {
        return percent == BoundRules.Percent.NO ? named(value.name()) : PERCENT;
    }

    private static Quantity named(String name) {
        return ValueNames.isLevel(name) ? LEVEL : ValueNames.isFlow(name) ? FLOW : UNKNOWN;
    }

    /** Given how the user chose to combine rows. The mean is no sign against sales, as older workflows all have it. */
    public Quantity combinedBy(Aggregation aggregation) {
        return switch (aggregation) {
            case AUTOMATIC -> this;
            case SUM, COUNT -> this == PERCENT ? this : FLOW;
            default -> this == UNKNOWN ? LEVEL : this;
        };
    }

    boolean adds() {
        return this == FLOW || this == UNKNOWN;
    }

    /** A key such as "Price" tells what a column named "value" does not. */
    Quantity ofSeries(Row key) {
        return this == UNKNOWN && IntStream.range(0, key.size()).anyMatch(i -> ValueNames.isLevel(key.text(i)))
                ? LEVEL
                : this;
    }

    /** Mixed where a key column names measures, as it does when several columns were forecast. */
    public Quantity ofTable(List<Row> keys) {
        boolean mixed = this == UNKNOWN
                && IntStream.range(0, keys.get(0).size())
                        .anyMatch(column -> areMeasures(keys.stream()
                                .map(key -> key.text(column))
                                .distinct()
                                .limit(MOST_MEASURES + 1L)
                                .toList()));
        return mixed ? MIXED : this;
    }

    private static boolean areMeasures(List<String> names) {
        long levels = names.stream().filter(ValueNames::isLevel).count();
        long flows = names.stream().filter(ValueNames::isFlow).count();
        long money = names.stream()
                .filter(name -> ValueNames.isFlow(name) && ColumnNames.MONEY.isIn(name) && !Total.isNamedSo(name))
                .filter(name -> !ColumnNames.QUANTITY.isIn(name))
                .count();
        boolean units = names.stream().anyMatch(name -> ValueNames.isFlow(name) && !ColumnNames.MONEY.isIn(name));
        return names.size() <= MOST_MEASURES
                && 2 * (levels + flows) >= names.size()
                && (levels > 0 || (money > 0 && units));
    }
}
