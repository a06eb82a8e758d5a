package org.almanac.nodes.settings;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * One setting. The name of the record component is its key in saved workflows. {@link SettingType} lists the Java
 * types that it may have.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
    String title();

    /** Plain sentences for someone who is no statistician. */
    String help();

    /** The default, written as on the command line. Empty means no text, no column, an empty list or no number. */
    String byDefault() default "";

    /**
     * For a setting that a released node gains: the one value that gives the released behaviour, if the default does
     * not. Workflows saved before the setting existed take it, and so does the setting while {@link ShownWhen} hides it.
     */
    String[] inOlderWorkflows() default {};

    /** What an empty box or an unchosen column shows: a few words on what that means, such as "Estimated". */
    String placeholder() default "";

    /** Hidden until the user asks for the advanced settings. */
    boolean advanced() default false;

    /** For an enum, the constants on offer as {@code "NAME: Title"}. Without it, all are, titled by their names. */
    String[] choices() default {};
}
