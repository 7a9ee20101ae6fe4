//! Finds the parts of an .xlsx or .xlsb by following their links. `xlsx` and `xlsb` read each part.

use std::collections::HashMap;

use ringroute_settings::Result;

use super::package::Package;
use super::shared::Shared;
use super::sheet::Builder;
use super::{Book, MOST_SHEETS, SheetEntry, Sheets, damaged, past_limit, xlsb, xlsx};

/// What the main part says.
#[derive(Default)]
pub struct Index {
    /// Each sheet of any kind, with the id of its link.
    sheets: Vec<(SheetEntry, String)>,
    /// Whether the writer asked for every formula to be worked out on opening.
    pub recalculates: bool,
    pub dates_count_from_1904: bool,
}

impl Index {
    pub fn add(&mut self, entry: SheetEntry, link: String) -> Result<()> {
        if self.sheets.len() == MOST_SHEETS {
            return Err(past_limit("has more than 10,000 sheets"));
        }
        // Excel allows 31 letters in a name.
        if entry.name.len() + link.len() > 2000 {
            return Err(damaged(()));
        }
        self.sheets.push((entry, link));
        Ok(())
    }
}

struct Excel {
    package: Package,
    is_binary: bool,
    recalculates: bool,
    shared: Shared,
    /// The part of each worksheet.
    paths: Vec<String>,
}

pub fn open(mut package: Package) -> Result<Book> {
    let links = package.links("")?.into_iter();
    let linked = links.filter(|link| link.kind == "officeDocument").map(|link| link.path);
    let main = linked.chain(["xl/workbook.xml", "xl/workbook.bin"].map(String::from));
    let Some(main) = main.into_iter().find(|path| package.has(path)) else {
        return Err(package.what_else());
    };
    let is_binary = main.ends_with(".bin");
    let mut index = Index::default();
    package.read(&main, |part| {
        if is_binary { xlsb::index(part, &mut index) } else { xlsx::index(part, &mut index) }
    })?;
    if index.sheets.is_empty() {
        return Err(package.what_else());
    }

    let links = package.links(&main)?;
    let mut shared = Shared::default();
    shared.dates_count_from_1904 = index.dates_count_from_1904;
    for kind in ["sharedStrings", "styles"] {
        let usual = format!("xl/{kind}.{}", if is_binary { "bin" } else { "xml" }).to_lowercase();
        let linked = links.iter().filter(|link| link.kind == kind).map(|link| &link.path);
        if let Some(path) = linked.chain([&usual]).find(|path| package.has(path)) {
            package.read(path, |part| {
                if is_binary {
                    xlsb::shared(part, &mut shared)
                } else {
                    xlsx::shared(part, &mut shared)
                }
            })?;
        }
    }

    let links: HashMap<_, _> = links.iter().map(|link| (&link.id, link)).collect();
    let (mut entries, mut paths) = (Vec::new(), Vec::new());
    for (entry, id) in index.sheets {
        // The others are charts, dialogs and macros.
        if let Some(link) = links.get(&id).filter(|link| link.kind == "worksheet") {
            entries.push(entry);
            paths.push(if link.path.len() <= 2000 { link.path.clone() } else { String::new() });
        }
    }
    let recalculates = index.recalculates;
    Book::new(entries, Excel { package, is_binary, recalculates, shared, paths })
}

impl Sheets for Excel {
    fn read(&mut self, index: usize, sheet: &mut Builder) -> Result<()> {
        self.package.read(&self.paths[index], |part| {
            if self.is_binary {
                xlsb::sheet(part, &self.shared, sheet)
            } else {
                xlsx::sheet(part, &self.shared, self.recalculates, sheet)
            }
        })
    }
}
