package org.almanac.benchmarks.accuracy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.almanac.cli.forecast.Model;

/** The competition series in the data folder, with the periods that models are told and the lag that scales MASE. */
public enum DataSet {
    M3_YEARLY("m3-yearly", "1", 1),
    M3_QUARTERLY("m3-quarterly", "4", 4),
    M3_MONTHLY("m3-monthly", "12", 12),
    M3_OTHER("m3-other", "1", 1),
    M4_WEEKLY("m4-weekly", "52.18", 1),
    M4_HOURLY("m4-hourly", "24, 168", 24),
    /** The monthly series whose number is 1 modulo 20. */
    M3_SAMPLE("m3-monthly", "12", 12),
    /** The sample with three outliers in each series. */
    M3_SPIKED("m3-monthly", "12", 12);

    private static final int SAMPLE_MODULUS = 20;

    private final String files;
    final String periods;
    private final int scaleLag;

    DataSet(String files, String periods, int scaleLag) {
        this.files = files;
        this.periods = periods;
        this.scaleLag = scaleLag;
    }

    public static Optional<DataSet> byId(String id) {
        return Arrays.stream(values()).filter(set -> set.id().equals(id)).findFirst();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isSample() {
        return this == M3_SAMPLE || this == M3_SPIKED;
    }

    List<Model> usualModels() {
        String ids =
                switch (this) {
                    case M3_SAMPLE -> "theta tbats arima auto robust-ets ets";
                    case M3_SPIKED -> "ets robust-ets auto";
                    case M4_WEEKLY, M4_HOURLY -> "naive seasonal-naive theta ets arima-fourier tbats auto";
                    default ->
                        "naive seasonal-naive theta holt-winters arima ets ets-lowest robust-ets tbats structural elman auto";
                };
        return Models.named(ids);
    }

    public List<Case> load(Path folder) {
        Map<String, double[]> futures = DataFile.byKey(folder, files + "-test.csv", "id", "value");
        return DataFile.byKey(folder, files + "-train.csv", "id", "value").entrySet().stream()
                .map(history -> Case.of(
                        history.getKey(),
                        history.getValue(),
                        Objects.requireNonNull(futures.get(history.getKey()), history.getKey()),
                        scaleLag))
                .filter(one -> !isSample() || one.number() % SAMPLE_MODULUS == 1)
                .map(one -> this == M3_SPIKED ? one.spiked() : one)
                .toList();
    }
}
