package org.almanac.knime.dialog;

import java.util.List;
import java.util.function.Supplier;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** A setting that takes several columns, as the dialog shows it: a {@link ColumnMenu}, and on request a list. */
public interface ColumnSelection {
    String menu();

    ColumnFilter list();

    static String menuFor(List<String> names) {
        return switch (names.size()) {
            case 0 -> ColumnMenu.AUTOMATIC;
            case 1 -> ColumnMenu.id(names.get(0));
            default -> ColumnMenu.SEVERAL;
        };
    }

    static ColumnFilter listFor(List<String> names) {
        return new ColumnFilter(names.toArray(String[]::new));
    }

    /** What is saved. A pattern or a type becomes the names that it matches now. */
    default List<String> names(Supplier<List<DataColumnSpec>> offered) {
        if (!menu().equals(ColumnMenu.SEVERAL)) {
            return menu().equals(ColumnMenu.AUTOMATIC) ? List.of() : List.of(menu());
        }
        return byHand().isEmpty() ? List.of(list().filter(offered.get())) : byHand();
    }

    /** In their order, and whether the table has them or not. None where the list selects by a rule. */
    default List<String> byHand() {
        return List.of(list().getMissingSelected(List.of()));
    }
}
