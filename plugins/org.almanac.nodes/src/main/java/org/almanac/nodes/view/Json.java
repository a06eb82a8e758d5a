package org.almanac.nodes.view;

import java.util.List;
import java.util.function.BiConsumer;

/** Writes the page's data. Text is escaped so that it can stand inside a script element. */
final class Json {
    private static final int DIGITS = 7;
    private static final int LARGEST_EXPONENT = 290;
    private static final double SHOWN_IN_FULL = 1e15;

    private final StringBuilder out = new StringBuilder();
    private String latestLabels = "";

    Json raw(String syntax) {
        out.append(syntax);
        return this;
    }

    /** Starts an object whose further members follow through {@link #key}. */
    Json open(String type) {
        return raw("{\"type\":").text(type);
    }

    Json key(String name) {
        out.append(",\"").append(name).append("\":");
        return this;
    }

    Json close() {
        return raw("}");
    }

    Json text(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' || c == '>' || c == '&') {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        return raw("\"");
    }

    /** A chart's labels; {@code "above"} where they are those of the last chart that had any. */
    Json labels(String list) {
        boolean repeated = list.equals(latestLabels);
        latestLabels = list;
        return repeated ? text("above") : raw(list);
    }

    Json integer(long number) {
        out.append(number);
        return this;
    }

    /** Seven digits, or all before the point, which is all that a page shows; null if not finite. */
    Json number(double number) {
        if (!Double.isFinite(number)) {
            return raw("null");
        }
        if (number == (long) number) {
            return integer((long) number);
        }
        int exponent = Math.max(-LARGEST_EXPONENT, (int) Math.floor(Math.log10(Math.abs(number))) + 1 - DIGITS);
        if (exponent > 0 && Math.abs(number) < SHOWN_IN_FULL) {
            return integer(Math.round(number));
        }
        return integer(Math.round(number / Math.pow(10, exponent))).raw("e").integer(exponent);
    }

    Json numbers(double[] numbers) {
        raw("[");
        for (int i = 0; i < numbers.length; i++) {
            raw(i == 0 ? "" : ",").number(numbers[i]);
        }
        return raw("]");
    }

    <T> Json list(List<T> items, BiConsumer<Json, T> writer) {
        raw("[");
        for (int i = 0; i < items.size(); i++) {
            writer.accept(raw(i == 0 ? "" : ","), items.get(i));
        }
        return raw("]");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
