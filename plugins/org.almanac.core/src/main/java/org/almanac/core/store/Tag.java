package org.almanac.core.store;

/** The byte that precedes each stored value. */
final class Tag {
    static final byte NULL = 'N';
    static final byte BOOLEAN = 'Z';
    static final byte INT = 'I';
    static final byte LONG = 'J';
    static final byte DOUBLE = 'D';
    static final byte TEXT = 'T';
    static final byte DOUBLES = 'V';
    static final byte FLOATS = 'F';
    static final byte MAP = 'M';
    static final byte BYTES = 'B';
    static final byte SEQUENCE = 'L';
    static final byte RECORD = 'R';
    static final byte SHARED = 'S';

    private Tag() {}
}
