package org.almanac.core.internal.effects;

final class Tune {
    private Tune() {}

    static double get(String name, double fallback) {
        return Double.parseDouble(System.getProperty("t." + name, "" + fallback));
    }
}
