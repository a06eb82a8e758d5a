package org.almanac.core.internal.table;

import java.util.List;
import java.util.Optional;
import org.almanac.core.model.ModelParameters;

/** Parameters that may hold a model of their whole table, with which series outside the table can be forecast. */
public interface TableLearning {
    /** For a series with these keys that begins so many points after this one does. Empty without such a model. */
    Optional<ModelParameters> forNewSeries(List<String> keys, int laterBy);
}
