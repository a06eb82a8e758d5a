package org.almanac.nodes.internal.override;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.KeySpelling;
import org.almanac.nodes.text.EditDistance;

/** Finds the series that the key cells of an override mean. Totals are never among them: their members are. */
final class SeriesText {
    private static final Pattern ALL =
            Pattern.compile("(?i)|\\*|\\(?all\\)?|(grand )?total( \\(all( \\d+)?\\))?|alle|gesamt|tod[oa]s|tous");
    private static final Pattern LIST = Pattern.compile("[,;|+&]| and ");

    private final List<String> names;
    private final BitSet all = new BitSet();
    /** For each key, the series by the text of their cell. */
    private final List<Map<String, List<Integer>>> byText = new ArrayList<>();

    private final List<Map<String, List<String>>> textsByFolded = new ArrayList<>();

    SeriesText(ForecastTable forecasts) {
        names = forecasts.fields().keyNames();
        Arrays.stream(forecasts.bottom()).forEach(all::set);
        for (int k = 0; k < names.size(); k++) {
            int key = k;
            Map<String, List<Integer>> series = all.stream()
                    .boxed()
                    .collect(Collectors.groupingBy(
                            i -> KeySpelling.text(forecasts.key(i), key), LinkedHashMap::new, Collectors.toList()));
            byText.add(series);
            textsByFolded.add(series.keySet().stream().collect(Collectors.groupingBy(KeySpelling::folded)));
        }
    }

    static boolean meansAll(String cell) {
        return ALL.matcher(cell).matches();
    }

    boolean knows(int key, String cell) {
        return !texts(key, cell).isEmpty();
    }

    /** The cells of the forecasts that are spelled so, or nearly so. */
    private List<String> texts(int key, String cell) {
        return byText.get(key).containsKey(cell)
                ? List.of(cell)
                : textsByFolded.get(key).getOrDefault(KeySpelling.folded(cell), List.of());
    }

    /** What the planner should check; may be empty. */
    String note(List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(key -> !cells.get(key).isEmpty() && meansAll(cells.get(key)) && knows(key, cells.get(key)))
                .mapToObj(key -> "\"" + cells.get(key) + "\" is a " + names.get(key)
                        + " of its own. Leave the cell empty to mean all.")
                .findFirst()
                .orElse("");
    }

    /** Never none; throws a {@link DataException} that names the nearest match. */
    int[] select(List<String> cells) {
        BitSet series = (BitSet) all.clone();

        for (int key = 0; key < cells.size(); key++) {
            String cell = cells.get(key);
            if (cell.isEmpty() || (meansAll(cell) && !knows(key, cell))) {
                continue;
            }
            BitSet own = new BitSet();
            for (String part : knows(key, cell) ? List.of(cell) : parts(key, cell)) {
                Objects.requireNonNull(byText.get(key).get(text(key, part))).forEach(own::set);
            }
            series.and(own);
        }
        if (series.isEmpty()) {
            throw new DataException("No series is "
                    + cells.stream()
                            .filter(cell -> !meansAll(cell))
                            .map(cell -> "\"" + cell + "\"")
                            .collect(Collectors.joining(" and "))
                    + " at once.");
        }
        return series.stream().toArray();
    }

    /** Several values in one cell, if at least one of them is known. */
    private List<String> parts(int key, String cell) {
        List<String> parts = LIST.splitAsStream(cell)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        return parts.stream().anyMatch(part -> knows(key, part)) ? parts : List.of(cell);
    }

    private String text(int key, String cell) {
        List<String> texts = texts(key, cell);
        if (texts.size() > 1) {
            throw new DataException("The " + names.get(key) + " \"" + cell + "\" could be \"" + texts.get(0)
                    + "\" or \"" + texts.get(1) + "\". Spell it exactly.");
        }
        if (texts.isEmpty()) {
            throw new DataException("No " + names.get(key) + " is named \"" + cell + "\"." + hint(key, cell));
        }
        return texts.get(0);
    }

    private String hint(int key, String cell) {
        for (int other = 0; other < names.size(); other++) {
            if (knows(other, cell)) {
                return " That is a " + names.get(other) + "; move it to that column.";
            }
        }
        String wanted = KeySpelling.folded(cell);
        int least = Math.max(1, (wanted.length() + 1) / 3) + 1;
        String nearest = "";
        for (Map.Entry<String, List<String>> entry : textsByFolded.get(key).entrySet()) {
            String text = entry.getKey();
            boolean within =
                    Math.min(text.length(), wanted.length()) > 2 && (text.contains(wanted) || wanted.contains(text));
            int distance = Math.abs(text.length() - wanted.length()) > least
                    ? Integer.MAX_VALUE
                    : EditDistance.between(wanted, text);
            distance = within ? Math.min(distance, 1) : distance;
            String spelled = entry.getValue().get(0);
            if (distance < least || (distance == least && !nearest.isEmpty() && spelled.compareTo(nearest) < 0)) {
                least = distance;
                nearest = spelled;
            }
        }
        return nearest.isEmpty() ? "" : " Did you mean \"" + nearest + "\"?";
    }
}
