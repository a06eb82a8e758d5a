package org.almanac.nodes.internal.dialog;

/** A message at the top of a dialog. */
public record Notice(String title, String text, boolean warning) {}
