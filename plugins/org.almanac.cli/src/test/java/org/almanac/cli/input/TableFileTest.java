package org.almanac.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.almanac.cli.host.Console;
import org.almanac.cli.testing.Zips;
import org.almanac.core.DataException;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.text.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableFileTest {
    private static final String CLEAN = "shop,day,sales\nLeón,2024-01-31,1234.5\nNA,2024-02-29,\nNA,2024-03-31,-7\n";
    private static final List<Row> CLEAN_ROWS = List.of(
            Row.of("shop", "day", "sales"),
            Row.of("León", LocalDate.of(2024, 1, 31), 1234.5),
            Row.of("NA", LocalDate.of(2024, 2, 29), null),
            Row.of("NA", LocalDate.of(2024, 3, 31), -7.0));

    @TempDir
    private Path folder;

    private final StringWriter notes = new StringWriter();
    private Optional<DecimalMark> mark = Optional.empty();
    private Optional<String> sheet = Optional.empty();
    private Optional<Integer> headerLine = Optional.empty();
    private int threads = 2;

    static Stream<String> spellings() {
        String german = CLEAN.replace(',', ';').replace("1234.5", "1.234,50 €");
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\n\n"),
                CLEAN.replace("\n", ",,\n,,,,\n"),
                CLEAN.replace(",", " , "),
                CLEAN.replace(",", "\u00a0,"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replaceAll("(?m)^", ","),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replace("1234.5", "\"$1,234.50\"").replace("-7", "(7)"),
                CLEAN.replace("29,", "29,#N/A"),
                CLEAN.replace("29,", "29"),
                CLEAN.replace("ó", "o\u0301"),
                CLEAN.replace("\nNA,2024-03", "\nshop,day,sales\nNA,2024-03"),
                "Where,When,Amount\n" + CLEAN,
                CLEAN.replace("sales\n", "sales\n,,EUR\n"),
                german,
                "sep=;\n" + german,
                "Sales, by shop\n" + german + "Source: till, unaudited\n",
                "Monthly sales,,\nExported,2024-04-01,\n,,\n" + CLEAN,
                "# made by a script, on Monday, by hand\n" + CLEAN,
                CLEAN + "Total,,1227.5\n\nSource: till\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsTheSameTable(String text) throws IOException {
        assertEquals(CLEAN_ROWS, read(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void readsEncodings(String name, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(name));
        assertEquals(CLEAN_ROWS, read(Files.write(folder.resolve("table"), bytes)));
        assertEquals(name.startsWith("windows"), notes.toString().contains("Windows-1252"));
    }

    @Test
    void readsGzip() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("table")))) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        assertEquals(CLEAN_ROWS, read(folder.resolve("table")));
    }

    /** The script beside the workbooks made them. */
    @ParameterizedTest
    @CsvSource({"sales.xlsx", "sales-1904.xlsx"})
    void readsWorkbooks(String name) {
        Path file = Path.of("src/test/resources/workbooks", name);
        assertEquals(CLEAN_ROWS, read(file));
        assertTrue(notes.toString().contains("--sheet"));
        sheet = Optional.of("HOURLY");
        assertEquals(
                List.of(
                        Row.of("code", "time", "load"),
                        Row.of("007", LocalDate.of(2024, 1, 1).atTime(23, 0), 1.234),
                        Row.of("007", LocalDate.of(2024, 1, 2).atStartOfDay(), 2.345)),
                read(file));
    }

    @Test
    void keysKeepTheirSpelling() throws IOException {
        assertEquals(
                Row.of("007", "1.10", "12345678901234567891", "=1+1", 5, 1.1),
                read("a,chosen,c,d,e,f\n007,1.10,12345678901234567891,'=1+1,5,1.10\n8,1.1,2,x,6,2\n")
                        .get(1));
    }

    @Test
    void noBreakSpacesDoNotSplitAKey() throws IOException {
        assertEquals(Row.of("La Paz", 1), read("shop,t\nLa\u00a0Paz,1\n").get(1));
    }

    @Test
    void aDoubtfulMarkIsSettledByTheFileOrTheUserAndNeverGuessed() throws IOException {
        assertEquals(Row.of(1, 1.234), read("t,y\n1,1.234\n").get(1));
        assertEquals(Row.of(1, "1.234"), read("t;y\n1;1.234\n").get(1));
        assertEquals(Row.of(1, "1,234"), read("t,y\n1,\"1,234\"\n").get(1));
        assertTrue(notes.toString().contains("--decimal-mark"));
        assertEquals(Row.of(1, 1234.0, 2.5), read("t;y;x\n1;1.234;2,5\n").get(1));
        mark = Optional.of(DecimalMark.COMMA);
        assertEquals(Row.of(1, 1234.0), read("t,y\n1,1.234\n").get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            textBlock =
                    """
                    Report,Sales|Made:,2024-05-01||day,sales|2024-01-01,5|2024-01-02,6 > [day, sales] > 2
                    month,sales|Jan,5|Feb,NA||Mar,closed|Apr,7                        > [month, sales] > 4
                    2024-01-01,5|2024-01-02,6                           > [column 1, column 2] > 2
                    North,2024-01-01,5|North,2024-01-02,6               > [column 1, column 2, column 3] > 2
                    shop,2021,2022,2023|North,5,6,7                     > [shop, 2021, 2022, 2023] > 1
                    day,101,102|2024-01-01,5,6                          > [day, 101, 102] > 1
                    ,sales|2024-01-01,5                                 > [column 1, sales] > 1
                    y,y|1,2                                             > [y, y (2)] > 1
                    shop,t,y|North,1,5|Total,1,5                        > [shop, t, y] > 2
                    sales|5|6                                           > [sales] > 2
                    """)
    void findsTheHeaderAndLosesNoRow(String lines, String names, int rows) throws IOException {
        List<Row> table = read(lines.replace('|', '\n'));
        assertEquals(names, table.get(0).toString());
        assertEquals(rows, table.size() - 1);
    }

    @Test
    void theUserCanNameTheHeaderLine() throws IOException {
        headerLine = Optional.of(3);
        assertEquals(CLEAN_ROWS, read("one,two,three\n1,2,3\n" + CLEAN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            textBlock =
                    """
                    ||                                 > empty
                    t,y                                > no rows
                    t,y|1,2|2,3|3,4,5                  > Line 4 has 3 cells
                    t,y|1,2,5|2,3,5                    > Line 2
                    k,t,y|a,1,2|"a,2,3|a,3,4           > Line 3 has a quotation mark
                    """)
    void namesWhatIsWrong(String lines, String cause) {
        String message = assertThrows(DataException.class, () -> read(lines.replace('|', '\n')))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void refusesWhatOnlyLooksLikeAWorkbook() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("src/test/resources/workbooks/sales.xlsx"));
        for (Path file : List.of(
                Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2)),
                Zips.write(folder.resolve("table.zip"), Map.of("table.csv", CLEAN)),
                Zips.write(folder.resolve("letter.docx"), Map.of("[Content_Types].xml", "<Types/>")))) {
            String message = assertThrows(DataException.class, () -> read(file)).getMessage();
            assertTrue(message.contains("no readable xlsx"), message);
        }
    }

    @Test
    void refusesMixedEncodings() throws IOException {
        Path file = Files.writeString(folder.resolve("table"), CLEAN);
        Files.write(file, new byte[] {'L', 'e', (byte) 0xF3, 'n'}, StandardOpenOption.APPEND);
        assertTrue(
                assertThrows(DataException.class, () -> read(file)).getMessage().contains("line 5"));
    }

    @Test
    void readsALongFileAlikeOnOneThreadAndOnTwo() throws IOException {
        String text =
                "shop,day,sales\n" + lines(20_000) + "\"two\nlines\",2024-01-01\n" + lines(20_000) + "Source: us\n";
        List<Row> shared = read(text);
        String sharedNotes = notes.toString();
        assertEquals(40_002, shared.size());
        assertEquals(Row.of("S19999", LocalDate.of(2024, 1, 1).plusDays(19_999), 19_999.5), shared.get(40_001));
        assertTrue(sharedNotes.contains("Line 20002 has fewer cells"), sharedNotes);
        assertTrue(sharedNotes.contains("Line 40004 looks like a footer"), sharedNotes);
        threads = 1;
        assertEquals(shared, read(text));
    }

    @ParameterizedTest
    @CsvSource({"1, 100", "2, 100", "2, 10000"})
    void namesTheFirstOfTwoFaultsInALongFile(int allowed, int between) {
        threads = allowed;
        String text = "shop,day,sales\n" + lines(20_000) + "a,b,c,d\n" + lines(between) + "\"open,b,c\n";
        String message = assertThrows(DataException.class, () -> read(text)).getMessage();
        assertTrue(message.contains("Line 20002 has 4 cells"), message);
    }

    private static String lines(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "S" + i + "," + LocalDate.of(2024, 1, 1).plusDays(i) + "," + i + ".5\n")
                .collect(Collectors.joining());
    }

    private List<Row> read(String text) throws IOException {
        return read(Files.writeString(folder.resolve("table"), text));
    }

    /** The column names, then the rows. */
    private List<Row> read(Path file) {
        Table table = TableFile.read(
                file,
                new ReadOptions(Optional.empty(), Optional.empty(), sheet, headerLine, mark, List.of("Chosen"), true),
                new Console(new PrintWriter(notes), false),
                threads);
        List<Row> rows = new ArrayList<>(List.of(Row.of(table.spec().names().toArray())));
        table.forEach(rows::add);
        return rows;
    }
}
