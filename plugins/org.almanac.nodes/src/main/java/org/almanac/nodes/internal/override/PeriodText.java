package org.almanac.nodes.internal.override;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.PeriodGrid;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.TimeReading;
import org.almanac.nodes.time.FiscalLabel;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;

/** Reads the period of an override: a day, week, month, quarter, half or year, with or without its year, or a range. */
final class PeriodText {
    private static final Pattern ALL =
            Pattern.compile("|\\*|\\(?all\\)?( \\w+)?|total|always|(whole )?horizon|alle|todos");
    private static final Pattern FROM = Pattern.compile(
            "(?:from|since|starting|as of|ab|desde|>=) ?(.+?)(?: on(?:wards?)?)?|(.+?) ?(?: on(?:wards?)?| and later|\\+|\\.\\.+|[-–])");
    private static final Pattern UNTIL = Pattern.compile("(?:until|till|through|up to|to|bis|hasta|<=|\\.\\.+) ?(.+)");
    private static final Pattern BETWEEN =
            Pattern.compile(" (?:to|until|till|through|thru|bis|a|au|à|hasta) |\\.\\.+|[-–—…:]");
    private static final Pattern HALF =
            Pattern.compile("(?:(\\d{4})[- /]?)?(?:h([12])|([12])h)(?:[- /']?(\\d{4}|\\d\\d))?");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(?<![\\d/.-])(\\d\\d?)([/.-])(\\d\\d?)\\2\\d\\d");
    private static final long LONGEST_YEAR = 366 * Moment.DAY;
    private static final int MONTHS = 12;

    /** @param fits whether it is made of whole periods of the forecast, or is the label of one */
    private record Reading(Span span, boolean fits, boolean isDay, boolean lacksYear) {}

    private final PeriodGrid grid;
    private final NavigableSet<Period> periods;
    private final String format;
    private final Map<String, Outcome<Span>> known = new HashMap<>();

    /** @param cells all that will be read, of which one may show whether the day or the month comes first */
    PeriodText(ForecastTable forecasts, List<String> cells) {
        grid = forecasts.grid();
        periods = forecasts.periods();
        String given = forecasts.fields().source().timeFormat().strip();
        format = given.isEmpty() ? order(cells) : given;
    }

    private static String order(List<String> cells) {
        Set<String> orders = new HashSet<>();
        cells.stream().flatMap(cell -> DAY_AND_MONTH.matcher(cell).results()).forEach(date -> {
            if (Integer.parseInt(date.group(3)) > MONTHS) {
                orders.add("month-first");
            } else if (Integer.parseInt(date.group(1)) > MONTHS || date.group(2).equals(".")) {
                orders.add("day-first");
            }
        });
        return orders.size() == 1 ? orders.iterator().next() : "";
    }

    /** Throws a {@link DataException} unless the text has one meaning. */
    Span read(String cell) {
        Outcome<Span> outcome = known.computeIfAbsent(cell, unseen -> Outcome.of(() -> parse(cell)));
        return outcome.value().orElseThrow(() -> new DataException(outcome.problem()));
    }

    private Span parse(String cell) {
        String text = Cells.narrow(cell).toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
        if (ALL.matcher(text).matches()) {
            return Span.ALWAYS;
        }
        // A zone's name keeps its case.
        List<Reading> single = readings(cell.contains("[") ? cell : text);
        if (!single.isEmpty()
                && !FROM.matcher(text).matches()
                && !UNTIL.matcher(text).matches()) {
            return choose(
                    cell,
                    single.stream().map(reading -> whole(cell, reading)).toList(),
                    single.get(0).lacksYear());
        }
        Optional<Span> range = range(cell, text.replaceFirst("^(from|between|von|de|du) ", ""));
        if (range.isPresent()) {
            return range.get();
        }
        Matcher from = FROM.matcher(text);
        Matcher until = UNTIL.matcher(text);
        boolean starts = from.matches();
        List<Reading> edge = starts
                ? readings(Objects.requireNonNullElse(from.group(1), from.group(2)))
                : until.matches() ? readings(until.group(1)) : List.of();
        if (edge.isEmpty()) {
            String example = periods.first().text();
            throw new DataException("The period \"" + cell + "\" cannot be read. Write it like " + example
                    + (periods.size() > 1
                            ? " or \"" + example + " to " + periods.last().text() + "\""
                            : "") + ", or leave it empty for all periods.");
        }
        Span span = choose(
                cell, edge.stream().map(Reading::span).toList(), edge.get(0).lacksYear());
        return new Span(starts ? span.from() : Long.MIN_VALUE, starts ? Long.MAX_VALUE : span.to(), span.doubt());
    }

    private Optional<Span> range(String cell, String text) {
        Matcher between = BETWEEN.matcher(text);
        while (between.find()) {
            List<Reading> firsts = readings(text.substring(0, between.start()).strip());
            List<Reading> lasts = readings(text.substring(between.end()).strip());
            if (firsts.isEmpty() || lasts.isEmpty()) {
                continue;
            }
            boolean lacksYear = firsts.get(0).lacksYear() || lasts.get(0).lacksYear();
            List<Span> spans = new ArrayList<>();
            for (Reading first : firsts) {
                for (Reading last : lasts) {
                    long length = last.span().to() - first.span().from();
                    if (first.span().from() <= last.span().from()
                            && (length <= LONGEST_YEAR || !(first.lacksYear() || last.lacksYear()))) {
                        spans.add(new Span(first.span().from(), last.span().to(), ""));
                    }
                }
            }
            if (spans.isEmpty()) {
                throw new DataException("The period \"" + cell + "\" ends before it starts.");
            }
            return Optional.of(choose(cell, spans, lacksYear));
        }
        return Optional.empty();
    }

    /** A day within a longer period stands for all of it; a month within a quarter is refused. */
    private Span whole(String cell, Reading reading) {
        Span span = reading.span();
        if (reading.fits()) {
            return span;
        }
        if (!reading.isDay()) {
            throw new DataException("The period \"" + cell + "\" is only a part of one of the forecast's, which is "
                    + grid.frequency().describe() + ". Write it like "
                    + periods.first().text() + ".");
        }
        return holding(span.from())
                .map(period -> new Span(
                        period.start(),
                        period.end(),
                        "\"" + cell + "\" was taken as the whole period " + period.text() + "."))
                .orElse(span);
    }

    private Optional<Period> holding(long clock) {
        return periods.stream()
                .filter(period -> period.start() <= clock && clock < period.end())
                .findFirst();
    }

    /** The one span that meets the forecast. If none does, any, which then matches nothing. */
    private Span choose(String cell, List<Span> spans, boolean lacksYear) {
        Map<String, Span> met = new LinkedHashMap<>();
        for (Span span : spans) {
            List<Period> held = periods.stream().filter(span::holds).toList();
            if (!held.isEmpty()) {
                met.putIfAbsent(held.get(0).upTo(held.get(held.size() - 1)), span);
            }
        }
        if (met.size() > 1) {
            throw new DataException("The period \"" + cell + "\" could be " + String.join(" or ", met.keySet())
                    + ". Write it " + (lacksYear ? "with its year." : "like that."));
        }
        return met.entrySet().stream()
                .findFirst()
                .map(only -> lacksYear || spans.size() == 1
                        ? only.getValue()
                        : only.getValue()
                                .doubting("\"" + cell + "\" can be read in two ways, and was taken as " + only.getKey()
                                        + ", which has a forecast."))
                .orElse(spans.get(0));
    }

    /** Those that fit the forecast's periods, if any do: on a monthly forecast, Mar-26 is a month and not a day. */
    private List<Reading> readings(String text) {
        if (text.isEmpty()) {
            return List.of();
        }
        if (text.matches("-?\\d{1,18}")) {
            return numbered(Long.parseLong(text));
        }
        List<Reading> all = new ArrayList<>(dated(text, false));
        if (grid.spelling() != Spelling.INDEX && !text.matches(".*\\d{4}.*")) {
            for (int year = periods.first().label().date().getYear() - 1;
                    year <= periods.last().label().date().getYear() + 1;
                    year++) {
                all.addAll(dated(text + " " + year, true));
            }
        }
        List<Reading> fitting = all.stream().filter(Reading::fits).toList();
        List<Reading> likely = fitting.isEmpty() ? all : fitting;
        // 14 Feb is hardly February 2014.
        List<Reading> near = likely.stream()
                .filter(reading ->
                        Math.abs(reading.span().from() - periods.first().anchor()) < 3 * LONGEST_YEAR)
                .toList();
        return near.isEmpty() || likely.stream().allMatch(Reading::lacksYear) ? likely : near;
    }

    private List<Reading> numbered(long number) {
        Spelling own = grid.spelling();
        if (own == Spelling.INDEX) {
            return List.of(new Reading(new Span(number, number + 1, ""), true, false, false));
        }
        Spelling spelling =
                switch (Long.toString(number).length()) {
                    case 4 -> Spelling.YEAR;
                    case 5 -> own == Spelling.QUARTER ? own : Spelling.SERIAL_DAY;
                    case 6 -> own == Spelling.WEEK ? own : Spelling.MONTH;
                    case 8 -> Spelling.DATE;
                    default -> own;
                };
        Moment start = number < 1000 ? null : spelling.read(number);
        if (own.isFiscal()) {
            return spelling == Spelling.YEAR ? dated("FY" + number, false) : List.of();
        }
        return start == null ? List.of() : List.of(reading(spelling, start, false));
    }

    private List<Reading> dated(String text, boolean lacksYear) {
        if (grid.spelling() == Spelling.INDEX) {
            return List.of();
        }
        if (grid.spelling().isFiscal()) {
            return fiscal(text, lacksYear);
        }
        Matcher half = HALF.matcher(text);
        if (half.matches() && (half.group(1) == null) != (half.group(4) == null)) {
            int year = Integer.parseInt(Objects.requireNonNullElse(half.group(1), half.group(4)));
            LocalDate first = LocalDate.of(
                    year < 100 ? 2000 + year : year,
                    Objects.requireNonNullElse(half.group(2), half.group(3)).equals("1") ? 1 : 7,
                    1);
            return List.of(longer(first, first.plusMonths(6), lacksYear));
        }
        return TimeReading.of(text, format).stream()
                .map(time -> reading(time.spelling(), time.start(), lacksYear))
                .toList();
    }

    /** A label stands as the nth day of its year, so a fiscal year is the calendar year of those days. */
    private List<Reading> fiscal(String text, boolean lacksYear) {
        FiscalLabel label = Optional.ofNullable(FiscalLabel.of(text))
                .orElseGet(() -> FiscalLabel.of(text.replaceFirst("(\\d{4})", "FY$1")));
        if (label == null || (label.spelling() != grid.spelling() && label.spelling() != Spelling.FISCAL_YEAR)) {
            return List.of();
        }
        LocalDate first = label.moment().date();
        LocalDate after = label.spelling() == Spelling.FISCAL_YEAR ? first.plusYears(1) : first.plusDays(1);
        return List.of(
                new Reading(new Span(Moment.of(first).clock(), Moment.of(after).clock(), ""), true, false, lacksYear));
    }

    private Reading reading(Spelling spelling, Moment start, boolean lacksYear) {
        LocalDate date = start.date();
        return switch (spelling) {
            case YEAR -> longer(date, date.plusYears(1), lacksYear);
            case QUARTER -> longer(date, date.plusMonths(3), lacksYear);
            case MONTH, DECIMAL_YEAR -> longer(date, date.plusMonths(1), lacksYear);
            case WEEK -> longer(date, date.plusWeeks(1), lacksYear);
            default -> {
                boolean exact = !grid.frequency().isWholeDays()
                        && spelling != Spelling.DATE
                        && (spelling != Spelling.SERIAL_DAY || start.millisOfDay() > 0);
                yield exact
                        ? new Reading(new Span(start.clock(), start.clock() + 1, ""), true, false, lacksYear)
                        : day(Moment.of(date), lacksYear);
            }
        };
    }

    private Reading day(Moment day, boolean lacksYear) {
        Span own = new Span(day.clock(), day.clock() + Moment.DAY, "");
        if (!grid.spansDays() || !grid.isLabel(day)) {
            return new Reading(own, !grid.spansDays(), true, lacksYear);
        }
        Period period = periods.stream()
                .filter(known -> known.label().epochDay() == day.epochDay())
                .findFirst()
                .or(() -> holding(day.clock()))
                .orElseGet(() -> grid.of(day));
        return new Reading(new Span(period.start(), period.end(), ""), true, true, lacksYear);
    }

    private Reading longer(LocalDate first, LocalDate after, boolean lacksYear) {
        Span span = new Span(Moment.of(first).clock(), Moment.of(after).clock(), "");
        if (span.to() - span.from() > 0.7 * grid.frequency().length()) {
            return new Reading(span, true, false, lacksYear);
        }
        // Quarters that start in other months are labelled by their first month.
        Optional<Period> labelled = periods.stream()
                .filter(period ->
                        grid.spelling() == Spelling.MONTH && period.label().clock() == span.from())
                .findFirst();
        return new Reading(
                labelled.map(period -> new Span(period.start(), period.end(), ""))
                        .orElse(span),
                labelled.isPresent(),
                false,
                lacksYear);
    }
}
