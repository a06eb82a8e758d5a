package org.almanac.nodes.internal.dialog;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * For a node with many settings: the few that open its dialog, taken out of their sections. Every other section becomes
 * a side drawer.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Essentials {
    String title();

    /** In the order of the dialog. */
    String[] keys();

    /** The titles of the drawers that come first. The others follow in the order of the record. */
    String[] drawers() default {};
}
