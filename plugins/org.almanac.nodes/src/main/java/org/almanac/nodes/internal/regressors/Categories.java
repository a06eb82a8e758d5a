package org.almanac.nodes.internal.regressors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.pooling.Evidence;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.NumberDetector;

/** The texts of a regressor, numbered from 0. The first is the base, with which the others are compared. */
public final class Categories {
    private static final int MOST = 50;
    private static final String NONE = "none";
    private static final Set<String> NO =
            Set.of("no", "0", "false", "nein", "keine", "non", "aucune", "ninguna", "não");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final List<String> labels;
    private final Map<String, Integer> codes = new HashMap<>();

    Categories(List<String> labels) {
        this.labels = List.copyOf(labels);
        for (int code = 0; code < labels.size(); code++) {
            codes.put(key(labels.get(code)), code);
        }
    }

    /** Empty where the cells are mostly numbers, so that a typing error among them is reported as one. */
    static Optional<Categories> find(Table table, int column) {
        Map<String, String> spellings = new TreeMap<>();
        Map<String, Long> counts = new HashMap<>();
        try (RowCursor rows = table.rows()) {
            while (rows.hasNext() && spellings.size() <= MOST) {
                Row row = rows.next();
                String cell = tidy(row.text(column));
                String key = key(cell);
                spellings.putIfAbsent(key, key.equals(NONE) ? NONE : cell);
                counts.merge(key, Evidence.occurrences(table.spec(), row, column), Long::sum);
            }
        }
        List<String> words =
                spellings.keySet().stream().filter(key -> !key.equals(NONE)).toList();
        if (2 * words.stream().filter(Categories::isNumber).count() >= words.size()) {
            return Optional.empty();
        } else if (spellings.size() > MOST) {
            throw new DataException("The regressor \""
                    + table.spec().column(column).name() + "\" has more than "
                    + MOST + " different texts, too many to learn an effect for each. Group them, or leave the column"
                    + " out.");
        }
        String base = spellings.containsKey(NONE)
                ? NONE
                : words.stream()
                        .max(Comparator.comparing(key -> counts.getOrDefault(key, 0L)))
                        .orElseThrow();
        List<String> labels = new ArrayList<>(List.of(spellings.getOrDefault(base, NONE)));
        spellings.remove(base);
        labels.addAll(spellings.values());
        return Optional.of(new Categories(labels));
    }

    private static boolean isNumber(String text) {
        NumberDetector detector = new NumberDetector();
        detector.accept(text);
        return detector.isNumeric();
    }

    private static String tidy(String cell) {
        return SPACES.matcher(Cells.clean(cell)).replaceAll(" ");
    }

    /** Case and spaces do not tell categories apart, and all ways of saying "no" are one. */
    private static String key(String cell) {
        String key = tidy(cell).toLowerCase(Locale.ROOT);
        return Cells.isMissing(key) || NO.contains(key) ? NONE : key;
    }

    public List<String> labels() {
        return labels;
    }

    /** NaN for a blank where no category means "none". */
    double code(Row row, int position, String column) {
        String cell = row.text(position);
        Integer code = codes.get(key(cell));
        if (code == null && !Cells.clean(cell).isEmpty()) {
            throw new DataException("The regressor \"" + column + "\" holds \"" + cell + "\", which never occurred in"
                    + " the past, so its effect is not known. Use the most similar of: " + String.join(", ", labels)
                    + ". Or learn again from data that has it.");
        }
        return code == null ? Double.NaN : code;
    }

    /** The commonest code of some rows. "None" counts only if there is no other: a week with a flyer is a flyer week. */
    public double commonest(double[] column, int from, int to) {
        int[] counts = new int[labels.size()];
        for (int row = from; row < to; row++) {
            if (!Double.isNaN(column[row])) {
                counts[(int) column[row]]++;
            }
        }
        int best = 0;
        for (int code = 1; code < counts.length; code++) {
            boolean replacesNone = best == 0 && counts[code] > 0 && codes.containsKey(NONE);
            best = replacesNone || counts[code] > counts[best] ? code : best;
        }
        return counts[best] == 0 ? Double.NaN : best;
    }
}
