package org.almanac.nodes.settings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Converts what hosts hold into the Java types of a settings record. */
final class SettingValues {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

    private SettingValues() {}

    static Object plain(SettingField field, Object given) {
        String text = given.toString();
        return switch (field.type()) {
            case BOOLEAN -> flag(field, text.strip());
            case INT -> wholeNumber(field, text.strip());
            case DOUBLE ->
                given instanceof Double number && Double.isFinite(number) ? number : number(field, text.strip());
            case CHOICE -> choice(field, text.strip());
            case COLUMNS ->
                given instanceof List<?> list
                        ? list.stream().map(String::valueOf).toList()
                        : split(text, ",");
            case TEXT, COLUMN, NUMBERS, WHOLE_NUMBERS, OPTIONAL_DOUBLE, OPTIONAL_INT -> text;
        };
    }

    static Object typed(SettingField field, Object plain, Class<?> javaType) {
        String text = plain.toString().strip();
        return switch (field.type()) {
            case BOOLEAN, TEXT, COLUMN, COLUMNS -> plain;
            case INT -> inRange(field, (Integer) plain);
            case DOUBLE -> inRange(field, (Double) plain);
            case CHOICE ->
                Arrays.stream(javaType.getEnumConstants())
                        .filter(constant -> ((Enum<?>) constant).name().equals(text))
                        .findFirst()
                        .orElseThrow();
            case NUMBERS ->
                split(text, "[,;\\s]").stream()
                        .map(item -> inRange(field, number(field, item)))
                        .toList();
            case WHOLE_NUMBERS ->
                split(text, "[,;\\s]").stream()
                        .map(item -> inRange(field, wholeNumber(field, item)))
                        .toList();
            case OPTIONAL_DOUBLE ->
                text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(inRange(field, number(field, text)));
            case OPTIONAL_INT ->
                text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(inRange(field, wholeNumber(field, text)));
        };
    }

    private static List<String> split(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static boolean flag(SettingField field, String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw refusal(field, text, "Give true or false.");
        }
        return Boolean.parseBoolean(text);
    }

    private static double number(SettingField field, String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw refusal(field, text, "Give a number, with a point before any decimals.");
        }
        return Double.parseDouble(text);
    }

    private static int wholeNumber(SettingField field, String text) {
        double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (number != (int) number) {
            throw refusal(field, text, "Give a whole number" + limits(field) + ".");
        }
        return (int) number;
    }

    private static String choice(SettingField field, String text) {
        String name = text.replace('-', '_');
        return field.choices().stream()
                .filter(choice ->
                        choice.name().equalsIgnoreCase(name) || choice.title().equalsIgnoreCase(text))
                .map(SettingField.Choice::name)
                .findFirst()
                .orElseThrow(() -> refusal(
                        field,
                        text,
                        field.choices().stream()
                                .map(choice ->
                                        choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                                .collect(Collectors.joining(", ", "Choose one of: ", "."))));
    }

    private static <T extends Number> T inRange(SettingField field, T value) {
        if (value.doubleValue() < field.min() || value.doubleValue() > field.max()) {
            throw refusal(field, text(value.doubleValue()), "Give a number" + limits(field) + ".");
        }
        return value;
    }

    private static String limits(SettingField field) {
        if (Double.isFinite(field.min())) {
            return Double.isFinite(field.max())
                    ? " from " + text(field.min()) + " to " + text(field.max())
                    : " of at least " + text(field.min());
        }
        return Double.isFinite(field.max()) ? " of at most " + text(field.max()) : "";
    }

    private static String text(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static SettingException refusal(SettingField field, String value, String wayOut) {
        return new SettingException("The setting \"" + field.title() + "\" cannot be \"" + value + "\". " + wayOut);
    }
}
