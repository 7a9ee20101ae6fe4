//! Delimiters, quotes, encodings and numbers.

use std::io::{self, Read};

use ringroute_settings::{Setting, Settings};

use crate::{STOPS, read, read_on, read_with};

#[test]
fn clean_forms_give_the_same_stops_and_no_note() {
    let tables = [
        "name,position,quantity\nCafé,2.5,1200\nMill,30,4\n",
        "\u{feff}Stop,Position (km),Qty\r\nCafé,2.5,\"1,200\"\r\n\r\n,,\r\nMill,30,4\r\n\x1a",
        "Stop;Position [km];Menge\rMill;30;4\rCafé;2,5;1.200",
        "sep=|\nQTY|stopName|position_km\n1 200|Café|2.5\n4|Mill|3e1\n",
        " Stop \t Distance \t Boxes \n Café \t 2.5000000000000004 \t 1'200.00 \n Mill \t ３０ \t +4 \n",
        ",Location,Km,Demand,Phone,Remark,\n0,Café,2.5,1200,5551234,\"a, b\",\n1,Mill,30,4,5554321,,\n",
        "Stop,\"Position\n(km)\",Gap (km),Quantity\nCafé,2.5,2.5,1200\nMill,30,27.5,4\n",
        "Stop,Position,Qty\n,(km),pcs\nCafé,2.5,1200\nMill,30,4\n",
        "Stop,Position (km),Crates\n,km,-\nCafé,2.5,1200\nMill,30,4\n",
        "Stop,Where,Load\nCafé,2.5 km,1200 crates\nMill,30 km,4 crates\n",
        "Stop      Km    Qty\n----      --    ---\nCafé      2.5   1200\nMill      30    4\n",
        "駅名,キロ程,数量\nCafé,2.5,1200\nMill,30,4\n",
    ];
    for table in tables {
        assert_eq!(read(table), Ok((STOPS.into(), String::new())), "{table}");
        let utf16: Vec<u8> = ["\u{feff}", table.trim_start_matches('\u{feff}')]
            .concat()
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect();
        assert_eq!(read(utf16).unwrap().0, STOPS);
    }
}

#[test]
fn whatever_is_skipped_or_assumed_gets_a_note() {
    let body = "Stop,Position,Qty\nCafé,2.5,1200\nMill,30,4\n";
    let cases = [
        (
            format!("Delivery positions\nLength (km),34.5\n\n{body}"),
            STOPS,
            "rows 1 to 2 were skipped: above the table",
        ),
        (format!("{body}Total,,1204\n"), STOPS, "row 4 was skipped: a total"),
        (
            format!("{body}\nGrand total:,32.5,1204\nPrinted on Monday\n"),
            STOPS,
            "row 5 was skipped: a total",
        ),
        (format!("{body}** TOTAL **,32.5,1204\n"), STOPS, "row 4 was skipped: a total"),
        (format!("{body},,1204\n"), STOPS, "row 4 was skipped: a total"),
        (format!("{body}Total,31,7\n"), "Café 2.5 1200; Mill 30 4; Total 31 7", "counts as a stop"),
        (
            format!("{body}Yard,5000,\n"),
            "Café 2.5 1200; Mill 30 4; Yard 5000 0",
            "row 4: it is the origin",
        ),
        (
            "position,quantity\n5,2\n6,1\nTOTAL,3\n".into(),
            "- 5 2; - 6 1",
            "row 4 was skipped: a total",
        ),
        (
            "Café,2.5,1200\nMill,30,4\n".into(),
            STOPS,
            "column B is the position and column C the quantity",
        ),
        ("0,Café,2.5,1200\n1,Mill,30,4\n".into(), STOPS, "column C is the position"),
        ("Km post,1,2\nMill,30,4\n".into(), "Km post 1 2; Mill 30 4", "no header"),
        (
            "position,widgets\n5,7\n6,9\n".into(),
            "- 5 1; - 6 1",
            "column B (\"widgets\") is not used",
        ),
        ("position\tqty\n1.200\t2\n".into(), "- 1.2 2", "--decimal comma"),
    ];
    for (table, stops, note) in cases {
        let read = read(&table).unwrap();
        assert!(read.0 == stops && read.1.contains(note), "{table}: {read:?}");
    }
    assert_eq!(read("position\n1,5\n2\n"), Ok(("- 1.5 1; - 2 1".into(), String::new())));
}

#[test]
fn what_is_wrong_or_ambiguous_is_refused_with_its_place_and_cure() {
    let cases = [
        ("", "the table is empty"),
        ("position,qty\n", "no stops"),
        (
            "position,qty\r\n\r\n1,2\r\n\r\nfive,2\r\n",
            "row 5, column A (\"position\"): found \"five\"",
        ),
        ("\"a\nb\",position\rx,1\ry,2 km\r", "row 3, column B (\"position\"): found \"2 km\""),
        ("position,qty\n1,-2\n", "row 2, column B (\"qty\"): the quantity is -2"),
        ("position,qty\n1,\n", "row 2, column B (\"qty\"): the quantity is missing"),
        (
            "name,position,qty\nA,1,1\nB,,4\nC,2,2\n",
            "row 3, column B (\"position\"): the position is missing",
        ),
        ("position,qty\n1,1\n,5\n", "row 3, column A (\"position\"): the position is missing"),
        ("position,qty\n5001,1\n", "expected 0 to 5000"),
        ("position,qty\n1,\"1,200\"\n", "could be 1200 or 1.2; use --decimal point"),
        ("position;qty\n1.200;3\n", "could be 1.2 or 1200"),
        ("position;qty\n1.5;3\n2,5;3\n", "row 3, column A (\"position\"): \"2,5\" does not fit"),
        ("position,qty\n7,1,200\n", "row 2, column C: \"200\" is under no heading"),
        ("pos,name\n1,A\n2,\"B\n3,C\n", "row 3: a quote is opened and never closed"),
        ("pos,name\n1,\"\n2,B\n3,\"\n", "row 2: a quote runs on over lines that look like rows"),
        ("pos,qty\n\"1\"2,3\n", "row 2: text follows the closing quote"),
        ("<?xml version='1.0'?><gpx></gpx>", "distance along the route"),
        ("{\"type\": \"FeatureCollection\"}", "GeoJSON"),
        ("pos,boxes,weight\n1,2,3\n", "--quantity-column"),
        ("who,where,how\nA,1,2\n", "no heading says position"),
        ("5,6,7\n8,9,10\n", "there is no header"),
        ("a\0b\x01\x02", "binary data"),
    ];
    for (table, words) in cases {
        assert!(
            read(table).is_err_and(|error| error.contains(words)),
            "{table}: {:?}",
            read(table)
        );
    }
}

#[test]
fn flags_settle_what_is_ambiguous() {
    let table = "who;Gap;Where (m);b;c\nCafé;9;2,500;1.200;0\nMill;9;30;4;0\n";
    for (position, quantity) in [("where", "b"), ("Where (m)", "4"), ("3", "D")] {
        let options = Settings::default()
            .with(Setting::PositionColumn, position)
            .with(Setting::QuantityColumn, quantity)
            .with(Setting::Decimal, "comma");
        assert_eq!(read_with(table.as_bytes(), options), Ok((STOPS.into(), String::new())));
    }
}

#[test]
fn legacy_code_pages_are_read_even_after_much_ascii() {
    let padding = ",,\n".repeat(50_000);
    for (encoding, name) in [
        (encoding_rs::WINDOWS_1252, "Crème brûlée à Sèvres"),
        (encoding_rs::SHIFT_JIS, "東京駅の倉庫センター"),
    ] {
        let table = format!("name,position,qty\n{padding}{name},1,2\n");
        let (stops, notes) = read(encoding.encode(&table).0).unwrap();
        assert_eq!(stops, format!("{name} 1 2"));
        assert!(notes.contains(encoding.name()), "{notes}");
    }
}

#[test]
fn one_stray_byte_leaves_the_other_names_whole() {
    let (stops, notes) = read(["name,pos\nÅÄÖÜ,1\n".as_bytes(), b"a\xff,2\n"].concat()).unwrap();
    assert_eq!(stops, "ÅÄÖÜ 1 1; a\u{fffd} 2 1");
    assert!(notes.contains("--encoding"), "{notes}");
}

#[test]
fn far_below_the_header_a_row_is_read_as_it_is_near_it() {
    let rows = [
        "A,7,1",
        "A,7.25,1\r",
        "\"A, B\",7,1",
        "\"A\"\"\",7,1",
        "\"A\nB\",7,1",
        " A ,007,1.50",
        "駅,7,1",
        ",7,1",
        "Total,7,9001",
        "合計,7,1",
        "A,7,",
        "A,,1",
        "A,7",
        "A,7,1,",
        "A,7,1,2",
        "A,5001,1",
        "A,7,-1",
        "A,7.,.5",
        "A,7.1.2,1",
        "A,7e2,1",
        "A,0.1234567891,1",
        "A,7,12345678901234567890",
        "A,7,\"1,200\"",
        "\"A,7,1",
        "",
    ];
    for row in rows {
        let [near, far] = [20, 3000].map(|count| {
            let body = "Mill,2.5,3\n".repeat(count);
            let stops = read(format!("Stop,Position,Qty\n{body}{row}\n{body}")).map(|read| read.0);
            let stops =
                stops.map(|stops| stops.replace(&format!("Mill 2.5 {}", 6 * count), "Mill"));
            stops.map_err(|error| error.replace(&(count + 2).to_string(), "N"))
        });
        assert_eq!(near, far, "{row}");
        assert!(far.err().is_none_or(|error| error.starts_with("row N")), "{row}");
    }
}

#[test]
fn a_table_that_uses_each_block_of_text_several_times_loses_no_row() {
    let rows: String =
        (0..100_000).map(|row| format!("Shop {row:030},{},2\n", row * 7 % 5000)).collect();
    let read = |last: &str| {
        let table = format!("Stop,Position,Qty\n{rows}{last}");
        read_on(5000, table.as_bytes(), Settings::default())
    };
    let (problem, _) = read("").unwrap();
    let sum = |of: fn(ringroute::plan::Stop<'_>) -> ringroute::plan::Decimal| {
        problem.stops().map(|stop| of(stop).to_i64().unwrap()).sum::<i64>()
    };
    assert_eq!(sum(|stop| stop.quantity()), 200_000);
    assert_eq!(sum(|stop| stop.position()), 20 * (0..5000).sum::<i64>());
    assert!(read("Mill,5001,2\nFarm,3,2\n").err().unwrap().starts_with("row 100002"));
}

#[test]
fn an_endless_cell_is_refused() {
    let error =
        read_with(b"position\n1\n\"".chain(io::repeat(b'x')), Settings::default()).unwrap_err();
    assert!(error.starts_with("row 3: it is longer than 1 MiB"), "{error}");
}

#[test]
fn a_late_header_and_endless_blanks_are_named() {
    let table = format!("{}Stop,Km\nA,1\nB,2", "A title\n".repeat(60));
    assert!(read(&table).unwrap_err().ends_with("use --header 61 for this row"));
    let told = read_with(table.as_bytes(), Settings::default().with(Setting::Header, "61"));
    assert_eq!(told.unwrap().0, "A 1 1; B 2 1");
    assert!(read("\n".repeat(1_000_000)).unwrap_err().contains("only blank"));
}

#[test]
fn a_quoted_cell_of_several_lines_is_read_and_doubted_only_if_it_looks_like_rows() {
    let with = |line: &str| {
        read(format!("Stop,Km,Address\nMill,2,\"Yard\n{line}\"\nDock,5,Quay\n")).unwrap()
    };
    assert_eq!(with("Via Roma, 12, Milano"), ("Mill 2 1; Dock 5 1".into(), String::new()));
    assert!(
        with("Pier,3,Bay").1.starts_with("row 2: a quote runs on over lines that look like rows")
    );
}

#[test]
fn a_value_that_is_protected_as_a_formula_is_that_value() {
    let table = "Stop,Km,Qty\n=\"Café\",=\"2.5\",1200\nMill,\"=\"\"30\"\"\",4\n";
    assert_eq!(read(table), Ok((STOPS.into(), String::new())));
}
