package org.almanac.core.auto;

import org.almanac.core.internal.Internal;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.history.Treatments;

/** What Auto Forecast may do about a series' history, and which values its forecasts may take. */
@Internal
public record AutoRules(Treatments treatments, BoundRules bounds) {
    public static final AutoRules DEFAULT = new AutoRules(Treatments.ALL, BoundRules.AUTOMATIC);
}
