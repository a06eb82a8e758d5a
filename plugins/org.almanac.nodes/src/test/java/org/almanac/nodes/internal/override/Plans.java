package org.almanac.nodes.internal.override;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TypedRows;

/** Small tables of forecasts, as a file gives them back: no roles, and times as text. */
final class Plans {
    static final String HEADER = "region|product|month|model|step:INT|forecast:DOUBLE|lower_95:DOUBLE|upper_95:DOUBLE";

    private Plans() {}

    /** North and South with Tea and Coffee, at 100, 200, 300 and 400 in each of the 12 months from November 2025. */
    static Table year() {
        List<String> rows = new ArrayList<>();
        List<String> keys = List.of("North|Tea", "North|Coffee", "South|Tea", "South|Coffee");
        for (int i = 0; i < keys.size(); i++) {
            for (int step = 1; step <= 12; step++) {
                int forecast = 100 * (i + 1);
                rows.add(keys.get(i) + "|" + YearMonth.of(2025, 10).plusMonths(step) + "|auto|" + step + "|" + forecast
                        + "|" + (forecast - 20) + "|" + (forecast + 40));
            }
        }
        return TypedRows.table(HEADER, rows.toArray(String[]::new));
    }

    /** One series with a forecast of 100 at each time. */
    static Table over(String timeColumn, Stream<?> times) {
        List<String> cells = times.map(String::valueOf).toList();
        return TypedRows.table(
                timeColumn + "|model|step:INT|forecast:DOUBLE",
                IntStream.range(0, cells.size())
                        .mapToObj(i -> cells.get(i) + "|auto|" + (i + 1) + "|100")
                        .toArray(String[]::new));
    }

    /** The values of one month. */
    static double[] in(String month, Table forecasts, String column) {
        return Tables.numbers(Tables.where(forecasts, "month", month), column);
    }
}
