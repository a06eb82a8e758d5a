package org.almanac.nodes.text;

import java.util.Optional;

/** Sees the cells of a text column one by one, and tells whether and how they spell numbers. */
public final class NumberDetector {
    /** Doubles hold whole numbers exactly up to here. */
    private static final double EXACT = 0x1p53;

    private boolean point = true;
    private boolean comma = true;
    private boolean seen;
    private boolean readingsDiffer;
    private boolean whole = true;
    private boolean small = true;
    private boolean leadingZeros;

    /** Missing cells are passed over. */
    public void accept(String text) {
        if (!point && !comma) {
            return;
        }
        String cell = Cells.narrow(text);
        boolean marked = cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
        Double withPoint = point || !marked ? DecimalMark.POINT.read(cell) : null;
        Double withComma = !marked ? withPoint : comma ? DecimalMark.COMMA.read(cell) : null;
        Double either = withPoint == null ? withComma : withPoint;
        if (either == null && Cells.isMissing(cell)) {
            return;
        }
        seen = true;
        point &= withPoint != null;
        comma &= withComma != null;
        if (either != null) {
            readingsDiffer |= withComma != null && !withComma.equals(either);
            whole &= !marked && either == Math.rint(either) && Math.abs(either) < EXACT;
            small &= Math.abs(either) <= Integer.MAX_VALUE;
            leadingZeros |= !marked && cell.length() > 1 && cell.charAt(0) == '0' && Character.isDigit(cell.charAt(1));
        }
    }

    /** Whether there was a number, and one decimal mark reads every cell. */
    public boolean isNumeric() {
        return seen && (point || comma);
    }

    /** Whether every cell so far can be read with this mark. */
    public boolean allows(DecimalMark mark) {
        return mark == DecimalMark.POINT ? point : comma;
    }

    /** Empty if the column is not numeric, or if the marks give different numbers, as for nothing but "1,234". */
    public Optional<DecimalMark> mark() {
        if (!isNumeric() || (point && comma && readingsDiffer)) {
            return Optional.empty();
        }
        return Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** Whether all are whole numbers, written with neither point nor comma. */
    public boolean isWhole() {
        return isNumeric() && whole;
    }

    public boolean fitsInt() {
        return isWhole() && small;
    }

    /** As in "007", which is rather a code than a number. */
    public boolean hasLeadingZeros() {
        return leadingZeros;
    }
}
