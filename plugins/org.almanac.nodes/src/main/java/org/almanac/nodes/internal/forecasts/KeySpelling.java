package org.almanac.nodes.internal.forecasts;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.text.Cells;

/** Matches keys that people and spreadsheets have respelled: in another case, with stray spaces, or as 7 for 007. */
public final class KeySpelling {
    /** The place of a key that has no match. */
    public static final int NONE = -1;

    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private KeySpelling() {}

    /** Empty for a missing cell, and 7 for the number 7.0. */
    public static String text(Row row, int column) {
        return row.get(column) instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : row.text(column);
    }

    public static String folded(String text) {
        String plain = SPACES.matcher(Cells.narrow(Cells.clean(text))).replaceAll(" ");
        return LEADING_ZEROS.matcher(plain).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    /** For each key, its place among the others, or {@link #NONE}. Exact matches come first, and no place is given twice. */
    public static int[] match(List<Row> keys, List<Row> others) {
        int[] places = new int[keys.size()];
        Arrays.fill(places, NONE);
        BitSet taken = new BitSet();
        for (UnaryOperator<String> spelling : List.<UnaryOperator<String>>of(text -> text, KeySpelling::folded)) {
            Map<List<String>, Integer> free = new HashMap<>();
            IntStream.range(0, others.size())
                    .filter(i -> !taken.get(i))
                    .forEach(i -> free.putIfAbsent(spelled(others.get(i), spelling), i));
            for (int i = 0; i < places.length; i++) {
                Integer place = places[i] == NONE ? free.remove(spelled(keys.get(i), spelling)) : null;
                if (place != null) {
                    places[i] = place;
                    taken.set(place);
                }
            }
        }
        return places;
    }

    private static List<String> spelled(Row key, UnaryOperator<String> spelling) {
        return IntStream.range(0, key.size())
                .mapToObj(i -> spelling.apply(text(key, i)))
                .toList();
    }
}
