package org.almanac.nodes.series;

import static org.almanac.nodes.text.ColumnNames.ACTUAL;
import static org.almanac.nodes.text.ColumnNames.AMOUNT;
import static org.almanac.nodes.text.ColumnNames.COUNTED;
import static org.almanac.nodes.text.ColumnNames.LEVEL;
import static org.almanac.nodes.text.ColumnNames.MONEY;
import static org.almanac.nodes.text.ColumnNames.PLAN;
import static org.almanac.nodes.text.ColumnNames.QUANTITY;
import static org.almanac.nodes.text.ColumnNames.VALUE;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.text.ColumnNames;

/** What the name of a numeric column says about its worth as the value, and about how its rows combine. */
@Internal
public final class ValueNames {
    private static final Pattern PER_UNIT = Pattern.compile("(?i).*(%|unit[ _]?(cost|value|amount)|/ ?unit).*");
    private static final Pattern LINE_TOTAL =
            Pattern.compile("(?i)(total|line|extended|gesamt)[ _]?(price|preis)|(price|precio|prix)[ _]?total");
    private static final Pattern QUOTE = Pattern.compile("(?i)(.*[ ._])?(open|high|low)( price)?");
    private static final Pattern CLOSE = Pattern.compile("(?i)(?!adj)(.*[ ._])?(close|closing|last|settle)([ _/].*)?");

    private ValueNames() {}

    /** A price, a rate, a stock or a measurement. */
    public static boolean isLevel(String name) {
        return (LEVEL.isIn(name) || PER_UNIT.matcher(name).matches())
                && !LINE_TOTAL.matcher(name).matches();
    }

    /** A quantity or an amount. */
    public static boolean isFlow(String name) {
        return !isLevel(name)
                && (Stream.of(QUANTITY, COUNTED, MONEY).anyMatch(names -> names.isIn(name)) || AMOUNT.isIn(name));
    }

    /** Whether a planner might take the column for the one to forecast. */
    public static boolean isCandidate(String name) {
        return Stream.of(VALUE, QUANTITY, MONEY, AMOUNT, COUNTED, ACTUAL, PLAN).anyMatch(names -> names.isIn(name));
    }

    static boolean isPlan(String name) {
        return PLAN.isIn(name) && !ACTUAL.isIn(name);
    }

    /** Tests for the value's name, the best first, among numeric columns of these names. */
    static List<Predicate<String>> preferences(List<String> all) {
        boolean quotes = all.stream().filter(QUOTE.asMatchPredicate()).count() > 1;
        boolean plans = all.stream().anyMatch(ValueNames::isPlan);
        Predicate<String> fact = name -> !isPlan(name);
        Predicate<String> total = fact.and(name -> !isLevel(name) || QUANTITY.is(name));
        return List.of(
                fact.and(VALUE::is),
                name -> quotes && CLOSE.matcher(name).matches(),
                name -> quotes && MONEY.is(name) && isLevel(name),
                total.and(name -> plans && ACTUAL.isIn(name)),
                total.and(VALUE::isIn),
                total.and(QUANTITY::is),
                total.and(QUANTITY::isIn),
                total.and(AMOUNT::is),
                total.and(AMOUNT::isIn),
                // Alone, it is the usual name for what a model is to predict.
                name -> name.strip().equalsIgnoreCase("target"),
                total.and(COUNTED::isIn),
                fact.and(VALUE::isIn),
                fact.and(QUANTITY::isIn),
                fact.and(MONEY::is),
                fact.and(MONEY::isIn));
    }

    /** Whether the name alone is enough to take a text column for numbers. */
    static boolean isExact(String name) {
        return Stream.<ColumnNames>of(VALUE, QUANTITY, MONEY).anyMatch(names -> names.is(name));
    }
}
