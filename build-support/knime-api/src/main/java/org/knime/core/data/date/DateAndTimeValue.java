package org.knime.core.data.date;

import org.knime.core.data.DataValue;

public interface DateAndTimeValue extends DataValue {
    int getYear();

    int getMonth();

    int getDayOfMonth();

    int getHourOfDay();

    int getMinute();

    int getSecond();

    int getMillis();

    boolean hasDate();

    boolean hasTime();

    boolean hasMillis();
}
