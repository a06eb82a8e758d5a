package org.almanac.nodes.internal.override;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.internal.override.OverrideSettings.PlainPercent;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.DecimalMark;
import org.almanac.nodes.text.NumberDetector;
import org.almanac.nodes.time.Frequency;

/** Reads the number of an override. Where it could mean two things, the size of the forecast decides, or nothing does. */
final class ChangeText {
    private static final String UP = "\\+|plus|add|up|increase(?: by)?|raise(?: by)?";
    private static final String DOWN = "-|minus|less|subtract|down|decrease(?: by)?|reduce(?: by)?|cut(?: by)?";
    private static final Pattern CHANGE = Pattern.compile(
            "(?i)(?:(?<set>=|set(?: to)?)|(?<times>[x*×]))? ?(?:(?<up>" + UP + ")|(?<down>" + DOWN + "))? ?"
                    + "(?<digits>.*?\\d.*?) ?(?<scale>[km])? ?(?:(?<percent>%|pct|per ?cent)|(?<timesAfter>[x×])|units?|pcs)?(?<close>\\))? ?"
                    + "(?<each>each(?: period)?|per period|(?:per |each |a |/ ?)(?<unit>day|week|month|quarter|year))?");
    private static final Map<String, List<String>> FREQUENCIES = Map.of(
            "day",
            List.of("daily", "business days"),
            "week",
            List.of("weekly"),
            "month",
            List.of("monthly"),
            "quarter",
            List.of("quarterly"),
            "year",
            List.of("yearly"));
    private static final int LONGEST = 60;
    /** A forecast this many times the size of a number makes that number an unlikely thing to type. */
    private static final double FAR_LARGER = 20;
    /** A value without a sign below this share of the forecast may as well be a change whose plus was lost. */
    private static final double LEAST_LIKELY_SHARE = 0.3;
    /** From this percentage on, "90%" may mean 90% of the forecast. */
    private static final double LARGE_PERCENT = 50;
    /** Nobody types five times the forecast as a percentage, so a plain 5 is 5%. */
    private static final double SURELY_POINTS = 5;

    private final PlainPercent plainPercent;
    private final String frequency;
    private final NumberDetector marks = new NumberDetector();
    /** Among the percentages that have no per cent sign. */
    private final double largestPlain;

    private final boolean hasFractions;
    /** Whether the table has amounts to subtract but no plus, as after a spreadsheet has dropped them. */
    private final boolean lostSigns;

    ChangeText(List<TypedRow> rows, PlainPercent plainPercent, Frequency frequency) {
        this.plainPercent = plainPercent;
        this.frequency = frequency.describe();
        for (TypedRow row : rows) {
            parts(row).filter(parts -> !row.numeric()).ifPresent(parts -> marks.accept(digits(parts)));
        }
        lostSigns = rows.stream()
                        .anyMatch(row ->
                                row.kind() == Kind.UNSTATED && row.change().matches("-[^%]*"))
                && rows.stream().noneMatch(row -> row.change().startsWith("+"));
        List<Double> plainSizes = new ArrayList<>();
        for (TypedRow row : rows) {
            parts(row)
                    .filter(parts -> row.kind() == Kind.PERCENT && parts.group("percent") == null)
                    .flatMap(parts -> Outcome.of(() -> size(row, parts, 0)).value())
                    .filter(size -> size != 0)
                    .ifPresent(size -> plainSizes.add(Math.abs(size)));
        }
        largestPlain = plainSizes.stream().mapToDouble(size -> size).max().orElse(0);
        hasFractions = plainSizes.stream().anyMatch(size -> size < 1);
    }

    private static Optional<Matcher> parts(TypedRow row) {
        String text = Cells.narrow(row.change()).replaceAll("[−–—]", "-").replaceFirst("^'", "");
        Matcher parts = CHANGE.matcher(text);
        return text.length() <= LONGEST && parts.matches() ? Optional.of(parts) : Optional.empty();
    }

    private static String digits(Matcher parts) {
        return parts.group("digits") + Objects.requireNonNullElse(parts.group("close"), "");
    }

    /** Throws a {@link DataException} unless the cell has one likely meaning. */
    Change read(TypedRow row, Coverage covered) {
        Matcher parts = parts(row).orElseThrow(() -> unreadable(row));
        boolean each = parts.group("each") != null;
        String unit = parts.group("unit");
        if (unit != null
                && !FREQUENCIES
                        .getOrDefault(unit.toLowerCase(Locale.ROOT), List.of())
                        .contains(frequency)) {
            throw new DataException("\"" + row.change() + "\" is for each " + unit + ", but the forecast is "
                    + frequency + ". Give a row for each " + unit + ".");
        }
        boolean percent = parts.group("percent") != null;
        boolean set = parts.group("set") != null;
        boolean factor = parts.group("times") != null
                || parts.group("timesAfter") != null
                || (row.kind() == Kind.FACTOR && !set);
        double forecast = covered.size() / (each ? covered.periodCount() : 1);
        double number = size(row, parts, percent || factor || row.kind() == Kind.PERCENT ? 0 : forecast)
                * (parts.group("down") == null ? 1 : -1);
        boolean signed = parts.group("up") != null || parts.group("down") != null || number < 0;
        if (factor && !(percent && signed)) {
            BigDecimal points = BigDecimal.valueOf(number).movePointRight(percent ? 0 : 2);
            return new Change(
                    Kind.PERCENT, points.subtract(BigDecimal.valueOf(100)).doubleValue(), false, "");
        } else if (set && parts.group("up") == null) {
            return new Change(Kind.VALUE, percent ? number / 100 : number, each, "");
        } else if (percent) {
            return percentage(row, number, signed, covered);
        } else if (row.kind() == Kind.PERCENT) {
            return plainPercentage(row, number);
        }
        boolean adds = row.kind() == Kind.AMOUNT || (signed && (row.kind() == Kind.UNSTATED || number > 0));
        int periods = each ? 1 : covered.periodCount();
        refuseLostSigns(row, number, forecast, adds, periods);
        return new Change(
                adds ? Kind.AMOUNT : Kind.VALUE, number, each, doubt(row, number, forecast, adds, signed, periods));
    }

    /** @param forecast the size that makes 1,200 more than a thousand, if no other cell shows the decimal mark */
    private double size(TypedRow row, Matcher parts, double forecast) {
        String scale = Objects.requireNonNullElse(parts.group("scale"), "").toLowerCase(Locale.ROOT);
        List<Double> readings = (row.numeric() || digits(parts).matches("[^,]*\\d[eE][-+]?\\d+")
                        ? Stream.of(DecimalMark.POINT)
                        : Stream.of(DecimalMark.values()))
                .flatMap(mark -> Outcome.of(() -> mark.parse(digits(parts))).value().stream())
                .filter(Double::isFinite)
                .distinct()
                .sorted(Comparator.comparingDouble(Math::abs))
                .toList();
        if (readings.isEmpty() || digits(parts).contains("%")) {
            throw unreadable(row);
        }
        double number = readings.get(0);
        if (readings.size() > 1 && marks.isNumeric() && marks.mark().isPresent()) {
            number = marks.mark().get().parse(digits(parts));
        } else if (readings.size() > 1 && scale.isEmpty() && forecast > FAR_LARGER * Math.abs(number)) {
            number = readings.get(1);
        } else if (readings.size() > 1 && scale.isEmpty() && forecast > 0) {
            throw new DataException("\"" + row.change() + "\" could be " + plain(readings.get(0)) + " or "
                    + plain(readings.get(1)) + ". Write it without a mark for thousands, or with a fourth decimal.");
        }
        return BigDecimal.valueOf(number)
                .movePointRight(scale.isEmpty() ? 0 : scale.equals("k") ? 3 : 6)
                .doubleValue();
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static DataException unreadable(TypedRow row) {
        return new DataException(
                "\"" + row.change()
                        + "\" cannot be read as an override. Write 1200 for a new value, +50 for an amount, or +10% for a percentage.");
    }

    private static Change percentage(TypedRow row, double number, boolean signed, Coverage covered) {
        String doubt = "";
        if (!signed && row.kind() != Kind.PERCENT && covered.size() <= covered.cells() && covered.size() > 0) {
            doubt = "\"" + row.change()
                    + "\" was taken as a rise. If the forecast is itself a percentage, write \"set to " + row.change()
                    + "\".";
        } else if (!signed && number >= LARGE_PERCENT) {
            doubt = "\"" + row.change() + "\" was taken as a rise. For that share of the forecast, write x"
                    + plain(number / 100) + ".";
        } else if (number == 0) {
            doubt = "0% changes nothing. For no sales, write -100%.";
        }
        return new Change(Kind.PERCENT, number, false, doubt);
    }

    private Change plainPercentage(TypedRow row, double number) {
        double points = BigDecimal.valueOf(number).movePointRight(2).doubleValue();
        if (plainPercent != PlainPercent.AUTOMATIC || number == 0) {
            return new Change(Kind.PERCENT, plainPercent == PlainPercent.FRACTIONS ? points : number, false, "");
        }
        String settle = " Write it with a % sign, or set \"Percentages without a % sign\".";
        if (hasFractions && largestPlain <= 1) {
            return new Change(
                    Kind.PERCENT,
                    points,
                    false,
                    row.change() + " was taken as " + plain(points) + "%, as a spreadsheet passes it on." + settle);
        }
        boolean surelyPoints = largestPlain >= SURELY_POINTS || number < -1;
        if (Math.abs(number) < 1 || (!surelyPoints && (hasFractions || largestPlain <= 1))) {
            throw new DataException(
                    row.change() + " could be " + plain(number) + "% or " + plain(points) + "%." + settle);
        }
        return new Change(
                Kind.PERCENT,
                number,
                false,
                surelyPoints
                        ? ""
                        : row.change() + " was taken as " + plain(number) + "%, not as " + plain(points) + "%."
                                + settle);
    }

    /** A spreadsheet turns 10% into 0.1 and +50 into 50. */
    private static void refuseLostSigns(TypedRow row, double number, double forecast, boolean adds, int periods) {
        double size = Math.abs(number);
        boolean fraction = size < 2 && size != Math.rint(size);
        if (fraction && forecast > FAR_LARGER * Math.max(size, 0.5)) {
            throw new DataException(row.change() + " is tiny beside the forecast of " + Words.number(forecast)
                    + ", and may be a percentage from a spreadsheet. Put it in a column named percent, or write it as text, such as \"+10%\" or \"set to "
                    + row.change() + "\".");
        }
        if (row.kind() == Kind.UNSTATED && !adds && size > 0 && size < LEAST_LIKELY_SHARE * forecast / periods) {
            throw new DataException(row.change() + " could be the new value, or an amount to add to the forecast of "
                    + Words.number(forecast) + ". Write \"set to " + row.change() + "\" or \"add " + row.change()
                    + "\", or name the column value or amount.");
        }
    }

    private String doubt(TypedRow row, double number, double forecast, boolean adds, boolean signed, int periods) {
        double size = Math.abs(number);
        if (size > 0
                && size <= 1
                && (adds
                        ? size == 1 && forecast > FAR_LARGER && !row.change().startsWith("+")
                        : size < LEAST_LIKELY_SHARE * forecast && size != 1)) {
            return row.change() + " was not taken as a percentage. For one, write it with a % sign.";
        } else if (!adds && periods > 1 && number > 0 && number < forecast / Math.sqrt(periods)) {
            return row.change() + " was taken as the sum of " + periods + " periods. For each of them, write \""
                    + row.change() + " each\".";
        } else if (!adds
                && row.kind() == Kind.UNSTATED
                && number > 0
                && (lostSigns || number < 2 * LEAST_LIKELY_SHARE * forecast)) {
            return row.change() + " was taken as the new value. If it is to be added, write \"add " + row.change()
                    + "\".";
        } else if (adds && !signed && number > 0.7 * forecast && number < 1.5 * forecast) {
            return row.change() + " was added to the forecast. If it is the new value, write \"set to " + row.change()
                    + "\".";
        }
        return forecast > 0 && Math.abs(number) > FAR_LARGER / 2 * forecast
                ? "That is more than ten times the forecast."
                : "";
    }
}
