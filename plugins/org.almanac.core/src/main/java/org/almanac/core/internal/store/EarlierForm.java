package org.almanac.core.internal.store;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the constructor that a stored record had before it gained components at its end. Files of that time are read
 * through it, so the values that it passes for the new components must give the behaviour of that time.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.CONSTRUCTOR)
public @interface EarlierForm {}
