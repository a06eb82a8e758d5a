package org.almanac.nodes.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.nodes.time.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A date, week, month, quarter or year in any usual spelling, taken apart.
 *
 * @param shape a letter for each part: Y for four digits, n for one or two, N for a month's name, and Q, W or M for
 *     the word that marks a quarter, a week or a month
 * @param numbers the parts that are not such words
 */
record DateText(String shape, List<Integer> numbers, List<Integer> widths) {
    private static final int FIRST_SHORT_YEAR = 1940;
    private static final Pattern PART = Pattern.compile("\\G[-/., _'º°]*(?:(\\d+)|([a-z]+)|$)");
    private static final Pattern EAST_ASIAN_UNIT = Pattern.compile("[年月日년월일]");
    private static final Set<String> QUARTER = Set.of("q", "qtr", "quarter", "quartal", "t", "trim", "trimestre");
    private static final Set<String> WEEK = Set.of("w", "wk", "week", "cw", "kw", "woche", "semana", "semaine");
    private static final Pattern FILLER = Pattern.compile("de|del|of|st|nd|rd|th|er|feira"
            + "|(?:mon|tues?|wed|wednes|thu|thurs?|fri|sat|satur|sun)(?:day)?"
            + "|lun(?:es)?|martes|mie(?:rcoles)?|jue(?:ves)?|vie(?:rnes)?|sab(?:ado)?|dom(?:ingo)?"
            + "|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|mo|di|mi|do|fr|sa|so"
            + "|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche");

    /** Null if the text has a part that no date has. */
    static @Nullable DateText of(String text) {
        StringBuilder shape = new StringBuilder();
        List<Integer> numbers = new ArrayList<>();
        List<Integer> widths = new ArrayList<>();
        Matcher part =
                PART.matcher(ColumnNames.plain(EAST_ASIAN_UNIT.matcher(text).replaceAll(" ")));
        while (part.find()) {
            String digits = part.group(1);
            String word = part.group(2);
            if (digits != null) {
                if (digits.length() > 8) {
                    return null;
                }
                shape.append("?nn?Y???8".charAt(digits.length()));
                numbers.add(Integer.valueOf(digits));
                widths.add(digits.length());
            } else if (word == null) {
                // The Spanish Tuesday is cut short like March.
                return shape.toString().matches("N(nNY|nnY)") && numbers.get(0) == 3
                        ? new DateText(shape.substring(1), numbers.subList(1, 4), widths.subList(1, 4))
                        : new DateText(shape.toString(), numbers, widths);
            } else if (MonthNames.number(word) > 0) {
                shape.append('N');
                numbers.add(MonthNames.number(word));
                widths.add(0);
            } else if (!FILLER.matcher(word).matches()) {
                shape.append(QUARTER.contains(word) ? 'Q' : WEEK.contains(word) ? 'W' : word.equals("m") ? 'M' : '?');
            }
        }
        return null;
    }

    static int fullYear(int year, int width) {
        return width == 2 ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100) : year;
    }

    Spelling spelling() {
        if (numbers.size() == 2) {
            return shape.contains("Q") ? Spelling.QUARTER : shape.contains("W") ? Spelling.WEEK : Spelling.MONTH;
        }
        return shape.equals("Y") ? Spelling.YEAR : Spelling.DATE;
    }

    /** Whether it is like "Jan 05", where the number may be a day just as well as a year. */
    boolean mayLackYear() {
        return shape.equals("Nn") || shape.equals("nN");
    }

    /** The first day of the period; null if there is none under this order. */
    @Nullable
    LocalDate date(FieldOrder order) {
        try {
            return switch (shape) {
                case "Y" -> LocalDate.of(year(0), 1, 1);
                case "8" -> LocalDate.of(number(0) / 10_000, number(0) / 100 % 100, number(0) % 100);
                case "Yn", "YN", "YMn", "nN" -> LocalDate.of(year(0), number(1), 1);
                case "nY", "NY", "MnY", "Nn" -> LocalDate.of(year(1), number(0), 1);
                case "YQn", "YnQ" -> quarter(0, 1);
                case "QnY", "nQY", "Qnn" -> quarter(1, 0);
                case "nQn" -> widths.get(0) == 2 ? quarter(0, 1) : quarter(1, 0);
                case "YWn" -> Spelling.week(year(0), number(1));
                case "WnY" -> Spelling.week(year(1), number(0));
                case "YWnn" ->
                    number(2) >= 1 && number(2) <= 7
                            ? Spelling.monday(year(0), number(1)).plusDays(number(2) - 1L)
                            : null;
                case "Ynn", "YNn" -> day(0, 1, 2);
                case "nNY" -> day(2, 1, 0);
                case "NnY", "Nnn" -> day(2, 0, 1);
                case "nNn" -> order == FieldOrder.YEAR_FIRST ? day(0, 1, 2) : day(2, 1, 0);
                case "nnY", "nnn" ->
                    switch (order) {
                        case DAY_FIRST -> day(2, 1, 0);
                        case MONTH_FIRST -> day(2, 0, 1);
                        case YEAR_FIRST -> day(0, 1, 2);
                    };
                default -> null;
            };
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }

    private LocalDate day(int year, int month, int day) {
        return LocalDate.of(year(year), number(month), number(day));
    }

    private LocalDate quarter(int year, int quarter) {
        return LocalDate.of(year(year), 3 * number(quarter) - 2, 1);
    }

    private int number(int position) {
        return numbers.get(position);
    }

    private int year(int position) {
        if (widths.get(position) < 2) {
            throw new DateTimeException("A year has two or four digits");
        }
        return fullYear(number(position), widths.get(position));
    }
}
