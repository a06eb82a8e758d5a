package org.almanac.nodes.internal.calendar.holidays;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.text.EditDistance;

/** The names of countries and regions. Only a place that is not given by its code needs them. */
final class PlaceNames {
    private static final String PREFIX = "country.description.";
    private static final int MOST_SUGGESTIONS = 4;

    private record Name(String plain, String code) {}

    private static final Map<String, String> TITLES = new TreeMap<>();
    private static final List<Name> NAMES = new ArrayList<>();

    static {
        for (String language : List.of("", "_de", "_fr", "_nl", "_pt", "_sv")) {
            Properties names = Resources.properties("/descriptions/country_descriptions" + language + ".properties");
            for (String key : names.stringPropertyNames()) {
                add(key.substring(PREFIX.length()).toUpperCase(Locale.ROOT).replace('.', '-'), names.getProperty(key));
            }
        }
        for (String code : Locale.getISOCountries()) {
            Locale country = new Locale.Builder().setRegion(code).build();
            TITLES.put(code, country.getDisplayCountry(Locale.ENGLISH));
            add(code, country.getDisplayCountry(Locale.ENGLISH));
            add(code, country.getDisplayCountry(Locale.forLanguageTag("es")));
            add(code, country.getISO3Country());
        }
        Properties others = Resources.properties("other-names.properties");
        for (String code : others.stringPropertyNames()) {
            Stream.of(others.getProperty(code).split(",", -1)).forEach(name -> add(code, name));
        }
    }

    private PlaceNames() {}

    private static void add(String code, String name) {
        TITLES.putIfAbsent(code, name.strip());
        NAMES.add(new Name(plain(name), code));
    }

    private static String plain(String text) {
        StringBuilder letters = new StringBuilder();
        Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letters::appendCodePoint);
        return letters.toString();
    }

    /** A country outranks a region of the same name; two regions leave it open. */
    static Optional<String> codeOf(String text) {
        List<String> codes = codesNamed(text);
        int depth = codes.stream().mapToInt(PlaceNames::depth).min().orElse(0);
        List<String> widest =
                codes.stream().filter(code -> depth(code) == depth).toList();
        return widest.size() == 1 ? Optional.of(widest.get(0)) : Optional.empty();
    }

    private static int depth(String code) {
        return code.split("-", -1).length;
    }

    private static List<String> codesNamed(String text) {
        String wanted = plain(text);
        return NAMES.stream()
                .filter(name -> name.plain().equals(wanted))
                .map(Name::code)
                .distinct()
                .sorted()
                .toList();
    }

    static String whyUnknown(String text) {
        String upper = text.toUpperCase(Locale.ROOT).replace('_', '-');
        String country = TITLES.containsKey(upper) ? upper : codeOf(text).orElse(upper.split("-", -1)[0]);
        if (TITLES.containsKey(country) && Jollyday.of(country).isEmpty() && !Place.ADDED_COUNTRIES.contains(country)) {
            return "Almanac has no holidays for " + titled(country) + ". List them in an events table.";
        }
        if (TITLES.containsKey(country)) {
            String regions = TITLES.keySet().stream()
                    .filter(code -> code.startsWith(country + "-") && depth(code) == 2)
                    .filter(code -> Jollyday.of(code).isPresent())
                    .collect(Collectors.joining(", "));
            return "\"" + text + "\" is no known region of " + TITLES.get(country) + ". Give " + country
                    + (regions.isEmpty() ? "." : ", or one of " + regions + ".");
        }
        String near = near(text).map(PlaceNames::titled).collect(Collectors.joining(" or "));
        return "\"" + text + "\" "
                + (codesNamed(text).size() > 1 ? "names several places." : "is no known country or region.")
                + (near.isEmpty() ? "" : " Did you mean " + near + "?")
                + " Give a name or a code, such as Germany, DE or DE-BY.";
    }

    private static String titled(String code) {
        return TITLES.get(code) + " (" + code + ")";
    }

    private static Stream<String> near(String text) {
        String wanted = plain(text);
        Map<String, Integer> distances = new TreeMap<>();
        for (Name name : NAMES) {
            boolean starts = wanted.length() > 1 && name.plain().startsWith(wanted) && depth(name.code()) == 1;
            int distance = EditDistance.between(wanted, name.plain());
            distances.merge(name.code(), starts ? Math.min(1, distance) : distance, Math::min);
        }
        int least = distances.values().stream().min(Integer::compare).orElseThrow();
        return distances.entrySet().stream()
                .filter(entry -> entry.getValue() == least && least <= (wanted.length() + 1) / 3)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(PlaceNames::depth))
                .limit(MOST_SUGGESTIONS);
    }
}
