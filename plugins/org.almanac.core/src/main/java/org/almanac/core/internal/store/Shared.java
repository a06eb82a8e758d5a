package org.almanac.core.internal.store;

/**
 * An immutable record that many series hold, such as a model of the whole table. A model file stores it once, and the
 * series of a port get one instance of it.
 */
public interface Shared {}
