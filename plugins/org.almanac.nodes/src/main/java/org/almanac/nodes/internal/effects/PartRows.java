package org.almanac.nodes.internal.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.almanac.core.internal.effects.Parts;
import org.almanac.nodes.internal.calendar.CalendarProperties;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.time.TimeAxis;

/** The table that splits each forecast into base, season, calendar and each regressor. */
public final class PartRows {
    private PartRows() {}

    /** Keys, time, step, forecast, then the parts that add up to it. */
    public static TableSpec spec(SeriesLayout layout) {
        List<Column> own = new ArrayList<>(List.of(Column.integer("step")));
        List.of("forecast", "base", "season", "calendar").forEach(name -> own.add(Column.number(name)));
        layout.regressors().forEach(regressor -> own.add(Column.number("effect_" + regressor.name())));
        return layout.keySpec().plus(CalendarProperties.removed(layout.time())).plus(own);
    }

    /** @param firstPoint the place on the axis of the first step */
    public static List<Row> rows(
            SeriesLayout layout, Row key, TimeAxis axis, int firstPoint, double[] forecast, Parts parts) {
        List<Row> rows = new ArrayList<>();
        for (int step = 0; step < forecast.length; step++) {
            Row row = key.plus(
                    axis.cell(firstPoint + step),
                    step + 1,
                    forecast[step],
                    parts.base()[step],
                    parts.season()[step],
                    parts.calendar()[step]);
            double[] amounts = new double[layout.regressors().size()];
            for (Map.Entry<String, double[]> part : parts.regressors().entrySet()) {
                amounts[columnOf(part.getKey(), layout.regressors())] += part.getValue()[step];
            }
            for (double amount : amounts) {
                row = row.plus(amount);
            }
            rows.add(row);
        }
        return rows;
    }

    /** A text column reaches models as a regressor for each of its values, such as "promotion = flyer". */
    private static int columnOf(String regressor, List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        String name = regressor;
        while (!names.contains(name) && name.contains(" = ")) {
            name = name.substring(0, name.lastIndexOf(" = "));
        }
        if (!names.contains(name)) {
            throw new IllegalArgumentException("The table has no column for the regressor " + regressor);
        }
        return names.indexOf(name);
    }
}
