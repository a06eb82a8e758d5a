package org.almanac.nodes.prepare.outliers;

import java.util.stream.Stream;
import org.almanac.core.outliers.OutlierDetector;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of {@link OutlierNode}. */
public record OutlierSettings(
        SeriesColumns columns,
        @Section(value = "Detection", drawer = true)
                @Setting(
                        title = "Find spikes",
                        help = "Single points that leave the trend and season.",
                        byDefault = "true")
                boolean spikes,
        @Setting(
                        title = "Find level shifts",
                        help = "Steps after which the series stays higher or lower.",
                        byDefault = "true")
                boolean levelShifts,
        @Setting(
                        title = "False-alarm rate",
                        help =
                                "About how often a clean series gets a flag, whatever its length. Lower it to flag only the clearest cases.",
                        byDefault = "0.05")
                @Range(min = 1e-6, max = 0.5)
                double significance,
        @Setting(
                        title = "Scale",
                        help =
                                "Whether season and noise keep their size or grow with the level. Automatic takes whichever fits better.",
                        byDefault = "AUTOMATIC",
                        advanced = true)
                OutlierDetector.Scale scale,
        @Section("Treatment")
                @Setting(
                        title = "Spikes",
                        help = "What becomes of the value at a spike.",
                        byDefault = "FLAG",
                        choices = {
                            "FLAG: Only flag",
                            "REPLACE: Replace with the expected value",
                            "REMOVE: Make missing",
                            "REGRESSOR: Add a regressor"
                        })
                @ShownWhen(key = "spikes", is = "true")
                Treatment spikeTreatment,
        @Setting(
                        title = "Level shifts",
                        help = "What becomes of the values before a level shift.",
                        byDefault = "FLAG",
                        choices = {
                            "FLAG: Only flag",
                            "REPLACE: Move them to the latest level",
                            "REMOVE: Make missing",
                            "REGRESSOR: Add a regressor"
                        })
                @ShownWhen(key = "levelShifts", is = "true")
                Treatment shiftTreatment) {

    /** What is done about one kind of outlier. */
    public enum Treatment {
        FLAG,
        REPLACE,
        REMOVE,
        REGRESSOR
    }

    OutlierDetector detector() {
        return new OutlierDetector(significance, spikes, levelShifts, scale);
    }

    boolean changesValues() {
        return Stream.of(spikeTreatment, shiftTreatment)
                .anyMatch(treatment -> treatment == Treatment.REPLACE || treatment == Treatment.REMOVE);
    }
}
