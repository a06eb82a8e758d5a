package org.almanac.nodes.text;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.time.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The "Time format" setting: empty, a keyword, or a pattern. Cells that do not fit a pattern are still read in the
 * usual spellings, with the pattern's order of day and month.
 */
final class TimeFormat {
    static final String SETTING = "\"Time format\"";

    private static final Map<String, Spelling> NUMERIC = Map.of(
            "index", Spelling.INDEX,
            "excel", Spelling.SERIAL_DAY,
            "unix", Spelling.UNIX_SECONDS,
            "yyyy", Spelling.YEAR,
            "yyyyq", Spelling.QUARTER,
            "yyyymm", Spelling.MONTH,
            "yyyyww", Spelling.WEEK,
            "yyyymmdd", Spelling.DATE,
            "yyyymmddhh", Spelling.HOUR_DIGITS,
            "yyyymmddhhmm", Spelling.MINUTE_DIGITS);
    private static final Map<String, FieldOrder> ORDERS = Map.of(
            "day-first", FieldOrder.DAY_FIRST,
            "month-first", FieldOrder.MONTH_FIRST,
            "year-first", FieldOrder.YEAR_FIRST);
    private static final Pattern PART = Pattern.compile("'([^']*)'|([a-zA-Z])\\2*|.");

    private final String keyword;
    private final List<Character> fields = new ArrayList<>();
    private final Pattern pattern;

    TimeFormat(String setting) {
        keyword = setting.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
        boolean isPattern = !keyword.isEmpty() && !ORDERS.containsKey(keyword) && !keyword.matches("index|excel|unix");
        pattern = Pattern.compile(isPattern ? regex(setting.strip()) : "", Pattern.CASE_INSENSITIVE);
        if (isPattern && !(fields.contains('y') && setting.matches("(?s).*(yy|YY|uu|%[yY]).*"))) {
            throw new SettingException("The setting " + SETTING + " cannot be \"" + setting + "\". Give day-first,"
                    + " month-first, year-first, excel, unix, index, or a pattern with a year, such as dd/MM/yyyy.");
        }
    }

    /** People write DD/MM/YYYY, dd/mm/yyyy and %d/%m/%Y alike, so an m is a minute only after an hour. */
    private String regex(String setting) {
        StringBuilder regex = new StringBuilder();
        Matcher part = PART.matcher(
                setting.replace("%Y", "yyyy").replaceAll("%[bB]", "MMM").replaceAll("%([a-zA-Z])", "$1$1"));
        while (part.find()) {
            char letter =
                    part.group().toLowerCase(Locale.ROOT).replace('u', 'y').charAt(0);
            if (part.group(2) == null || "yqmwdhs".indexOf(letter) < 0) {
                regex.append(Pattern.quote(part.group(1) == null ? part.group() : part.group(1)));
                continue;
            }
            int width = part.group().length();
            fields.add(letter == 'm' && fields.contains('h') ? 'i' : letter);
            regex.append(letter == 'y' && width != 2 ? "(\\d{4})" : letter == 'y' ? "(\\d\\d)" : "")
                    .append(letter == 'y' ? "" : width > 2 && letter == 'm' ? "(\\p{L}+)\\.?" : "(\\d\\d?)");
        }
        return regex.toString();
    }

    boolean isGiven() {
        return !keyword.isEmpty();
    }

    /** How numbers are meant, if the setting says. */
    Optional<Spelling> numeric() {
        return Optional.ofNullable(NUMERIC.get(keyword));
    }

    boolean isPattern() {
        return !fields.isEmpty();
    }

    List<FieldOrder> orders() {
        if (!fields.contains('d')) {
            return ORDERS.containsKey(keyword) ? List.of(ORDERS.get(keyword)) : List.of(FieldOrder.values());
        } else if (fields.get(0) == 'y') {
            return List.of(FieldOrder.YEAR_FIRST);
        }
        return List.of(fields.indexOf('d') < fields.indexOf('m') ? FieldOrder.DAY_FIRST : FieldOrder.MONTH_FIRST);
    }

    /** Null if neither the pattern nor any usual spelling fits. */
    @Nullable
    TimeText read(String cell) {
        Matcher match = pattern.matcher(cell);
        if (!isPattern() || !match.matches()) {
            return TimeText.of(cell);
        }
        String shape = "Y";
        List<Integer> numbers = new ArrayList<>(List.of(field(match, 'y')));
        for (char field : "qwmd".toCharArray()) {
            if (fields.contains(field)) {
                shape += field == 'q' ? "Qn" : field == 'w' ? "Wn" : "n";
                numbers.add(field(match, field));
            }
        }
        try {
            long millis = fields.contains('h')
                    ? TimeText.millis(field(match, 'h'), field(match, 'i'), field(match, 's'))
                    : TimeText.NO_TIME;
            int yearWidth = match.group(fields.indexOf('y') + 1).length();
            return new TimeText(new DateText(shape, numbers, List.of(yearWidth)), millis, null, null);
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }

    private int field(Matcher match, char field) {
        String text = fields.contains(field) ? match.group(fields.indexOf(field) + 1) : "0";
        return Character.isDigit(text.charAt(0)) ? Integer.parseInt(text) : MonthNames.number(ColumnNames.plain(text));
    }
}
