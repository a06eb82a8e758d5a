package org.almanac.nodes.text;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.jspecify.annotations.Nullable;

/** Decides what the numbers of a time column stand for, by their digits, their spacing and the column's name. */
final class NumericTimes {
    private static final List<Spelling> BY_DIGITS =
            List.of(Spelling.MINUTE_DIGITS, Spelling.HOUR_DIGITS, Spelling.DATE, Spelling.MONTH);
    /** With this share of valid dates, the others are typing errors and do not make the column an index. */
    private static final double NEARLY_ALL = 0.8;

    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");
    private static final Pattern FRACTIONAL = Pattern.compile("\\d{5,15}[.,]\\d{1,20}");

    private final String name;
    private final TimeFormat format;
    private final Map<Spelling, Trial> trials = new EnumMap<>(Spelling.class);
    private final double firstSerialDay;
    private boolean sawText;

    NumericTimes(String name, TimeFormat format) {
        this.name = name;
        this.format = format;
        this.firstSerialDay = ColumnNames.DATE.isIn(name) ? 10_000 : 25_569;
        for (Spelling spelling : Spelling.values()) {
            if (format.numeric().map(spelling::equals).orElse(true)) {
                trials.put(spelling, new Trial());
            }
        }
    }

    /** The number in a cell; text counts if it is whole, or has at least five digits before its decimals. */
    static @Nullable Number number(Object cell) {
        if (!(cell instanceof String text)) {
            return cell instanceof Number number ? number : null;
        } else if (WHOLE.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        return FRACTIONAL.matcher(text).matches() ? Double.valueOf(text.replace(',', '.')) : null;
    }

    void add(Object cell, long row) {
        Number number = number(cell);
        if (number == null && sawText) {
            return;
        }
        sawText |= number == null;
        trials.forEach((spelling, trial) ->
                trial.add(number != null && isPlausible(spelling, number) ? spelling.read(number) : null, cell, row));
    }

    private boolean isPlausible(Spelling spelling, Number number) {
        double value = number.doubleValue();
        return format.numeric().isPresent()
                || switch (spelling) {
                    case INDEX -> true;
                    case YEAR, DECIMAL_YEAR -> isYear(value);
                    case MONTH, WEEK -> isYear(value / 100);
                    case DATE -> isYear(value / 1e4);
                    case HOUR_DIGITS -> isYear(value / 1e6);
                    case MINUTE_DIGITS -> isYear(value / 1e8);
                    case SERIAL_DAY -> value >= firstSerialDay && value < 73_051;
                    case UNIX_SECONDS -> value >= 3e8 && value < 4.2e9;
                    case UNIX_MILLIS -> value >= 3e11 && value < 4.2e12;
                    case QUARTER -> ColumnNames.QUARTER.isIn(name) && isYear(value / 10);
                    case DATE_TIME, ZONED, FISCAL_YEAR, FISCAL_QUARTER, FISCAL_PERIOD, FISCAL_WEEK -> false;
                };
    }

    private static boolean isYear(double value) {
        return value >= 1600 && value < 2300;
    }

    Trial trial(Spelling spelling) {
        return Objects.requireNonNull(trials.get(spelling));
    }

    /** The best reading, whose trial may still have failed on some cell. */
    Spelling best() {
        return format.numeric().orElseGet(this::guess);
    }

    private Spelling guess() {
        Trial weeks = trial(Spelling.WEEK);
        if (weeks.shareRead() >= NEARLY_ALL
                && (ColumnNames.WEEK.isIn(name)
                        || (trial(Spelling.MONTH).shareRead() < NEARLY_ALL && weeks.readsAll()))) {
            return Spelling.WEEK;
        }
        for (Spelling spelling : BY_DIGITS) {
            if (trial(spelling).shareRead() >= NEARLY_ALL) {
                return spelling == Spelling.MONTH
                                && !trial(spelling).readsAll()
                                && weeks.readsAll()
                                && weeks.density() > 0.9
                        ? Spelling.WEEK
                        : spelling;
            }
        }
        // A column of dates is no index just because one of its day numbers is mistyped.
        if (ColumnNames.DATE.isIn(name) && trial(Spelling.SERIAL_DAY).shareRead() >= NEARLY_ALL) {
            return Spelling.SERIAL_DAY;
        }
        boolean counts = ColumnNames.INDEX.is(name) || ColumnNames.HOUR.is(name);
        boolean years = ColumnNames.YEAR.isIn(name) || ColumnNames.DATE.isIn(name) || ColumnNames.TIME.is(name);
        for (Spelling spelling : List.of(
                Spelling.QUARTER,
                Spelling.YEAR,
                Spelling.SERIAL_DAY,
                Spelling.UNIX_SECONDS,
                Spelling.UNIX_MILLIS,
                Spelling.INDEX,
                Spelling.DECIMAL_YEAR)) {
            boolean likely =
                    switch (spelling) {
                        case YEAR -> years;
                        case INDEX, DECIMAL_YEAR -> true;
                        default -> !counts || trial(spelling).isMonthly();
                    };
            if (likely && trial(spelling).readsAll()) {
                return spelling;
            }
        }
        return Spelling.INDEX;
    }

    static @Nullable Moment moment(Object cell, Spelling spelling) {
        Number number = number(cell);
        return number == null ? null : spelling.read(number);
    }
}
