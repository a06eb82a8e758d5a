package org.almanac.core.internal.history;

/**
 * What the other series of a table say about the end of one. {@link TableEnds} gives it.
 *
 * @param length the length of the series that it is about; it says nothing about an earlier part
 * @param unbooked how many last points are zero in nearly all series
 * @param incomplete whether the point before those is too low in most series
 */
public record TableEvidence(int length, int unbooked, boolean incomplete) {
    /** For a series alone. */
    public static final TableEvidence NONE = new TableEvidence(0, 0, false);

    TableEvidence forLength(int points) {
        return points == length ? this : NONE;
    }
}
