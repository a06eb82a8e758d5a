package org.almanac.nodes.internal.override;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * What an override does.
 *
 * @param kind a value, an amount or a percentage
 * @param number for a percentage, 10 is 10%
 * @param each whether a value or an amount is for each period, and not for all of them together
 * @param doubt what was assumed, which the planner should check; may be empty
 */
record Change(Kind kind, double number, boolean each, String doubt) {
    /** Such as "set to 1,200", "add 50" or "up 10%". */
    String describe() {
        String size = BigDecimal.valueOf(kind == Kind.VALUE ? number : Math.abs(number))
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
        String text =
                switch (kind) {
                    case VALUE -> "set to " + size;
                    case AMOUNT -> (number < 0 ? "subtract " : "add ") + size;
                    default -> (number < 0 ? "down " : "up ") + size + "%";
                };
        return each ? text + " in each period" : text;
    }
}
