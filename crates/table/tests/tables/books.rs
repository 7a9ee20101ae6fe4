//! Writes the smallest workbooks that each format allows.

use std::io::{Cursor, Read, Write};

const KIND: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

pub fn zipped(parts: &[(String, Vec<u8>)]) -> Vec<u8> {
    zipped_with(parts, zip::CompressionMethod::Deflated)
}

pub fn zipped_with(parts: &[(String, Vec<u8>)], method: zip::CompressionMethod) -> Vec<u8> {
    let level = (method != zip::CompressionMethod::Stored).then_some(1);
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default()
        .compression_method(method)
        .compression_level(level);
    for (name, content) in parts {
        zip.start_file(name, options).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn parts(book: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(book)).unwrap();
    let part = |index| {
        let (mut part, mut bytes) = (archive.by_index(index).ok()?, Vec::new());
        part.read_to_end(&mut bytes).unwrap();
        Some((part.name().unwrap().into(), bytes))
    };
    (0..).map_while(part).collect()
}

/// `book`, with `content` as its part called `name`.
pub fn changed(book: &[u8], name: &str, content: &str) -> Vec<u8> {
    let others = parts(book).into_iter().filter(|part| part.0 != name);
    zipped(&others.chain([(name.into(), content.into())]).collect::<Vec<_>>())
}

fn links(links: &[(String, &str, String)]) -> Vec<u8> {
    let link = |(id, kind, target): &(String, &str, String)| {
        format!(r#"<Relationship Id="{id}" Type="{KIND}/{kind}" Target="{target}"/>"#)
    };
    format!("<Relationships>{}</Relationships>", links.iter().map(link).collect::<String>()).into()
}

/// The inside of a sheet with these cells. One that starts with `<` is the inside of a cell.
pub fn sheet<T: AsRef<str>>(rows: &[Vec<T>]) -> String {
    let cell = |cell: &T| match cell.as_ref() {
        "" => "<c/>".into(),
        raw if raw.starts_with('<') => format!("<c>{raw}</c>"),
        number if number.parse::<f64>().is_ok() => format!("<c><v>{number}</v></c>"),
        text => format!(r#"<c t="str"><v>{text}</v></c>"#),
    };
    let rows =
        rows.iter().map(|row| format!("<row>{}</row>", row.iter().map(cell).collect::<String>()));
    format!("<sheetData>{}</sheetData>", rows.collect::<String>())
}

pub fn xlsx(sheets: &[(&str, &str)], settings: &str, strings: &str) -> Vec<u8> {
    let (mut parts, mut list, mut related) = (Vec::new(), String::new(), Vec::new());
    for (id, (name, inside)) in sheets.iter().enumerate() {
        list += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="r{id}"/>"#);
        related.push((format!("r{id}"), "worksheet", format!("worksheets/{id}.xml")));
        parts.push((
            format!("xl/worksheets/{id}.xml"),
            format!("<worksheet>{inside}</worksheet>").into(),
        ));
    }
    let book =
        format!(r#"<workbook xmlns:r="{KIND}"><sheets>{list}</sheets>{settings}</workbook>"#);
    parts.extend([
        ("_rels/.rels".into(), links(&[("r".into(), "officeDocument", "xl/workbook.xml".into())])),
        ("xl/workbook.xml".into(), book.into()),
        ("xl/_rels/workbook.xml.rels".into(), links(&related)),
        ("xl/sharedStrings.xml".into(), format!("<sst>{strings}</sst>").into()),
    ]);
    zipped(&parts)
}

pub fn ods(rows: &str) -> Vec<u8> {
    let content = format!(r#"<o:spreadsheet><t:table t:name="S">{rows}</t:table></o:spreadsheet>"#);
    zipped(&[("content.xml".into(), content.into())])
}

fn wide(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// One sheet, in the records of MS-XLSB.
pub fn xlsb(rows: &[Vec<&str>]) -> Vec<u8> {
    let record = |kind: u16, data: &[&[u8]]| {
        let kind =
            if kind < 128 { vec![kind as u8] } else { vec![kind as u8 | 128, (kind >> 7) as u8] };
        [kind, vec![data.concat().len() as u8], data.concat()].concat()
    };
    let string =
        |text: &str| [&(text.chars().count() as u32).to_le_bytes()[..], &wide(text)].concat();
    let mut sheet = [record(129, &[]), record(148, &[&[0; 16]]), record(145, &[])].concat();
    for (row, cells) in (0u32..).zip(rows) {
        sheet.extend(record(0, &[&row.to_le_bytes(), &[0; 13]]));
        for (column, cell) in (0u64..).zip(cells) {
            sheet.extend(match cell.parse::<f64>() {
                Ok(number) => record(5, &[&column.to_le_bytes(), &number.to_le_bytes()]),
                Err(_) => record(6, &[&column.to_le_bytes(), &string(cell)]),
            });
        }
    }
    sheet.extend([record(146, &[]), record(130, &[])].concat());
    let entry = record(156, &[&[0; 8], &string("r0"), &string("S")]);
    let book = [record(131, &[]), record(143, &[]), entry, record(144, &[]), record(132, &[])];
    zipped(&[
        ("_rels/.rels".into(), links(&[("r".into(), "officeDocument", "xl/workbook.bin".into())])),
        ("xl/workbook.bin".into(), book.concat()),
        (
            "xl/_rels/workbook.bin.rels".into(),
            links(&[("r0".into(), "worksheet", "worksheets/sheet1.bin".into())]),
        ),
        ("xl/worksheets/sheet1.bin".into(), sheet),
    ])
}

/// One sheet, in the records of MS-XLS.
pub fn xls(rows: &[Vec<&str>]) -> Vec<u8> {
    let record = |kind: u16, data: &[&[u8]]| {
        [&kind.to_le_bytes()[..], &(data.concat().len() as u16).to_le_bytes(), &data.concat()]
            .concat()
    };
    let begin = |part: u8| record(0x809, &[&[0, 6, part, 0], &[0; 12]]);
    let globals = |start: u32| {
        [
            begin(5),
            record(0x85, &[&start.to_le_bytes(), &[0, 0, 1, 1], &wide("S")]),
            record(10, &[]),
        ]
        .concat()
    };
    let mut stream = [globals(globals(0).len() as u32), begin(16)].concat();
    for (row, cells) in (0u16..).zip(rows) {
        for (column, cell) in (0u16..).zip(cells) {
            let place = [row, column, 0].map(u16::to_le_bytes).concat();
            stream.extend(match cell.parse::<f64>() {
                Ok(number) => record(0x203, &[&place, &number.to_le_bytes()]),
                Err(_) => {
                    record(0x204, &[&place, &[cell.chars().count() as u8, 0, 1], &wide(cell)])
                }
            });
        }
    }
    stream.extend(record(10, &[]));
    stream.resize(stream.len().max(4096), 0);
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}
