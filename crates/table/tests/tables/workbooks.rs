//! Workbooks in each format, and their limits.

use ringroute_settings::{Setting, Settings};

use crate::books::{changed, ods, sheet, xls, xlsb, xlsx, zipped};
use crate::{STOPS, read, read_with};

fn rows() -> Vec<Vec<&'static str>> {
    vec![
        vec!["Stop", "Km", "Qty"],
        vec!["Café", "2.5000000000000004", "1200"],
        vec!["Mill", "30", "4"],
    ]
}

fn ods_rows(rows: &[Vec<&str>]) -> String {
    let cell = |cell: &&str| match cell.parse::<f64>() {
        Ok(_) => format!(r#"<t:table-cell o:value-type="float" o:value="{cell}"/>"#),
        Err(_) => format!("<t:table-cell><x:p>{cell}</x:p></t:table-cell>"),
    };
    let row = |row: &Vec<&str>| {
        format!("<t:table-row>{}</t:table-row>", row.iter().map(cell).collect::<String>())
    };
    rows.iter().map(row).collect()
}

fn one(inside: &str) -> Vec<u8> {
    xlsx(&[("S", inside)], "", "")
}

#[test]
fn every_format_gives_the_same_stops_and_survives_damage() {
    for book in [one(&sheet(&rows())), xlsb(&rows()), xls(&rows()), ods(&ods_rows(&rows()))] {
        assert_eq!(read(&book), Ok((STOPS.into(), String::new())));
        assert!(read(&book[..book.len() / 2]).unwrap_err().contains("no readable workbook"));
    }
}

#[test]
fn the_first_sheet_with_a_table_is_read_unless_one_is_named() {
    let cover = sheet(&[vec!["Capacity", "10"]]);
    let book = xlsx(&[("Cover", &cover), ("Stops", &sheet(&rows()))], "", "");
    let named = |name: &str| read_with(&book[..], Settings::default().with(Setting::Sheet, name));
    assert_eq!(named("stops"), Ok((STOPS.into(), String::new())));
    assert_eq!(named("2"), named("Stops"));
    assert!(named("Other").unwrap_err().contains("--sheet Cover, or --sheet Stops"));
    assert!(read(&book).is_ok_and(|read| read.0 == STOPS && read.1.contains("--sheet Cover")));
}

#[test]
fn merged_cells_are_shared_and_hidden_rows_get_a_note() {
    let mut rows = rows();
    rows.push(vec!["Yard", "", "2"]);
    let inside =
        sheet(&rows).replace("<row><c t=\"str\"><v>Mill", "<row hidden=\"1\"><c t=\"str\"><v>Mill");
    let (stops, notes) =
        read(one(&(inside + r#"<mergeCells><mergeCell ref="B3:B4"/></mergeCells>"#))).unwrap();
    assert_eq!(stops, format!("{STOPS}; Yard 30 2"));
    assert!(notes.starts_with("row 3: it is hidden"), "{notes}");
}

#[test]
fn a_formula_without_a_true_value_is_refused() {
    let with = |cell, settings| {
        let mut rows = rows();
        rows[2][2] = cell;
        read(xlsx(&[("S", &sheet(&rows))], settings, ""))
    };
    let recalculate = r#"<calcPr fullCalcOnLoad="1"/>"#;
    for refused in [with("<f>2+2</f>", ""), with("<f>2+2</f><v>0</v>", recalculate)] {
        assert!(
            refused.unwrap_err().contains("row 3, column C (\"Qty\"): its formula has no saved")
        );
    }
    assert_eq!(with("<f>2+2</f><v>4</v>", recalculate).unwrap().0, STOPS);
    assert_eq!(with("<f>2-2</f><v>0</v>", "").unwrap().0, "Café 2.5 1200; Mill 30 0");
}

#[test]
fn workbooks_past_the_limits_are_refused() {
    let shared = |text: String, count: usize| {
        let row = r#"<row><c t="s"><v>0</v></c><c><v>1</v></c></row>"#.repeat(count);
        let strings = format!(r#"<si><t xml:space="preserve">{text}</t></si>"#);
        xlsx(&[("S", &format!("<sheetData>{row}</sheetData>"))], "", &strings)
    };
    let styles = format!("<styleSheet><cellXfs>{}</cellXfs></styleSheet>", "<xf/>".repeat(1 << 21));
    let repeated = ods_rows(&rows())
        .replace("<t:table-row>", r#"<t:table-row t:number-rows-repeated="999999999">"#);
    for (book, words) in [
        (one(r#"<sheetData><row r="9"><c r="XFD9"><v>1</v></c></row></sheetData>"#), "cell XFD9"),
        (shared("a".repeat(32_000), 100_000), "128 MiB of text"),
        (shared(" ".repeat(1_000_000), 20_000), "128 MiB of text"),
        (xlsx(&[("S", "")], "", &"<si/>".repeat(5 << 20)), "4 million shared strings"),
        (changed(&one(""), "xl/styles.xml", &styles), "pieces of style"),
        (one(&"<row hidden=\"1\"/>".repeat(3 << 20)), "2 million rows"),
        (one(&sheet(&[vec![format!("<v>{}</v>", "1&#49;".repeat(3 << 20))]])), "longer than 4 MiB"),
        (ods(&repeated), "2 million rows"),
    ] {
        let error = read(book).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn what_is_under_a_merge_is_left_out_with_a_note() {
    let mut rows = rows();
    rows.push(vec!["Yard", "99", "2"]);
    let excel = one(&(sheet(&rows) + r#"<mergeCells><mergeCell ref="B3:B4"/></mergeCells>"#));
    let open = ods_rows(&rows)
        .replace(r#"o:value="30""#, r#"o:value="30" t:number-rows-spanned="2""#)
        .replace(
            r#"table-cell o:value-type="float" o:value="99""#,
            r#"covered-table-cell o:value="99""#,
        );
    for book in [excel, ods(&open)] {
        let note = "the value of cell B4 is hidden under a merged cell; only what shows was read";
        assert_eq!(read(book), Ok((format!("{STOPS}; Yard 30 2"), note.into())));
    }
}

#[test]
fn parts_are_found_by_their_links() {
    let hidden = sheet(&rows())
        .replace("<row><c t=\"str\"><v>Mill", "<row hidden=\"1\"><c t=\"str\"><v>Mill");
    let book = xlsx(&[("Chart", ""), ("S", &hidden)], "", "");
    let links = r#"<Relationships><Relationship Id="r0" Type="a/chartsheet" Target="chartsheets/1.xml"/>
        <Relationship Id="r1" Type="a/worksheet" Target="/XL/b/../worksheets/1.xml"/></Relationships>"#;
    let (stops, notes) = read(changed(&book, "xl/_rels/workbook.xml.rels", links)).unwrap();
    assert_eq!(stops, STOPS);
    assert!(notes.starts_with("row 3: it is hidden"), "{notes}");
}

#[test]
fn a_value_is_read_whole_or_refused() {
    let inside = format!(r#"<dimension ref="A0"/>{}"#, sheet(&rows()));
    assert_eq!(read(one(&inside.replace(">30<", ">3&#48;<"))).unwrap().0, STOPS);
    let strings = "<si><r><t>Mi</t></r><r><t>_x006C_l</t></r><rPh><t>guide</t></rPh></si>";
    let with_index = |index: &str| {
        let inside = inside.replace(r#""str"><v>Mill"#, &format!(r#""s"><v>{index}"#));
        read(xlsx(&[("S", &inside)], "", strings))
    };
    assert_eq!(with_index("0").unwrap().0, STOPS);
    assert!(["-1", "1"].iter().all(|index| with_index(index).unwrap().0.contains("#REF! 30")));
}

#[test]
fn an_ods_cell_is_its_value_and_not_what_is_drawn_in_it() {
    let rows = ods_rows(&rows())
        .replace(
            "<x:p>Café</x:p>",
            "<d:custom-shape><x:p>Note</x:p></d:custom-shape><x:p>Café</x:p>",
        )
        .replace("><x:p>Mill", r#" o:string-value="Mill"><x:p>Stop Mill"#)
        .replace(r#"o:value="4"/>"#, r#"o:value="0"><x:p>none</x:p></t:table-cell>"#);
    assert_eq!(read(ods(&rows)).unwrap().0, "Café 2.5 1200; Mill 30 0");
}

#[test]
fn two_timestamps_for_one_part_are_no_damage() {
    let mut book = one(&sheet(&rows()));
    book[10] ^= 1;
    assert_eq!(read(book).unwrap().0, STOPS);
}

#[test]
fn an_archive_that_is_no_workbook_is_called_what_it_is() {
    for (part, words) in [
        ("round/stops.csv", "unpack it, and give the table \"round/stops.csv\""),
        ("Index/Document.iwa", "Numbers"),
        ("word/document.xml", "a document"),
        ("encrypted-package", "has a password"),
        ("photo.jpg", "no workbook in it"),
    ] {
        let error = read(zipped(&[(part.into(), b"1".into())])).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}
