package org.almanac.nodes.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a column's name says about its content, in English, Spanish, Portuguese, German and French. */
public enum ColumnNames {
    DATE("date dates datetime timestamp fecha datum ds dt дата 日期 日付 날짜 일자"),
    TIME("time period periodo periode zeit tiempo yearmonth yyyymm yearweek"),
    INDEX("t index idx step obs"),
    YEAR("year years yr ano anio jahr annee yyyy fy fiscalyear financialyear finyear calendaryear geschaftsjahr"
            + " ejercicio exercice год 年 年度 연도"),
    QUARTER("quarter qtr trimestre quartal fiscalquarter"),
    MONTH("month months mes monat mois mm mnth monthname fiscalmonth месяц 月 월"),
    WEEK("week weeks wk semana woche kw semaine"),
    DAY("day dia tag jour dd"),
    HOUR("hour hora stunde heure uhrzeit"),
    VALUE("value values y valor wert valeur target actual observed"),
    QUANTITY("sales demand quantity qty units volume count orders ventas vendas demanda cantidad unidades absatz menge"
            + " ventes load consumption passengers visits количество продажи 数量 销量 수량 판매량"),
    MONEY("price revenue amount cost total turnover precio preco importe monto ingresos preis umsatz betrag prix"
            + " montant close"),
    KEY("id key sku code item product store shop dept department series article customer location region branch"
            + " station sensor producto tienda sucursal articulo codigo artikel filiale produkt nbr no nr"
            + " material matnr plant warehouse ean upc gtin"),
    /** Text that describes a row and not a series. */
    REMARK("note notes comment comments remark remarks weekday dayofweek dow holiday event status message filled"
            + " nota notas comentario observaciones kommentar bemerkung wochentag flag flags footnote footnotes"),
    /** A numbered part of a year. */
    PERIOD("period periodo periode fiscalperiod postingperiod accountingperiod periodno periodnumber buchungsperiode"),
    FISCAL("fy fiscal financial fin geschaftsjahr ejercicio exercice 年度"),
    ACTUAL("actual actuals act ist real reel realise realizado achieved observed"),
    PLAN("target targets plan planned budget budgeted forecast forecasted fcst goal quota predicted prediction"
            + " projected expected prior previous ly py soll ziel prognose vorjahr objetivo meta presupuesto"
            + " pronostico prevision previsao orcamento objectif"),
    AMOUNT("revenue revenues amount total turnover importe monto ingresos umsatz betrag montant receita faturamento"
            + " сумма выручка 金额 销售额 金額 売上 매출"),
    /** Further things that add up. */
    COUNTED("cnt sold shipped shipments delivered ordered pieces pcs cases tickets calls users visitors sessions views"
            + " pageviews clicks downloads bookings transactions rides trips rentals arrivals admissions births deaths"
            + " spend spending expenses profit anzahl stuck quantidade quantite piezas"),
    LEVEL(
            "price prices precio preco preis prix цена close open high low rate ratio percent percentage pct share per"
                    + " avg average mean median index growth margin score rating level stock inventory balance headcount"
                    + " cumulative load temp temperature temperatur temperatura humidity pressure speed tasa taux kurs bestand"),
    /** What numbers a sale or its lines. */
    DOCUMENT(
            "invoice order transaction receipt ticket booking document row line position rechnung beleg auftrag factura"
                    + " pedido facture commande"),
    PRODUCT(
            "product item sku article material category family brand producto articulo categoria produto artikel produkt"
                    + " kategorie produit subcategory stockcode lineitem"),
    PLACE("store shop branch outlet plant warehouse site station sensor location region country tienda sucursal loja"
            + " filiale werk magasin");

    private final String words;

    ColumnNames(String words) {
        this.words = " " + plain(words) + " ";
    }

    private boolean has(String word) {
        return words.contains(" " + word + " ");
    }

    /** Whether the name is one of these words, whatever its case, accents and spaces. */
    public boolean is(String name) {
        return has(String.join("", words(name)));
    }

    /** Whether one of these words is in the name, as "date" is in "OrderDate". Very short ones count only alone. */
    public boolean isIn(String name) {
        return is(name)
                || words(name).stream()
                        .anyMatch(word ->
                                has(word) && (word.length() > 2 || this == KEY || this == PLAN || this == FISCAL));
    }

    /** Whether the name ends in one of these words, as "store_id" does and "store_sales" does not. */
    public boolean ends(String name) {
        List<String> parts = words(name);
        return is(name) || (!parts.isEmpty() && has(parts.get(parts.size() - 1)));
    }

    /** Whether the name is that of a month or a quarter, with no year. */
    public static boolean isPartOfYear(String name) {
        String word = String.join("", words(name));
        return month(name) > 0 || word.matches("(q|qtr|t)[1-4]");
    }

    /** 1 to 12 for the name of a month; otherwise 0. */
    public static int month(String name) {
        return MonthNames.number(String.join("", words(name)));
    }

    /** In lower case and without accents. */
    static String plain(String text) {
        if (text.chars().allMatch(c -> c < 128)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    private static List<String> words(String name) {
        return Arrays.stream(
                        plain(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")).split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
