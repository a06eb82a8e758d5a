package org.almanac.nodes.internal.calendar.holidays;

import java.util.Properties;

/** The English names of Jollyday's holidays, whatever the language of the machine. */
final class HolidayNames {
    private static final Properties LIBRARY = Resources.properties("/descriptions/holiday_descriptions.properties");
    private static final Properties PLAINER = Resources.properties("names.properties");

    private HolidayNames() {}

    static String of(String key) {
        return PLAINER.getProperty(key, LIBRARY.getProperty("holiday.description." + key, "Public Holiday"))
                .strip();
    }
}
