package org.almanac.nodes.settings;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Starts a titled part of the dialog at this component, which lasts until the next. A component that is a record, and
 * has no {@link Setting}, is a group: its own settings take its place, under their own keys.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Section {
    String value();

    /** Whether the dialog shows only the title, and opens the settings in a side drawer. */
    boolean drawer() default false;
}
