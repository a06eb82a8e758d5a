package org.almanac.nodes.internal.totals.sums;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.almanac.core.DataException;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.nodes.internal.overview.Quantity;
import org.almanac.nodes.internal.overview.Total;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.ValueNames;
import org.almanac.nodes.table.Row;

/** Whether it means anything to add the series of a table up. */
public final class Additivity {
    /** A stock or a load cannot be summed over time, but it can over series. */
    private static final Pattern ADDS_ACROSS_SERIES = Pattern.compile("(?i)stock|inventory|balance|headcount|cumulative"
            + "|load|bestand|level|open(?=[ _]?(order|ticket|case))|per[ _]?(hour|day|week|month|quarter|year)");

    /** A sum that was exported with its parts may miss theirs by rounding. */
    private static final double NEARLY_ALL = 0.99;

    private Additivity() {}

    /** What the columns show, before any row is read. */
    public static void check(SeriesLayout layout, BoundRules.Percent percent) {
        String name = layout.value().name();
        if (percent != BoundRules.Percent.NO) {
            throw new DataException("\"" + name + "\" holds percentages, which do not add up to a total. Forecast it"
                    + " without totals, or forecast the quantities that it is made from.");
        }
        if (ValueNames.isLevel(ADDS_ACROSS_SERIES.matcher(name).replaceAll(" "))) {
            throw new DataException("By its name, \"" + name + "\" is a price, a rate or a measurement, which does not"
                    + " add up to a total. Forecast it without totals. If it does add up, rename the column.");
        }
        if (layout.keys().isEmpty()) {
            throw new DataException("The table has no key columns, so it is one series and has no totals. Choose the"
                    + " columns that tell its series apart, or forecast it without totals.");
        }
    }

    /** For the view of a table that passed the checks. */
    public static Quantity quantity(SeriesLayout layout) {
        return Quantity.of(layout.value(), BoundRules.Percent.NO);
    }

    /** Refuses series that measure different things, as those from several value columns may. */
    public static void checkKeys(SeriesLayout layout, List<Row> keys) {
        if (!keys.isEmpty() && quantity(layout).ofTable(keys) == Quantity.MIXED) {
            throw new DataException("By their names, the series measure different things, such as units and prices,"
                    + " which do not add up to a total. Forecast one measure at a time, or without totals.");
        }
    }

    /**
     * Warns of rows that are named like a total, and are as large as all the others.
     *
     * @param volumes of the bottom series
     */
    public static Optional<String> countedTwice(TotalKeys keys, double[] volumes) {
        double all = Arrays.stream(volumes).sum();
        for (int k = 0; k < keys.names().size(); k++) {
            Map<String, Double> named = new TreeMap<>();
            for (int series = 0; series < volumes.length; series++) {
                if (Total.isNamedSo(keys.key(series).text(k))) {
                    named.merge(keys.key(series).text(k), volumes[series], Double::sum);
                }
            }
            for (Map.Entry<String, Double> value : named.entrySet()) {
                double others = all - value.getValue();
                if (others > 0 && value.getValue() >= NEARLY_ALL * others) {
                    return Optional.of("The rows with \"" + value.getKey() + "\" as their "
                            + keys.names().get(k)
                            + " look like sums of the other rows, which the totals then count twice. Remove them from"
                            + " the input.");
                }
            }
        }
        return Optional.empty();
    }
}
