package org.knime.core.data;

public final class DataColumnDomain {
    private DataColumnDomain() {}

    public native DataCell getLowerBound();

    public native DataCell getUpperBound();
}
