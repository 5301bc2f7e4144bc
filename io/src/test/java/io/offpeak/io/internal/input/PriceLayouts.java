package io.offpeak.io.internal.input;

import io.offpeak.io.InputOptions;
import java.util.List;
import java.util.stream.Stream;

/** Look-alikes of providers' downloads. Each holds the prices 10.5, -2 and 30, oldest first. */
final class PriceLayouts {
  private PriceLayouts() {}

  /** {@code flag} is a --where if it has an equals sign, and else a --price-column. */
  record Layout(String name, String flag, String start, int minutes, String unit, String text) {
    InputOptions applyTo(InputOptions options) {
      return flag.isEmpty()
          ? options
          : flag.contains("=") ? options.withWhere(flag) : options.withPriceColumn(flag);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Layout> layouts() {
    return Stream.of(ranges(), stamps(), counts(), records(), otherJson()).flatMap(List::stream);
  }

  private static List<Layout> ranges() {
    return List.of(
        new Layout(
            "header longer than its rows",
            "",
            "2025-01-20T00:00+01:00",
            60,
            "EUR per MWh",
            """
            "MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|XX"
            "20.01.2025 00:00 - 20.01.2025 01:00","10.50","EUR"
            "20.01.2025 01:00 - 20.01.2025 02:00","-2.00","EUR"
            "20.01.2025 02:00 - 20.01.2025 03:00","30.00","EUR"
            "20.01.2025 03:00 - 20.01.2025 04:00","n/e",""
            """),
        new Layout(
            "a bar within quotes, an empty second price",
            "",
            "2025-10-26T02:30+02:00",
            15,
            "EUR per MWh",
            """
            "MTU (CET/CEST)","Area","Day-ahead Price (EUR/MWh)","Intraday Price (EUR/MWh)"
            "26/10/2025 02:30:00 (CEST) - 26/10/2025 02:45:00 (CEST)","BZN|XX","10.50",""
            "26/10/2025 02:45:00 (CEST) - 26/10/2025 02:00:00 (CET)","BZN|XX","-2.00",""
            "26/10/2025 02:00:00 (CET) - 26/10/2025 02:15:00 (CET)","BZN|XX","30.00",""
            """),
        new Layout(
            "zones side by side",
            "Nord",
            "2025-01-20T00:00",
            15,
            "EUR per MWh",
            """
            \uFEFFDatum von;Datum bis;Nord [€/MWh];Süd [€/MWh];Alt [€/MWh]
            20.01.2025 00:00;20.01.2025 00:15;10,50;1.022,27;-
            20.01.2025 00:15;19.01.2025 00:30;-2,00;7,00;-
            20.01.2025 00:30;20.01.2025 00:45;30,00;8,00;-
            """),
        new Layout(
            "no header",
            "",
            "2025-01-20T00:00+00:00",
            30,
            "",
            """
            2025-01-20T00:00:00Z,00:00,A,East,10.5
            2025-01-20T00:30:00Z,00:30,A,East,-2
            2025-01-20T01:00:00Z,01:00,A,East,30
            """),
        new Layout(
            "title, unnamed date and hour ranges",
            "SE3",
            "2025-01-20T00:00",
            60,
            "SEK per MWh",
            """
            Spot prices in SEK/MWh;;;
            Data was last updated 21-01-2025;;;
            ;Hours;SYS;SE3
            20-01-2025;00\u00a0-\u00a001;1,5;10,5
            20-01-2025;01\u00a0-\u00a002;1,5;-2
            20-01-2025;02\u00a0-\u00a003;1,5;30
            ;Average;1,5;12,83
            """));
  }

  private static List<Layout> stamps() {
    return List.of(
        new Layout(
            "UTC beside local time",
            "zone=WEST",
            "2025-01-20T00:00-05:00",
            60,
            "",
            """
            datetime_beginning_utc,datetime_beginning_ept,pnode_id,zone,total_lmp
            1/20/2025 5:00:00 AM,1/20/2025 12:00:00 AM,51,WEST,10.5
            1/20/2025 5:00:00 AM,1/20/2025 12:00:00 AM,52,EAST,11
            1/20/2025 6:00:00 AM,1/20/2025 1:00:00 AM,51,WEST,-2
            1/20/2025 7:00:00 AM,1/20/2025 2:00:00 AM,51,WEST,30
            """),
        new Layout(
            "a data frame's series",
            "",
            "2025-01-20T00:00+01:00",
            60,
            "",
            """
            ,0
            2025-01-20 00:00:00+01:00,10.5
            2025-01-20 01:00:00+01:00,-2.0
            2025-01-20 02:00:00+01:00,30.0
            """),
        new Layout(
            "a row of units",
            "",
            "2025-01-20T00:00+01:00",
            60,
            "EUR per MWh",
            """
            Date (GMT+1),Day Ahead Auction
            ,"Price (EUR/MWh)"
            2025-01-20T00:00+01:00,10.5
            2025-01-20T01:00+01:00,-2
            2025-01-20T02:00+01:00,30
            """));
  }

  private static List<Layout> counts() {
    return List.of(
        new Layout(
            "hour ending",
            "Settlement Point=HUB",
            "2025-01-20T00:00",
            60,
            "",
            """
            DeliveryDate,HourEnding,SettlementPoint,SettlementPointPrice,DSTFlag
            01/20/2025,01:00,HUB, 10.5,N
            01/20/2025,01:00,HUB_2, 11,N
            01/20/2025,02:00,HUB, -2,N
            01/20/2025,03:00,HUB, 30,N
            """),
        new Layout(
            "hour and quarter",
            "",
            "2025-01-20T23:30",
            15,
            "",
            """
            Delivery Date,Delivery Hour,Delivery Interval,Price
            01/20/2025,24,3,10.5
            01/20/2025,24,4,-2
            01/21/2025,1,1,30
            """),
        new Layout(
            "settlement periods",
            "",
            "2025-01-20T23:00",
            30,
            "GBP per MWh",
            """
            Settlement Date,Settlement Period,Market Index Volume (MWh),Market Index Price (£/MWh)
            20 January 2025,47,900.1,10.5
            20 January 2025,48,800.2,-2
            21 January 2025,1,700.3,30
            """),
        new Layout(
            "date in three columns, days falling",
            "SUBMERCADO=SUL",
            "2025-01-20T23:00",
            60,
            "",
            """
            MES_REFERENCIA;SUBMERCADO;PERIODO_COMERCIALIZACAO;DIA;HORA;PLD_HORA
            202501;SUDESTE;481;21;0;7.25
            202501;SUL;481;21;0;-2
            202501;SUL;482;21;1;30
            202501;SUL;480;20;23;10.5
            """),
        new Layout(
            "unnamed year, month, day and hour",
            "6",
            "2025-01-20T22:00",
            60,
            "",
            """
            PRICES;
            2025;01;20;23;1.5;10.5;
            2025;01;20;24;1.5;-2;
            2025;01;21;1;1.5;30;
            *
            """));
  }

  private static List<Layout> records() {
    return List.of(
        new Layout(
            "epoch milliseconds",
            "",
            "2025-01-20T00:00+00:00",
            60,
            "EUR per MWh",
            """
            {"object": "list", "data": [
              {"start_timestamp": 1737331200000, "end_timestamp": 1737334800000, "marketprice": 10.5, "unit": "Eur/MWh"},
              {"start_timestamp": 1737334800000, "end_timestamp": 1737338400000, "marketprice": -2, "unit": "Eur/MWh"},
              {"start_timestamp": 1737338400000, "end_timestamp": 1737342000000, "marketprice": 30, "unit": "Eur/MWh"}]}
            """),
        new Layout(
            "newest first, two prices",
            "inc",
            "2025-01-20T00:00+00:00",
            30,
            "",
            """
            {"count": 3, "results": [
              {"value_exc_vat": 1, "value_inc_vat": 30, "valid_from": "2025-01-20T01:00:00Z", "method": null},
              {"value_exc_vat": 2, "value_inc_vat": -2, "valid_from": "2025-01-20T00:30:00Z", "method": null},
              {"value_exc_vat": 3, "value_inc_vat": 10.5, "valid_from": "2025-01-20T00:00:00Z", "method": null}]}
            """),
        new Layout(
            "today and tomorrow",
            "",
            "2025-01-20T22:00+01:00",
            60,
            "NOK per kWh",
            """
            {"attributes": {"unit": "kWh", "currency": "NOK", "price_in_cents": false,
              "today": [10.5, -2], "tomorrow": [30, null],
              "raw_today": [{"start": "2025-01-20T22:00:00+01:00", "value": 10.5},
                            {"start": "2025-01-20T23:00:00+01:00", "value": -2}],
              "raw_tomorrow": [{"start": "2025-01-21T00:00:00+01:00", "value": 30},
                               {"start": "2025-01-21T01:00:00+01:00", "value": null}]}}
            """),
        new Layout(
            "deep in a reply",
            "",
            "2025-01-20T22:00+01:00",
            60,
            "",
            """
            {"data": {"homes": [{"id": "a", "priceInfo": {
              "today": [{"total": 10.5, "startsAt": "2025-01-20T22:00:00.000+01:00"},
                        {"total": -2, "startsAt": "2025-01-20T23:00:00.000+01:00"}],
              "tomorrow": [{"total": 30, "startsAt": "2025-01-21T00:00:00.000+01:00"}]}}]}}
            """),
        new Layout(
            "zones within each record",
            "NO1",
            "2025-01-20T00:00+00:00",
            15,
            "EUR",
            """
            {"currency": "EUR", "entries": [
              {"deliveryStart": "2025-01-20T00:00:00Z", "perArea": {"NO1": 10.5, "NO2": 1}},
              {"deliveryStart": "2025-01-20T00:15:00Z", "perArea": {"NO1": -2, "NO2": 1}},
              {"deliveryStart": "2025-01-20T00:30:00Z", "perArea": {"NO1": 30, "NO2": 1}}],
             "averages": [{"area": "NO1", "price": 12.83}]}
            """),
        new Layout(
            "ends, shown by a range beside them",
            "",
            "2025-01-20T10:00+01:00",
            15,
            "PLN",
            """
            {"value": [
              {"dtime": "2025-01-20 10:15:00", "period": "10:00 - 10:15", "rce_pln": 10.5, "dtime_utc": "2025-01-20 09:15:00", "publication_ts": "2025-01-19 14:01:02"},
              {"dtime": "2025-01-20 10:30:00", "period": "10:15 - 10:30", "rce_pln": -2, "dtime_utc": "2025-01-20 09:30:00", "publication_ts": "2025-01-19 14:01:02"},
              {"dtime": "2025-01-20 10:45:00", "period": "10:30 - 10:45", "rce_pln": 30, "dtime_utc": "2025-01-20 09:45:00", "publication_ts": "2025-01-19 14:01:02"}]}
            """));
  }

  private static List<Layout> otherJson() {
    return List.of(
        new Layout(
            "lists side by side",
            "",
            "2025-01-20T00:00+00:00",
            15,
            "EUR per MWh",
            """
            {"unix_seconds": [1737331200, 1737332100, 1737333000], "price": [10.5, -2, 30], "unit": "EUR / MWh"}
            """),
        new Layout(
            "pairs",
            "",
            "2025-01-20T00:00+00:00",
            60,
            "",
            """
            {"series": [[1737331200000, 10.5], [1737334800000, -2], [1737338400000, 30]]}
            """),
        new Layout(
            "keyed by time",
            "",
            "2025-01-20T00:00",
            60,
            "",
            """
            {"2025-01-20T00:00": 10.5, "2025-01-20T01:00": -2, "2025-01-20T02:00": 30}
            """),
        new Layout(
            "a record to a line",
            "",
            "2025-01-20T00:00",
            60,
            "",
            """
            {"time": "2025-01-20T00:00", "price": "10,5"}
            {"time": "2025-01-20T01:00", "price": "-2"}
            {"time": "2025-01-20T02:00", "price": "30"}
            """),
        new Layout(
            "a list for each zone",
            "list=fi",
            "2025-01-20T00:00+00:00",
            60,
            "",
            """
            {"data": {"ee": [{"timestamp": 1737331200, "price": 1}],
              "fi": [{"timestamp": 1737331200, "price": 10.5}, {"timestamp": 1737334800, "price": -2},
                     {"timestamp": 1737338400, "price": 30}]}}
            """),
        new Layout(
            "hours within days",
            "",
            "2025-01-20T23:00",
            60,
            "",
            """
            [{"date": "2025-01-20", "hours": [{"hour": 23, "price": 10.5}]},
             {"date": "2025-01-21", "hours": [{"hour": 0, "price": -2}, {"hour": 1, "price": 30}]}]
            """));
  }
}
