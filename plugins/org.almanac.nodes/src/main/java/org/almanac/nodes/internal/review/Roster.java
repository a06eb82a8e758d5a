package org.almanac.nodes.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.KeySpelling;
import org.almanac.nodes.table.Row;

/** The series of all three tables, matched by their keys. Those of the earlier forecasts come first, under their own numbers. */
final class Roster {
    /** The series' place in each table; {@link KeySpelling#NONE} where it is not there. */
    record Entry(Row key, int earlier, int later, int actual) {}

    private Roster() {}

    static List<Entry> of(ForecastTable earlier, Optional<ForecastTable> later, Actuals actuals) {
        List<Row> keys = keys(earlier);
        List<Row> laterKeys = later.map(Roster::keys).orElse(List.of());
        int[] inLater = KeySpelling.match(keys, laterKeys);
        List<Entry> entries = new ArrayList<>();
        BitSet laterTaken = new BitSet();
        BitSet actualTaken = new BitSet();
        for (int series = 0; series < keys.size(); series++) {
            entries.add(new Entry(keys.get(series), series, inLater[series], actuals.placeOf(series)));
            IntStream.of(inLater[series]).filter(place -> place >= 0).forEach(laterTaken::set);
            IntStream.of(actuals.placeOf(series)).filter(place -> place >= 0).forEach(actualTaken::set);
        }
        int[] newcomers = later.stream()
                .flatMapToInt(table -> Arrays.stream(table.bottom()))
                .filter(series -> !laterTaken.get(series))
                .toArray();
        List<Row> actualKeys = actuals.keys();
        int[] free = IntStream.range(0, actualKeys.size())
                .filter(place -> !actualTaken.get(place))
                .toArray();
        int[] inFree = KeySpelling.match(
                Arrays.stream(newcomers)
                        .mapToObj(series -> actuals.narrowed(laterKeys.get(series)))
                        .toList(),
                Arrays.stream(free).mapToObj(actualKeys::get).toList());
        for (int i = 0; i < newcomers.length; i++) {
            int actual = inFree[i] == KeySpelling.NONE ? KeySpelling.NONE : free[inFree[i]];
            entries.add(new Entry(laterKeys.get(newcomers[i]), KeySpelling.NONE, newcomers[i], actual));
            IntStream.of(actual).filter(place -> place >= 0).forEach(actualTaken::set);
        }
        // The sums of a report are no new products.
        Arrays.stream(free)
                .filter(place -> !actualTaken.get(place)
                        && actualKeys.get(place).cells().stream()
                                .noneMatch(cell -> String.valueOf(cell).matches("(?i)\\s*(grand )?total\\s*")))
                .forEach(place -> entries.add(new Entry(
                        actuals.widened(
                                actualKeys.get(place), earlier.fields().keys().size()),
                        KeySpelling.NONE,
                        KeySpelling.NONE,
                        place)));
        return entries;
    }

    private static List<Row> keys(ForecastTable table) {
        return IntStream.range(0, table.count()).mapToObj(table::key).toList();
    }
}
