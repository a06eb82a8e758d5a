package org.almanac.nodes.series;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.spool.GroupedSpool;
import org.almanac.nodes.spool.Relay;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spacing;
import org.almanac.nodes.time.Spelling;

/** The times and numbers of a table by key, off the heap and not yet on a grid. Safe for concurrent reading. */
public final class ObservationTable {
    /** The property for a detected calendar, which a part of the table could be too short to show again. */
    @Internal
    public static final String DETECTED_FREQUENCY = Column.FROM_ROWS + "frequency";

    private static final int TIME_BYTES = Long.BYTES + Integer.BYTES;

    private final KeyIndex keys = new KeyIndex();
    private final KeyDoubt doubt = new KeyDoubt();
    private final GroupedSpool records = new GroupedSpool();
    private final List<Moment> zones = new ArrayList<>();
    private final Map<Moment, Integer> zoneNumbers = new HashMap<>();
    private final Column timeColumn;
    private final TimeColumn time;
    private final List<ToDoubleFunction<Row>> numbers;
    private final int valueCount;
    private Moment first = Moment.at(Long.MAX_VALUE);
    private Moment last = Moment.at(Long.MIN_VALUE);
    private long wholeCount;
    private long rowsRead;
    private long untimedRows;
    private long firstUntimedRow;

    private ObservationTable(SeriesLayout layout, TimeColumn time, List<ToDoubleFunction<Row>> numbers) {
        this.timeColumn = layout.time();
        this.valueCount = numbers.size() - layout.regressors().size();
        this.time = time;
        this.numbers = numbers;
    }

    /** Reads the layout's keys and time, and the given numeric columns. Rows without a time are left out. */
    public static ObservationTable read(
            Table input, SeriesLayout layout, List<ToDoubleFunction<Row>> numbers, Execution execution) {
        if (input.evidence().rowCount() == 0) {
            throw new DataException("The table has no rows. Check the reader or the filter before this node.");
        }
        Table table = new WatchedTable(input, execution);
        int[] keyColumns = layout.keyPositions(table.spec());
        Column time = layout.time();
        String format = layout.timeFormat().isEmpty() && time.type().isNumber()
                ? time.property(TimeColumn.FORMAT_PROPERTY).orElse("")
                : layout.timeFormat();
        ObservationTable read = new ObservationTable(
                layout, TimeColumn.read(table, table.spec().indexOf(time.name()), format), numbers);
        table.relay(execution.threads(), row -> read.add(row, keyColumns));
        read.records.finish();
        read.pool(execution.pooling());
        if (read.wholeCount == 0) {
            throw new DataException("The time column \"" + time.name() + "\" is empty from row 1 to the last. Choose"
                    + " another time column.");
        }
        if (read.doubt.isRaised()) {
            execution.warn("The key columns ("
                    + String.join(", ", layout.keySpec().names()) + ") make "
                    + read.keys.count() + " series that never share a time. If these columns only describe the rows,"
                    + " choose other key columns, or tick \"The table is one series\".");
        }
        return read;
    }

    private void pool(Pooling pooling) {
        Extent whole = pooling.pool(
                "Reading the times",
                Extent.class,
                () -> new Extent(keys.count(), first, last, untimedRows),
                Extent::merge);
        wholeCount = whole.series();
        first = whole.first();
        last = whole.last();
        untimedRows = whole.untimedRows();
        firstUntimedRow = pooling.isSplit() ? 0 : firstUntimedRow;
    }

    private void add(Row row, int[] keyColumns) {
        rowsRead++;
        Moment moment = time.moment(row);
        if (moment == null) {
            if (numbers.stream().anyMatch(column -> !Double.isNaN(column.applyAsDouble(row))) && untimedRows++ == 0) {
                firstUntimedRow = rowsRead;
            }
            return;
        }
        ByteBuffer record = ByteBuffer.allocate(TIME_BYTES + Double.BYTES * numbers.size());
        record.putLong(moment.clock()).putInt(moment.isZoned() ? zoneNumber(moment) : -1);
        boolean hasValue = false;
        for (int i = 0; i < numbers.size(); i++) {
            double number = numbers.get(i).applyAsDouble(row);
            hasValue |= i < valueCount && !Double.isNaN(number);
            record.putDouble(number);
        }
        first = hasValue && moment.instant() < first.instant() ? moment : first;
        last = hasValue && moment.instant() > last.instant() ? moment : last;
        int key = keys.add(row.select(keyColumns));
        doubt.add(key, moment, spelling() == Spelling.INDEX || moment.clock() % Moment.HOUR == 0);
        records.add(key, record.array());
    }

    private int zoneNumber(Moment moment) {
        return zoneNumbers.computeIfAbsent(new Moment(0, moment.offsetSeconds(), moment.zone()), zone -> {
            zones.add(zone);
            return zones.size() - 1;
        });
    }

    /** The earliest time that has a value, which must exist. */
    public Moment first() {
        return first;
    }

    /** The latest time that has a value, which must exist. */
    public Moment last() {
        return last;
    }

    /** How many keys there are in all parts of the table. */
    @Internal
    public long wholeCount() {
        return wholeCount;
    }

    public KeyIndex keys() {
        return keys;
    }

    /** The reader that was settled on for the time column. */
    public TimeColumn time() {
        return time;
    }

    public Spelling spelling() {
        return time.spelling();
    }

    /** Names the rows that had numbers but no time, if there were any. */
    public Optional<String> untimedRows() {
        return untimedRows == 0
                ? Optional.empty()
                : Optional.of("The time column \"" + timeColumn.name() + "\" is empty in "
                        + (firstUntimedRow == 0
                                ? untimedRows + " of the rows."
                                : "row " + firstUntimedRow
                                        + (untimedRows > 1 ? " and in " + (untimedRows - 1) + " more." : ".")));
    }

    public long byteCount(int index) {
        return records.byteCount(index);
    }

    public Observations get(int index) {
        ByteBuffer bytes = ByteBuffer.wrap(records.get(index));
        int size = TIME_BYTES + Double.BYTES * numbers.size();
        Moment[] times = new Moment[bytes.capacity() / size];
        boolean sorted = true;
        for (int row = 0; row < times.length; row++) {
            long clock = bytes.getLong(row * size);
            int zone = bytes.getInt(row * size + Long.BYTES);
            times[row] = zone < 0
                    ? Moment.at(clock)
                    : new Moment(
                            clock,
                            zones.get(zone).offsetSeconds(),
                            zones.get(zone).zone());
            sorted &= row == 0 || times[row - 1].instant() <= times[row].instant();
        }
        IntStream rows = IntStream.range(0, times.length);
        int[] order = sorted
                ? rows.toArray()
                : rows.boxed()
                        .sorted(Comparator.comparingLong(row -> times[row].instant()))
                        .mapToInt(row -> row)
                        .toArray();
        List<double[]> columns = new ArrayList<>();
        for (int column = 0; column < numbers.size(); column++) {
            int offset = TIME_BYTES + Double.BYTES * column;
            double[] values = new double[order.length];
            Arrays.setAll(values, i -> bytes.getDouble(order[i] * size + offset));
            columns.add(values);
        }
        Moment[] ordered = new Moment[order.length];
        Arrays.setAll(ordered, i -> times[order[i]]);
        return new Observations(Arrays.asList(ordered), columns);
    }

    /** The distances between the times within each series; between all times, if no series has two. */
    public Spacing spacing(Execution execution) {
        Pooling pooling = execution.pooling();
        List<Moment> lone = new ArrayList<>();
        Spacing spacing = pooling.pool(
                "Finding the frequency", Spacing.form(spelling()), () -> withinSeries(lone, execution), Spacing::merge);
        boolean allLone = spacing.isEmpty() && wholeCount > 1;
        if (pooling.isSplit() && (allLone || spacing.isTooVaried())) {
            throw new DataException("The times in the column \"" + timeColumn.name()
                    + "\" give no frequency for a table that is split: "
                    + (allLone
                            ? "no series has two different ones. Check the key columns."
                            : "they lie at too many different distances. Truncate them to the hour or the day."));
        }
        if (allLone) {
            lone.sort(Comparator.comparingLong(Moment::instant));
            spacing.add(lone);
        }
        return spacing;
    }

    private Spacing withinSeries(List<Moment> lone, Execution execution) {
        Spacing spacing = new Spacing(spelling());
        Relay.Source<List<Moment>, RuntimeException> eachSeries = items -> {
            for (int i = 0; i < keys.count(); i++) {
                execution.checkCancelled();
                items.accept(get(i).times());
            }
        };
        Relay.run(execution.threads(), eachSeries, List::size, times -> {
            if (spacing.add(times).isEmpty()) {
                lone.add(times.get(0));
            }
        });

        return spacing;
    }

    /** Whether an earlier node left a frequency on the time column. */
    public boolean claimsFrequency() {
        return timeColumn.property(Role.FREQUENCY).isPresent();
    }

    /** The one frequency of all series: the column's property while it fits the times, or else the inferred one. */
    public Frequency frequency(Spacing spacing) {
        return timeColumn
                .property(Role.FREQUENCY)
                .or(() -> timeColumn.property(DETECTED_FREQUENCY))
                .flatMap(Frequency::fromCode)
                .filter(spacing::agreesWith)
                .or(spacing::frequency)
                .orElseThrow(() -> new DataException("The times in the column \"" + timeColumn.name()
                        + "\" have no regular spacing. In Series Builder, choose the \"Frequency\" to"
                        + " which they are aggregated."));
    }
}
