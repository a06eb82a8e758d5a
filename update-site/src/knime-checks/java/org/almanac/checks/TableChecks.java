package org.almanac.checks;

import java.awt.Color;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.almanac.checks.TableSource.Cells;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.catalogue.Catalogue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.date.DateAndTimeCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.property.ColorAttr;
import org.knime.core.data.property.ColorHandler;
import org.knime.core.data.property.ColorModelNominal;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.period.PeriodCellFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NativeNodeContainer;

/** KNIME's tables as they come: with its other time types, without rows, and with colours. */
final class TableChecks {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final int ROWS = 60;
    private static final String AUTO = "auto-forecast";
    private static final Cells SALES = Cells.of("sales", i -> new IntCell(100 + 10 * i));
    private static final Cells DAYS =
            Cells.of("day", i -> LocalDateCellFactory.create(START.toLocalDate().plusDays(i)));
    private static final Cells LEGACY = Cells.of("when", i -> new DateAndTimeCell(2020 + i / 12, i % 12, 1));
    private static final Cells DURATIONS = Cells.of("age", i -> DurationCellFactory.create(Duration.ofHours(i)));
    private static final Cells CLOCK = Cells.of("clock", i -> LocalTimeCellFactory.create(LocalTime.of(i % 24, 0)));
    private static final Cells PERIODS = Cells.of("term", i -> PeriodCellFactory.create(Period.ofMonths(i)));

    private TableChecks() {}

    static void all(Checks checks) {
        checks.check(
                "Legacy dates are the time",
                () -> forecasts(checks.scratch(), LocalDateTimeCellFactory.create(START.plusYears(1)), LEGACY));
        checks.check("Durations are the time", () -> forecasts(checks.scratch(), new LongCell(3600 * ROWS), DURATIONS));
        Cells dates = Cells.of("day", i -> DAYS.cell().apply(i / 24));
        checks.check(
                "A Time column is the time of day",
                () -> forecasts(
                        checks.scratch(), LocalDateTimeCellFactory.create(START.plusHours(ROWS)), dates, CLOCK));
        checks.check("What gives no time is refused, and row order warns", () -> explainsTheTime(checks.scratch()));
        checks.check("Every node takes an empty table", () -> takesEmptyTables(checks.scratch()));
        checks.check("A group with no values does not stop a loop", () -> passesABadGroup(checks.scratch()));
        checks.check("Series Split keeps colours, domains and cells", () -> keepsColours(checks.scratch()));
    }

    /** The newest row comes first, so the order of the rows would give 90. */
    private static void forecasts(Path folder, DataCell nextTime, Cells... times) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            List<Cells> columns = new ArrayList<>(List.of(times));
            columns.add(SALES);
            NativeNodeContainer auto = flow.append(TableSource.add(flow, ROWS, columns.toArray(Cells[]::new)), AUTO);
            flow.execute(auto);

            Checks.requireEqual(
                    nextTime,
                    cells(Flow.output(auto), times[0].spec().getName()).get(0),
                    "Next time");
            double forecast =
                    ((DoubleValue) cells(Flow.output(auto), "forecast").get(0)).getDoubleValue();
            Checks.require(Math.abs(forecast - 700) < 1, "The forecast is " + forecast);
        }
    }

    private static void explainsTheTime(Path folder) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            requireMessage(flow.append(TableSource.add(flow, ROWS, CLOCK, SALES), AUTO), "\"clock\" has the type Time");
            requireMessage(
                    flow.append(TableSource.add(flow, ROWS, PERIODS, SALES), AUTO), "\"term\" has the type Period");
            requireMessage(flow.append(TableSource.add(flow, ROWS, LEGACY, SALES), "ets-learner"), "Series Builder");
            NativeNodeContainer untimed = flow.append(TableSource.add(flow, ROWS, SALES), AUTO);
            flow.execute(untimed);
            requireMessage(untimed, "No column looks like the time");
        }
    }

    /** The empty model and the empty forecasts come from nodes that had no rows themselves. */
    private static void takesEmptyTables(Path folder) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer rows =
                    TableSource.add(flow, 0, Cells.of("store", i -> new StringCell("A")), DAYS, SALES);
            NativeNodeContainer model = flow.append(rows, "theta-learner");
            NativeNodeContainer forecasts = flow.append(model, "forecast-predictor");
            flow.manager().addConnection(rows.getID(), 1, forecasts.getID(), 2);
            for (Node<?> node : Catalogue.nodes()) {
                List<Port> ports = node.info().inputs();
                NativeNodeContainer placed = flow.add(node.info().factoryClassName());
                for (int i = 0; i < ports.size(); i++) {
                    Port port = ports.get(i);
                    NativeNodeContainer source = port.kind() == Port.Kind.MODEL
                            ? model
                            : port.name().matches("(?i).*forecast.*") ? forecasts : rows;
                    if (port.count() != Port.Count.OPTIONAL) {
                        flow.manager().addConnection(source.getID(), 1, placed.getID(), i + 1);
                    }
                }
            }
            flow.executeAll();
            for (NativeNodeContainer node : flow.almanacNodes().keySet()) {
                requireMessage(node, "no ");
                Checks.require(!node.getNodeMessage().getMessage().contains("\n"), node + " warns twice");
                for (int port = 1; port < node.getNrOutPorts(); port++) {
                    if (node.getOutPort(port).getPortObject() instanceof BufferedDataTable table) {
                        Checks.requireEqual(0L, table.size(), "Rows of " + node);
                    }
                }
            }
            flow.save();
        }
    }

    private static void passesABadGroup(Path folder) throws Exception {
        Cells stores =
                Cells.of("store", i -> new StringCell(List.of("A", "B", "C").get(i % 3)));
        Cells days = Cells.of("day", i -> DAYS.cell().apply(i / 3));
        Cells sales = Cells.of("sales", i -> i % 3 == 1 ? DataType.getMissingCell() : new DoubleCell(i));
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer source = TableSource.add(flow, ROWS, stores, days, sales);
            NativeNodeContainer single = CompositionChecks.loopOverStores(flow, source, AUTO);
            NativeNodeContainer summaries = CompositionChecks.loopOverStores(flow, source, AUTO);
            var link = flow.manager().getIncomingConnectionFor(summaries.getID(), 1);
            flow.manager().addConnection(link.getSource(), 4, summaries.getID(), 1);
            NativeNodeContainer chained = CompositionChecks.loopOverStores(
                    flow, source, "series-builder", "ets-learner", "forecast-predictor");
            flow.executeAll();

            for (NativeNodeContainer end : List.of(single, chained)) {
                Checks.requireEqual(
                        Set.of(new StringCell("A"), new StringCell("C")),
                        Set.copyOf(cells(Flow.output(end), "store")),
                        "Stores with forecasts");
            }
            Checks.requireEqual(
                    "[ok, failed, ok]", cells(Flow.output(summaries), "status").toString(), "Statuses");
            String cause = cells(Flow.output(summaries), "message").get(1).toString();
            Checks.require(cause.contains("has no values"), "The cause is: " + cause);
        }
    }

    private static void keepsColours(Path folder) throws Exception {
        ColorHandler red = new ColorHandler(
                new ColorModelNominal(Map.of(new StringCell("A"), ColorAttr.getInstance(Color.RED)), new ColorAttr[0]));
        DataColumnSpecCreator store = new DataColumnSpecCreator("store", StringCell.TYPE);
        store.setColorHandler(red);
        Cells stores = new Cells(store.createSpec(), i -> new StringCell(i < 5 ? "B" : "A"));
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer source = TableSource.add(flow, ROWS, stores, DAYS, SALES, LEGACY, CLOCK, DURATIONS);
            NativeNodeContainer split = flow.append(source, "series-split");
            NativeNodeContainer auto = flow.append(source, AUTO);
            flow.execute(source);
            DataTableSpec configured = (DataTableSpec) split.getOutPort(2).getPortObjectSpec();
            flow.executeAll();

            BufferedDataTable input = Flow.output(source);
            BufferedDataTable test = (BufferedDataTable) split.getOutPort(2).getPortObject();
            for (DataTableSpec spec : List.of(configured, test.getSpec())) {
                Checks.requireEqual(red, spec.getColumnSpec("store").getColorHandler(), "Colours");
                for (String name : List.of("store", "day", "when")) {
                    DataColumnSpec given = input.getSpec().getColumnSpec(name);
                    Checks.requireEqual(
                            given.getDomain(), spec.getColumnSpec(name).getDomain(), "Domain of " + name);
                }
                Checks.requireEqual(
                        new DoubleCell(100),
                        spec.getColumnSpec("sales").getDomain().getLowerBound(),
                        "Least sales");
            }
            for (String name : List.of("when", "clock", "age")) {
                Checks.requireEqual(cells(input, name).subList(0, 12), cells(test, name), "Cells of " + name);
            }
            Checks.requireEqual(
                    red, Flow.output(auto).getSpec().getColumnSpec("store").getColorHandler(), "Forecasts' colours");
        }
    }

    private static void requireMessage(NativeNodeContainer node, String words) {
        String message = node.getNodeMessage().getMessage();
        Checks.require(message.contains(words), node.getName() + " says: " + message);
    }

    private static List<DataCell> cells(BufferedDataTable table, String column) {
        List<DataCell> cells = new ArrayList<>();
        table.forEach(row -> cells.add(row.getCell(table.getSpec().findColumnIndex(column))));
        return cells;
    }
}
