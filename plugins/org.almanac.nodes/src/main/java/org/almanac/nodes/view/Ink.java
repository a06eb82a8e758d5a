package org.almanac.nodes.view;

import org.almanac.core.internal.Internal;

/** The colours of a chart, by what they stand for. */
public enum Ink {
    DATA(0x2b333c),
    MUTED(0x8d98a4),
    ALERT(0xcc3a2b),
    MODEL(0x1766b5),
    SECOND(0xe07b00),
    THIRD(0x12906b),
    FOURTH(0xa04fb5),
    FIFTH(0xb39700),
    SIXTH(0x2aa5d1),
    SEVENTH(0xd1568b),
    EIGHTH(0x7a5a3a);

    private static final Ink[] MODELS = {MODEL, SECOND, THIRD, FOURTH, FIFTH, SIXTH, SEVENTH, EIGHTH};

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    /** As 0xRRGGBB. */
    @Internal
    public int rgb() {
        return rgb;
    }

    /** The colour of one of several models, counted from 0. */
    public static Ink model(int index) {
        return MODELS[index % MODELS.length];
    }
}
