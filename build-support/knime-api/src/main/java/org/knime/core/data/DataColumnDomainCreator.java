package org.knime.core.data;

public class DataColumnDomainCreator {
    public DataColumnDomainCreator() {}

    public DataColumnDomainCreator(DataCell lower, DataCell upper) {}

    public native DataColumnDomain createDomain();
}
