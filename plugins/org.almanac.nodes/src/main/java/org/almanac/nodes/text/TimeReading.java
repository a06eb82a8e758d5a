package org.almanac.nodes.text;

import java.util.List;
import java.util.stream.Stream;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;

/** One way to read a time that stands alone, with no column to settle whether its day or its month comes first. */
@Internal
public record TimeReading(Spelling spelling, Moment start) {
    /**
     * All different readings of a day, week, month, quarter or year; none if the text is no time.
     *
     * @param format the "Time format" setting, which may be empty
     */
    public static List<TimeReading> of(String cell, String format) {
        TimeFormat given = new TimeFormat(format);
        TimeText text = given.read(cell);
        if (text == null) {
            return List.of();
        }
        List<FieldOrder> orders = given.orders();
        return orders.stream()
                .filter(order -> order != FieldOrder.YEAR_FIRST || orders.size() == 1)
                .flatMap(order -> Stream.ofNullable(text.moment(order)))
                .distinct()
                .map(start -> new TimeReading(text.spelling(), start))
                .toList();
    }
}
