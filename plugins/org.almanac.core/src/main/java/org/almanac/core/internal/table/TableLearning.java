package org.almanac.core.internal.table;

import java.util.Optional;

/** Parameters that may hold a model of their whole table, with which series outside the table can be forecast. */
public interface TableLearning {
    Optional<TableModel> tableModel();
}
