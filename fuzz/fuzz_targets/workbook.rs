//! Workbooks of each format. The input changes their parts before they are packed, so no checksum
//! stands between it and the readers.
#![no_main]

#[allow(dead_code)]
#[path = "../../crates/table/tests/tables/books.rs"]
mod books;
mod mutate;

use std::io::{Cursor, Read, Write};
use std::sync::LazyLock;

use ringroute::plan::Stops;
use ringroute_table::{Options, Reading};

type Parts = Vec<(String, Vec<u8>)>;

const ODS_ROWS: &str = r#"<t:table-column t:number-columns-repeated="2" t:visibility="collapse"/>
<t:table-row><t:table-cell><x:p>Km</x:p></t:table-cell><t:table-cell o:string-value="Qty"/></t:table-row>
<t:table-row t:number-rows-repeated="2" t:visibility="filter">
<t:table-cell o:value-type="float" o:value="2" t:number-rows-spanned="3" t:number-columns-spanned="1"/>
<t:table-cell t:formula="1" o:value-type="float" o:value="0"><o:annotation/><x:p>0<x:s/>&amp;</x:p></t:table-cell></t:table-row>
<t:table-row><t:covered-table-cell/><t:table-cell o:value="3" t:number-columns-repeated="1"/></t:table-row>"#;

const XLSX_SHEET: &str = r#"<cols><col min="4" max="5" hidden="1"/></cols><sheetData>
<row r="1"><c r="A1" t="s"><v>0</v></c><c t="inlineStr"><is><t>Km</t></is></c><c t="str"><v>Qty</v></c></row>
<row r="2" hidden="1"><c t="b"><v>1</v></c><c s="0"><v>2.5</v></c><c><f>1</f><v>0</v></c><c s="1"><v>9</v></c></row>
<row><c t="e"><v>#N/A</v></c><c r="B3"><v>1&#50;</v></c><c><f/><v>4</v></c></row></sheetData>
<mergeCells><mergeCell ref="A2:A3"/></mergeCells>"#;

const STYLES: &str = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]\a&quot;b&quot;d"/></numFmts>
<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>"#;

/// The parts of an .xlsx, an .ods and an .xlsb, and the one stream of an .xls.
static BOOKS: LazyLock<[Parts; 4]> = LazyLock::new(|| {
    let rows = [vec!["Stop", "Km", "Qty"], vec!["Café", "2.5", "12"], vec!["Mill", "30", "4"]];
    let strings = "<si><r><t>St_x006F_p</t></r><rPh><t>a</t></rPh></si>";
    let sheets = [("Cover", ""), ("S", XLSX_SHEET)];
    let xlsx = books::xlsx(&sheets, r#"<calcPr fullCalcOnLoad="1"/>"#, strings);
    let xlsx = books::changed(&xlsx, "xl/styles.xml", STYLES);
    let mut stream = Vec::new();
    let mut xls = cfb::CompoundFile::open(Cursor::new(books::xls(&rows))).unwrap();
    xls.open_stream("Workbook").unwrap().take(400).read_to_end(&mut stream).unwrap();
    let [xlsx, ods, xlsb] =
        [xlsx, books::ods(ODS_ROWS), books::xlsb(&rows)].map(|it| books::parts(&it));
    [xlsx, ods, xlsb, vec![("Workbook".into(), stream)]]
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [form, part, changes @ ..] = data else { return };
    let mut parts = BOOKS[usize::from(form & 3)].clone();
    let index = usize::from(*part) % parts.len();
    mutate::apply(changes, &mut parts[index].1);
    let book = if form & 3 == 3 { compound(&parts[0].1) } else { stored(&parts) };

    let (mut stops, mut reading) = (Stops::line(), Reading::default());
    match ringroute_table::read(&book[..], &Options::default(), &mut stops, &mut reading) {
        Ok(()) => assert_eq!(reading.stops, stops.iter().len() as u64),
        Err(error) => assert!(!changes.is_empty() && !error.text.is_empty(), "{error}"),
    }
});

fn stored(parts: &Parts) -> Vec<u8> {
    books::zipped_with(parts, zip::CompressionMethod::Stored)
}

fn compound(stream: &[u8]) -> Vec<u8> {
    let mut file =
        cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}
