package org.almanac.core.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;

/** Named columns of equal length that help to explain a series. Immutable; NaN marks a missing value. */
public final class Regressors {
    public static final Regressors NONE = new Regressors(List.of(), List.of());

    private final List<String> names;
    private final List<Window> columns;

    /** Slices share their arrays, as a backtest takes many of a calendar's dozens of columns. */
    private record Window(double[] values, int from, int length) {
        static Window of(double[] values) {
            return new Window(values, 0, values.length);
        }

        Window slice(int start, int end) {
            return end <= length && start >= 0 && start <= end
                    ? new Window(values, from + start, end - start)
                    : of(Arrays.copyOfRange(copy(), start, end));
        }

        Window append(Window later) {
            double[] joined = Arrays.copyOfRange(values, from, from + length + later.length);
            System.arraycopy(later.values, later.from, joined, length, later.length);
            return of(joined);
        }

        double[] copy() {
            return Arrays.copyOfRange(values, from, from + length);
        }
    }

    /**
     * Equal for two views of the same arrays, which tells at no cost that their values are the same.
     *
     * @param held the number of values in those arrays, which it keeps alive
     */
    @Internal
    public record Identity(List<String> names, List<?> views, long held) {}

    private Regressors(List<String> names, List<Window> columns) {
        this.names = List.copyOf(names);
        this.columns = List.copyOf(columns);
    }

    public static Regressors of(List<String> names, List<double[]> columns) {
        return checked(
                names, columns.stream().map(column -> Window.of(column.clone())).toList());
    }

    private static Regressors checked(List<String> names, List<Window> columns) {
        if (names.size() != columns.size() || new HashSet<>(names).size() != names.size()) {
            throw new IllegalArgumentException("Each regressor needs a name of its own: " + names);
        }
        if (columns.stream()
                .anyMatch(column -> column.length() != columns.get(0).length())) {
            throw new IllegalArgumentException("Regressors differ in length: " + names);
        }
        return new Regressors(names, columns);
    }

    public static Regressors of(String name, double[] column) {
        return of(List.of(name), List.of(column));
    }

    public List<String> names() {
        return names;
    }

    public int count() {
        return names.size();
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** The number of rows; 0 when there are no columns. */
    public int length() {
        return isEmpty() ? 0 : columns.get(0).length();
    }

    public double value(int row, int column) {
        Window window = columns.get(column);
        return window.values()[window.from() + Objects.checkIndex(row, window.length())];
    }

    /** A copy of one column. */
    public double[] column(int index) {
        return columns.get(index).copy();
    }

    public Regressors slice(int from, int to) {
        return new Regressors(
                names, columns.stream().map(column -> column.slice(from, to)).toList());
    }

    @Internal
    public Identity identity() {
        return new Identity(
                names,
                columns,
                columns.stream().mapToLong(column -> column.values().length).sum());
    }

    /** The named columns, in that order. */
    public Regressors select(List<String> wanted) {
        List<Window> selected = new ArrayList<>();
        for (String name : wanted) {
            int index = names.indexOf(name);
            if (index < 0) {
                throw new DataException("The model uses the regressor \"" + name
                        + "\", but its values were not given. Supply them, or fit the model without it.");
            }
            selected.add(columns.get(index));
        }
        return new Regressors(wanted, selected);
    }

    /** These columns followed by the other's. */
    public Regressors plus(Regressors other) {
        List<String> allNames = new ArrayList<>(names);
        allNames.addAll(other.names);
        List<Window> allColumns = new ArrayList<>(columns);
        allColumns.addAll(other.columns);
        return checked(allNames, allColumns);
    }

    /** These rows followed by the later ones, matched by name. */
    public Regressors append(Regressors later) {
        Regressors matched = later.select(names);
        List<Window> joined = new ArrayList<>();
        for (int i = 0; i < count(); i++) {
            joined.add(columns.get(i).append(matched.columns.get(i)));
        }
        return new Regressors(names, joined);
    }
}
