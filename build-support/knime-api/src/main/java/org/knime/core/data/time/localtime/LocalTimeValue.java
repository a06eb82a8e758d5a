package org.knime.core.data.time.localtime;

import java.time.LocalTime;
import org.knime.core.data.DataValue;

public interface LocalTimeValue extends DataValue {
    LocalTime getLocalTime();
}
