package org.almanac.nodes.series;

import java.util.List;
import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings that tell series apart: keys are guessed, chosen, or none. */
public record KeyColumns(
        @Setting(
                        title = "The table is one series",
                        help = "Use no key columns, even if some columns look like keys.",
                        byDefault = "false")
                boolean singleSeries,
        @Setting(
                        title = "Key columns",
                        help =
                                "The columns that tell one series from another, such as product and store. Automatically,"
                                        + " the keys of Series Builder are used, or else the text columns and the"
                                        + " whole-number columns that are named like an identifier.")
                @ColumnChoice(ColumnKind.ANY)
                @ShownWhen(key = "singleSeries", is = "false")
                List<String> keys) {

    public static final KeyColumns GUESSED = new KeyColumns(false, List.of());
}
