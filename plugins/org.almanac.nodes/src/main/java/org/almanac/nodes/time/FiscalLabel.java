package org.almanac.nodes.time;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.core.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A period of a fiscal year, such as FY2024 P03. A label does not say on which dates it falls, so period n stands as
 * the nth day of its year.
 */
@Internal
public record FiscalLabel(Spelling spelling, Moment moment) {
    private static final String GAP = "[-/ ._']*";
    private static final String YEAR = "(?<fiscal>(?:fy|fiscal(?: year)?|gj)" + GAP + ")?(?<year>\\d{4}|\\d\\d)"
            + "(?:[-/](?<end>\\d{4}|\\d\\d))?";
    private static final String PART =
            "(?<unit>f?p|per|period[eo]?|f?m|f?q|f?w|wk|week)" + GAP + "(?<number>\\d{1,3})(?!\\d)";
    private static final Pattern YEAR_FIRST = Pattern.compile(YEAR + "(?:" + GAP + PART + ")?");
    private static final Pattern YEAR_LAST = Pattern.compile(PART + GAP + YEAR);
    private static final int FIRST_SHORT_YEAR = 1940;
    private static final int MOST_PERIODS = 27;

    /** A year such as 2023/24 is named by its start. Null unless the text is marked as fiscal by FY, P or such a year. */
    public static @Nullable FiscalLabel of(String cell) {
        String text = cell.strip().toLowerCase(Locale.ROOT);
        Matcher label = YEAR_FIRST.matcher(text);
        if (!label.matches()) {
            label = YEAR_LAST.matcher(text);
            if (!label.matches()) {
                return null;
            }
        }
        String unit = label.group("unit");
        String end = label.group("end");
        boolean whole = label.group("year").length() == 4;
        int year = Integer.parseInt(label.group("year"));
        year = whole ? year : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
        boolean marked =
                label.group("fiscal") != null || (unit != null && unit.contains("p")) || (whole && end != null);
        if (!marked || (end != null && !Integer.toString(year + 1).endsWith(end))) {
            return null;
        }
        return of(year, unit, unit == null ? 1 : Integer.parseInt(label.group("number")));
    }

    private static @Nullable FiscalLabel of(int year, @Nullable String unit, int number) {
        Spelling spelling = unit == null
                ? Spelling.FISCAL_YEAR
                : unit.contains("q")
                        ? Spelling.FISCAL_QUARTER
                        : unit.contains("w") ? Spelling.FISCAL_WEEK : Spelling.FISCAL_PERIOD;
        int most = spelling == Spelling.FISCAL_QUARTER ? 4 : spelling == Spelling.FISCAL_WEEK ? 53 : MOST_PERIODS;
        return number >= 1 && number <= most
                ? new FiscalLabel(spelling, Moment.of(LocalDate.ofYearDay(year, number)))
                : null;
    }

    String text() {
        LocalDate date = moment.date();
        String number = (date.getDayOfYear() < 10 ? "0" : "") + date.getDayOfYear();
        return "FY" + date.getYear()
                + switch (spelling) {
                    case FISCAL_QUARTER -> " Q" + date.getDayOfYear();
                    case FISCAL_PERIOD -> " P" + number;
                    case FISCAL_WEEK -> " W" + number;
                    default -> "";
                };
    }
}
