package org.almanac.spark;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What Auto Forecast gives. The rows lie on the executors' disks, in no particular order, until this is closed. */
public final class ForecastTables implements AutoCloseable {
    private final Dataset<Row> forecasts;
    private final Dataset<Row> summary;
    private final List<String> messages;
    private final Runnable release;

    ForecastTables(Dataset<Row> forecasts, Dataset<Row> summary, List<String> messages, Runnable release) {
        this.forecasts = forecasts;
        this.summary = summary;
        this.messages = List.copyOf(messages);
        this.release = release;
    }

    /** For each series and step the time, the forecast, and the bounds at each level. */
    public Dataset<Row> forecasts() {
        return forecasts;
    }

    /** For each series its status, its backtest error and grade, whether it needs attention, and why. */
    public Dataset<Row> summary() {
        return summary;
    }

    /** The columns that were taken, and the warnings about the whole table. */
    public List<String> messages() {
        return messages;
    }

    /** Frees the disks. Tables that are read afterwards are worked out again. */
    @Override
    public void close() {
        release.run();
    }
}
