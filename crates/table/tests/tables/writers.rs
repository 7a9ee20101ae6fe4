//! Workbooks that other programs write, and the odd things that some of them do.

use std::io::Cursor;
use std::process::Command;

use calamine::{Data, Reader};
use ringroute::plan::Stops;
use ringroute_table::{Options, Reading};

use crate::books::{changed, ods, parts, sheet, xlsx, zipped};
use crate::read;

const TABLE: &str = "Stop,Km,Qty,Day,Note
Mühle & <Söhne>,2.5,1200,2026-03-03,\"two\nlines\"
𠮷田,0.125,=2*3,2026-12-31,
Склад,30,4,2024-02-29,\"a \"\"quote\"\"\"
";

/// The text of each cell, as this crate reads it.
fn our_cells(book: &[u8]) -> Vec<Vec<String>> {
    let options = Options { window: Some(1..=100), ..Options::default() };
    let mut reading = Reading::default();
    ringroute_table::read(book, &options, &mut Stops::line(), &mut reading).unwrap();
    reading.grid.rows.into_values().collect()
}

fn calamines_cells(book: &[u8]) -> Vec<Vec<String>> {
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(book)).unwrap();
    let text = |cell: &Data| match cell {
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        Data::DateTimeIso(moment) => moment[..10].into(),
        other => other.to_string(),
    };
    let range = book.worksheet_range_at(0).unwrap().unwrap();
    range.rows().map(|row| row.iter().map(text).collect()).collect()
}

#[test]
fn what_gnumeric_writes_reads_as_it_does_in_calamine() {
    if Command::new("ssconvert").arg("--version").output().is_err() {
        return assert!(std::env::var_os("CI").is_none(), "ssconvert is missing");
    }
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(folder.join("gnumeric.csv"), TABLE).unwrap();
    let mut books = vec![std::fs::read("../../web/tests/stops.xlsx").unwrap()];
    for writer in ["Excel:xlsx", "Excel:xlsx2", "Excel:excel_biff8", "OpenCalc:odf"] {
        let mut convert = Command::new("ssconvert");
        convert.args(["-T", &format!("Gnumeric_{writer}"), "gnumeric.csv", "gnumeric.book"]);
        assert!(convert.current_dir(folder).env("LC_ALL", "C.UTF-8").status().unwrap().success());
        books.push(std::fs::read(folder.join("gnumeric.book")).unwrap());
    }
    let filled = |rows: Vec<Vec<String>>| -> Vec<String> {
        rows.concat()
            .iter()
            .filter(|text| !text.is_empty())
            .map(|text| text.replace('\n', " "))
            .collect()
    };
    for book in books {
        assert_eq!(filled(our_cells(&book)), filled(calamines_cells(&book)));
    }
}

#[test]
fn odd_xml_reads_as_plain_xml_does() {
    let header = sheet(&[vec!["Stop", "Km", "Note"]]).replace("</sheetData>", "");
    let book = |name: &str, strings: &str| {
        let row = format!(
            r#"{header}<row>{name}<c><v>2</v></c><c t="s"><v>99</v></c></row></sheetData>"#
        );
        xlsx(&[("S", &row)], "", strings)
    };
    let shared = book(r#"<c t="s"><v>0</v></c>"#, "<si><t>Café</t></si>");
    let recoded = |recode: fn(&str) -> Vec<u8>| {
        let parts = parts(&shared).into_iter();
        zipped(&Vec::from_iter(
            parts.map(|(name, xml)| (name, recode(str::from_utf8(&xml).unwrap()))),
        ))
    };
    for book in [
        book(r#"<c t="s" xmlns:r="urn:r"><v>0</v><is><t>Caf_x00E9_</t></is></c>"#, ""),
        changed(&shared, "Content.xml", "<other/>"),
        recoded(|xml| format!("\u{feff}{xml}").encode_utf16().flat_map(u16::to_le_bytes).collect()),
        recoded(|xml| {
            format!("<?xml version='1.0' encoding='ISO-8859-1'?>{xml}")
                .chars()
                .map(|c| c as u8)
                .collect()
        }),
    ] {
        assert_eq!(read(book).unwrap().0, "Café 2 1");
    }
    assert_eq!(read(book(r#"<c t="str"><v>_xD842__xDFB7_</v></c>"#, "")).unwrap().0, "𠮷 2 1");
}

#[test]
fn an_ods_counts_its_spaces_and_drops_its_reading_aids() {
    let name = r#"<x:ruby><x:ruby-base>Bay</x:ruby-base><x:ruby-text>bei</x:ruby-text></x:ruby><x:s x:c="2"/>7"#;
    let cells =
        format!(r#"<t:table-cell><x:p>{name}</x:p></t:table-cell><t:table-cell o:value="2"/>"#);
    assert_eq!(our_cells(&ods(&format!("<t:table-row>{cells}</t:table-row>"))), [["Bay  7", "2"]]);
}

#[test]
fn too_many_columns_are_refused_for_that() {
    for delimiter in [",", ";", "\t"] {
        let row = |cell: &str| vec![cell; 1100].join(delimiter) + "\n";
        assert!(
            read(row("Km") + &row("1") + &row("2")).unwrap_err().contains("more than 1024 cells")
        );
    }
}
