package org.almanac.nodes.forecast;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.internal.calendar.CalendarProperties;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.TimeColumn;

/** The columns of a forecast table. */
public final class ForecastColumns {
    public static final String MODEL = "model";
    public static final String STEP = "step";
    public static final String FORECAST = "forecast";
    public static final String LOWER = "lower_";
    public static final String UPPER = "upper_";
    public static final String ORIGIN = "origin";
    public static final String ACTUAL = "actual";

    /** What Forecast Override adds: the forecast before any override, the difference that they make, and why. */
    @Internal
    public static final String STATISTICAL = "statistical";

    @Internal
    public static final String ADJUSTMENT = "adjustment";

    @Internal
    public static final String REASON = "reason";

    @Internal
    public static final String ORIGIN_HELP =
            "Adds a column with the last period that each forecast was made from. It tells apart the forecasts of several months in one table, as you may keep them for Forecast Review.";

    private ForecastColumns() {}

    /** Keys, time, model, step, forecast, and the bounds at each level. */
    public static TableSpec spec(SeriesLayout layout, List<Double> levels) {
        List<Column> own = new ArrayList<>(List.of(Column.text(MODEL), Column.integer(STEP), Column.number(FORECAST)));
        for (double level : levels) {
            own.add(Column.number(LOWER + levelText(level)));
            own.add(Column.number(UPPER + levelText(level)));
        }
        return layout.keySpec().plus(CalendarProperties.removed(layout.time())).plus(own);
    }

    /** Spelled as the time column is, but without its role. */
    public static Column origin(Column time) {
        Column origin = Column.of(ORIGIN, time.type());
        return time.property(TimeColumn.FORMAT_PROPERTY)
                .map(format -> origin.withProperty(TimeColumn.FORMAT_PROPERTY, format))
                .orElse(origin);
    }

    /** The forecast before any override, in a table that has been through Forecast Override. */
    @Internal
    public static Optional<Column> statisticalIn(TableSpec spec) {
        return spec.find(STATISTICAL)
                .filter(column ->
                        column.type().isNumber() && spec.find(ADJUSTMENT).isPresent());
    }

    /** Such as 95 or 99.5. */
    public static String levelText(double level) {
        return BigDecimal.valueOf(level).stripTrailingZeros().toPlainString();
    }
}
