package org.almanac.nodes.internal.calendar.input;

import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Setting;

/** Whose holidays the series have. */
public record CalendarSettings(
        @Setting(
                        title = "Country",
                        help = "Models learn the effects of this country's public holidays and shopping days. Give a"
                                + " name or a code, with a region if you like: Germany, DE, Bavaria or DE-BY.",
                        placeholder = "For holidays, such as Germany or US-CA")
                String country,
        @Setting(
                        title = "Country column",
                        help = "Gives each series its own country or region. Where it is empty, the Country above"
                                + " holds.",
                        placeholder = "None",
                        advanced = true)
                @ColumnChoice(ColumnKind.TEXT)
                String countryColumn) {
    public static final CalendarSettings NONE = new CalendarSettings("", "");
}
