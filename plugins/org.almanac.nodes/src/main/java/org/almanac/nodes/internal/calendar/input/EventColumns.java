package org.almanac.nodes.internal.calendar.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.almanac.core.DataException;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;

/**
 * Which columns of the events table say what.
 *
 * @param keys for each key of the series that the table has, its column there
 * @param unused the other columns, apart from comments
 */
record EventColumns(
        Optional<Column> name, Column start, Optional<Column> end, Map<String, Column> keys, List<String> unused) {
    private static final String STARTS =
            "start|starts|from|begin|begins|first|von|ab|beginn|anfang|desde|inicio|début|debut|du";
    private static final String ENDS = "end|ends|to|until|till|through|last|stop|finish|bis|ende|hasta|fin|au";
    private static final String NAMES =
            "event|events|holiday|promotion|promo|campaign|ereignis|aktion|evento|événement";
    private static final String TITLES = "name|title|label|type|kind|nombre|nom|bezeichnung";

    static EventColumns find(TableSpec spec, List<String> keyNames) {
        List<Column> free = new ArrayList<>(spec.columns());
        Map<String, Column> keys = new LinkedHashMap<>();
        keyNames.forEach(key -> ColumnGuess.find(spec, key).ifPresent(column -> keys.put(key, column)));
        free.removeAll(keys.values());
        Predicate<Column> time = column -> ColumnKind.TIME.accepts(column.type());
        Predicate<Column> dated = column -> column.type().isTemporal()
                || ColumnNames.DATE.isIn(column.name())
                || ColumnNames.TIME.is(column.name())
                || ColumnNames.DAY.is(column.name())
                || ColumnNames.WEEK.is(column.name())
                || ColumnNames.MONTH.is(column.name());
        // A reader gives a column with no cell any type.
        Optional<Column> end = take(free, mentions(ENDS));
        Column start = take(free, time.and(mentions(STARTS)))
                .or(() -> take(free, time.and(dated)))
                .orElseThrow(() -> new DataException("The events table has no column with the date. It has "
                        + String.join(", ", spec.names()) + ". Name one \"date\", or two \"start\" and \"end\"."));
        Predicate<Column> text = column -> column.type() == ColumnType.TEXT;
        return new EventColumns(
                take(free, text.and(mentions(NAMES)).and(mentions(TITLES)))
                        .or(() -> take(free, text.and(mentions(NAMES))))
                        .or(() -> take(free, text.and(mentions(TITLES))))
                        .or(() -> take(free, text.and(dated.negate()))),
                start,
                end.or(() -> take(free, column -> column.type().isTemporal())),
                keys,
                free.stream()
                        .map(Column::name)
                        .filter(name -> !ColumnNames.REMARK.isIn(name))
                        .toList());
    }

    private static Predicate<Column> mentions(String words) {
        return column -> column.name()
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .matches("(?s)(.*\\P{L})?(" + words + ")(date|datum|time|day)?(\\P{L}.*)?");
    }

    private static Optional<Column> take(List<Column> free, Predicate<Column> test) {
        Optional<Column> found = free.stream().filter(test).findFirst();
        found.ifPresent(free::remove);
        return found;
    }
}
