//! Where a result goes, and in which format.

mod target;

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use ringroute::report::Report;
use ringroute_job::Job;

use self::target::Target;
use crate::args::{Format, OutputArgs};
use crate::input::InputFile;

pub type Out<'a> = BufWriter<&'a mut dyn Write>;

pub const MARK_IS_FOR_CSV: &str = "--bom is only for CSV; add --format csv, or leave it out";

pub struct Output {
    format: Format,
    has_mark: bool,
    /// `None` is standard output.
    target: Option<Target>,
}

impl Output {
    /// Checks the flags, before any work is done.
    pub fn new(args: &OutputArgs, input: &InputFile) -> Result<Self> {
        let (format, target) = Self::format_and_target(args, input)?;
        ensure!(!args.bom || matches!(format, Format::Csv), MARK_IS_FOR_CSV);
        Ok(Self { format, has_mark: args.bom, target })
    }

    fn format_and_target(args: &OutputArgs, input: &InputFile) -> Result<(Format, Option<Target>)> {
        let Some(path) = args.output.as_deref().filter(|&path| path != "-") else {
            return Ok((args.format.unwrap_or(Format::Text), None));
        };
        let name = path.display();
        ensure!(
            !input.is(path),
            "{name}: this is the input, which would be lost; name another file"
        );
        let target = Some(Target::of(path)?);
        let format = args.format.or_else(|| format_of(path)).with_context(|| {
            format!("{name}: unknown extension; use .txt, .json, .csv, .svg or .html, or --format")
        })?;
        Ok((format, target))
    }

    pub fn write(self, job: &Job, report: Report<'_>) -> Result<()> {
        let fill =
            |out: &mut Out<'_>| job.write(report, self.format.into(), marked(out, self.has_mark)?);
        match self.target {
            Some(target) => target.write(fill),
            None => print(fill),
        }
    }
}

fn format_of(path: &Path) -> Option<Format> {
    match path.extension().unwrap_or("txt".as_ref()).to_str()?.to_lowercase().as_str() {
        "txt" => Some(Format::Text),
        "htm" => Some(Format::Html),
        extension => Format::from_str(extension, true).ok(),
    }
}

/// `out`, after a byte-order mark if one is `wanted`.
pub fn marked<'a, 'b>(out: &'a mut Out<'b>, wanted: bool) -> io::Result<&'a mut Out<'b>> {
    if wanted {
        out.write_all("\u{feff}".as_bytes())?;
    }
    Ok(out)
}

pub fn make_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).with_context(|| format!("cannot make {}", folder.display()))
}

pub fn print(fill: impl FnOnce(&mut Out<'_>) -> io::Result<()>) -> Result<()> {
    buffered(&mut io::stdout().lock(), fill).context("cannot write to standard output")
}

/// Writes the file at `path`, whole or not at all.
pub fn save(path: &Path, fill: impl FnOnce(&mut Out<'_>) -> io::Result<()>) -> Result<()> {
    Target::of(path)?.write(fill)
}

fn buffered(
    sink: &mut dyn Write,
    fill: impl FnOnce(&mut Out<'_>) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, sink);
    fill(&mut out)?;
    out.flush()
}
