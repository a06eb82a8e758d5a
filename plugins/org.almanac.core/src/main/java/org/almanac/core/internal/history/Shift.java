package org.almanac.core.internal.history;

/** Moves the values before a point to the level that begins there: times the factor, plus the offset. */
public record Shift(int at, double factor, double offset) {}
