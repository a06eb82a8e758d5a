package org.almanac.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.almanac.cli.host.Console;
import org.almanac.cli.testing.Zips;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.bounds.Percentages;
import org.almanac.nodes.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layouts, workbooks and encodings in which tables are handed out. */
class DownloadsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '`',
            textBlock =
                    """
                    ,2023,,2024,|item,Nov,Dec,Jan,Feb|a,1,2,3,4 > [item, Nov 2023, Dec 2023, Jan 2024, Feb 2024] [a, 1, 2, 3, 4]
                    ,North,,South,|day,kg,EUR,kg,EUR|1,2,3,4,5 > [day, North kg, North EUR, South kg, South EUR] [1, 2, 3, 4, 5]
                    ,2021,,2022,,2023,|item,Plan,Is,Plan,Is,Plan,Is|a,1,2,3,4,5,6 > [item, measure, 2021, 2022, 2023] [a, Plan, 1, 3, 5] [a, Is, 2, 4, 6]
                    Updated:,1/2/24||TIME,2021,,2022,,2023,|GEO (Labels)|Spain,1,,2,b,3,p > [series, 2021, 2022, 2023] [Spain, 1, 2, 3]
                    "Jobs" 1 2|,Canada,,|kind,2021,2022,2023|,Persons,,|a,1,2,3||Notes:|1,"Without the territories" > [kind, 2021, 2022, 2023] [a, 1, 2, 3]
                    Price,Close,Open|Ticker,X,X|Date,,|2024-01-01,1,2|2024-01-02,3,4|2024-01-03,5,6 > [Date, Close, Open] [2024-01-01, 1, 2] [2024-01-02, 3, 4] [2024-01-03, 5, 6]
                    Index;;|;;CPI|;;2020=100|2020;Januar;1|2020;Februar;2|2020;März;3|2020;April;4|___|Stand: 1.5.2020 > [year, month, CPI] [2020, Januar, 1] [2020, Februar, 2] [2020, März, 3] [2020, April, 4]
                    "day","y"|"1","2024-01-01",5|"2","2024-01-02",6 > [column 1, day, y] [1, 2024-01-01, 5] [2, 2024-01-02, 6]
                    `# say "hi|# a, b|day,y|1,5` > [day, y] [1, 5]
                    town      t   a   b|New York  1  10  20|La Paz    2      21|Rome      3  12  22|Oslo      4  13  23 > [town, t, a, b] [New York, 1, 10, 20] [La Paz, 2, null, 21] [Rome, 3, 12, 22] [Oslo, 4, 13, 23]
                    when y|2024-01-01 10:00 5|2024-01-01 11:00 6 > [when, y] [2024-01-01T10:00, 5] [2024-01-01T11:00, 6]
                    sales|1 200|1 300|1 400 > [sales] [1200] [1300] [1400]
                    t,y|1,987|2,"1,204" > [t, y] [1, 987.0] [2, 1204.0]
                    """)
    void findsTheTable(String lines, String expected) throws IOException {
        assertEquals(expected, text(read(lines.replace('|', '\n'), UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, товар, Молоко, Хлеб белый",
        "GBK, 产品名称, 北京牛奶, 上海面包",
        "Big5, 產品名稱, 台北牛奶, 高雄麵包",
        "windows-949, 상품명, 서울 우유, 부산 식빵",
        "windows-31j, 商品名, りんごジュース, 東京の牛乳",
        "windows-1252, descrição, Crème brûlée, Größe"
    })
    void detectsCodePages(String encoding, String name, String one, String other) throws IOException {
        assertEquals(
                "[" + name + ", y] [" + one + ", 1] [" + other + ", 2]",
                text(read(name + ",y\n" + one + ",1\n" + other + ",2\n", Charset.forName(encoding))));
    }

    @Test
    void asksWhereTheWordsDoNotTellTheEncoding() {
        String message = assertThrows(DataException.class, () -> read("k,y\n鑫淼,1\n", Charset.forName("GBK")))
                .getMessage();
        assertTrue(message.contains("--encoding GBK for \"鑫淼\""), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    14 | <c s='1'><v>45292</v></c> | 2024-01-01
                    35 | <c s='1'><v>45292</v></c> | 2024-01-01
                    81 | <c s='1'><v>45292</v></c> | 2024-01-01
                    22 | <c s='1'><v>45292.75</v></c> | 2024-01-01T18:00
                    35 | <c s='1'><v>0.75</v></c> | 18:00:00
                    20 | <c s='1'><v>1</v></c> | 24:00:00
                    164 | <c s='1'><v>0.5</v></c> | 12:00:00
                    46 | <c s='1'><v>1.5</v></c> | 1.5
                    10 | <c s='1'><v>0.25</v></c> | 0.25
                    0 | <c t='d'><v>2024-01-01T06:30:00.000Z</v></c> | 2024-01-01T06:30
                    0 | <c t='d'><v>1899-12-30T06:30:00</v></c> | 06:30:00
                    0 | <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | #DIV/0!
                    0 | <c t='inlineStr'><is><r><t>東</t></r><r><t>京_x0041_</t></r><rPh><t>トウ</t></rPh></is></c> | 東京A
                    """)
    void readsEachKindOfCell(int format, String cell, String expected) throws IOException {
        assertEquals("[a, b] [" + expected + ", 1]", text(workbook(format, cell)));
    }

    @Test
    void aFormulaThatWasNeverComputedIsRefused() {
        String message = assertThrows(DataException.class, () -> workbook(0, "<c r='A2'><f>1+1</f></c>"))
                .getMessage();
        assertTrue(message.contains("cell A2 has no stored result"), message);
    }

    @Test
    void percentagesAreMarked() throws IOException {
        for (Table table : List.of(workbook(9, "<c s='1'><v>0.5</v></c>"), read("a,b\n87.5%,1\n", UTF_8))) {
            assertEquals(
                    Optional.of(Percentages.PERCENT), table.spec().column(0).property(Percentages.UNIT));
            assertEquals(Optional.empty(), table.spec().column(1).property(Percentages.UNIT));
        }
    }

    private Table workbook(int format, String cell) throws IOException {
        return read(Zips.write(
                folder.resolve("table.xlsx"),
                Map.of(
                        "xl/workbook.xml",
                        "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='1'/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='1' Type='/worksheet' Target='s.xml'/></Relationships>",
                        "xl/styles.xml",
                        "<styleSheet><numFmt numFmtId='164' formatCode='[$-409]h:mm\\ AM/PM;@'/><cellXfs><xf/>"
                                + "<xf numFmtId='" + format + "'/></cellXfs></styleSheet>",
                        "xl/s.xml",
                        "<worksheet><row><c t='str'><v>a</v></c><c t='str'><v>b</v></c></row><row>" + cell
                                + "<c><v>1</v></c></row></worksheet>")));
    }

    private Table read(String text, Charset charset) throws IOException {
        return read(Files.write(folder.resolve("table"), text.getBytes(charset)));
    }

    private static Table read(Path file) {
        ReadOptions detected = new ReadOptions(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                true);
        return TableFile.read(file, detected, new Console(new PrintWriter(Writer.nullWriter()), false), 1);
    }

    private static String text(Table table) {
        StringJoiner text = new StringJoiner(" ").add(table.spec().names().toString());
        table.forEach(row -> text.add(row.toString()));
        return text.toString();
    }
}
