//! `ringroute judge`.

mod failure;
mod json;
mod scores;
mod text;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use ringroute_judge::trial::{self, Report, Settings, Solution};
use ringroute_judge::{Language, Subtask};
use walkdir::{DirEntry, WalkDir};

use self::failure::Failure;
use crate::args::{JudgeArgs, JudgeFormat};
use crate::progress::Progress;
use crate::{output, say};

const MOST_SOURCES: usize = 1000;

/// A solution's name, its report and its smallest failing cases.
struct Judged<'a> {
    name: String,
    report: &'a Report,
    failures: Vec<Failure<'a>>,
}

pub fn run(args: &JudgeArgs) -> Result<ExitCode> {
    let several = args.source.len() > 1 || args.source.iter().any(|path| path.is_dir());
    let sources = if several { sources(&args.source)? } else { args.source.clone() };
    let solutions = match &sources[..] {
        [] => vec![Solution::Command(args.command.clone())],
        _ => sources.iter().cloned().map(Solution::Source).collect(),
    };
    if let Some(folder) = &args.save {
        output::make_folder(folder)?;
    }
    let mut progress = Progress::new("judging");
    let reports =
        trial::judge(&solutions, &settings(args, several), &mut move |what, done, all| {
            progress.tell(what, done, all)
        })?;

    let mut judged = Vec::new();
    for (index, report) in reports.iter().enumerate() {
        let name = sources.get(index).map_or("command".into(), |path| path.display().to_string());
        let failures =
            report.counterexamples.iter().map(Failure::of).collect::<Result<Vec<_>>>()?;
        if let Some(folder) = &args.save {
            let own = if several {
                folder.join(format!("{}-{}", index + 1, file_name(&sources[index])))
            } else {
                folder.clone()
            };
            failures
                .iter()
                .enumerate()
                .try_for_each(|(index, failure)| failure.save(&own, index))?;
        }
        judged.push(Judged { name, report, failures });
    }
    let printed = output::print(|out| match (args.format, several) {
        (JudgeFormat::Csv, _) => scores::csv(out, &judged),
        (JudgeFormat::Text, true) => scores::text(out, &judged),
        (JudgeFormat::Json, true) => json::several(out, &judged, args.seed),
        (JudgeFormat::Json, false) => json::one(out, &judged[0], args.seed),
        (JudgeFormat::Text, false) => {
            text::write(out, judged[0].report, &judged[0].failures, args.seed, args.save.as_deref())
        }
    });
    // The status tells the verdict even if the reader of the table has gone.
    printed.or_else(|error| if say::is_closed_pipe(&error) { Ok(()) } else { Err(error) })?;
    let passed = reports.iter().all(|report| report.points() == report.most_points());
    Ok(if passed { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn settings(args: &JudgeArgs, several: bool) -> Settings {
    let chosen = |subtask: &Subtask| args.subtask.is_empty() || args.subtask.contains(subtask);
    Settings {
        subtasks: Subtask::ALL.into_iter().filter(chosen).collect(),
        time: args.time_limit,
        memory: args.memory_limit << 20,
        seed: args.seed,
        language: args.language,
        entry: args.entry,
        // A table of scores has no place for warnings.
        sanitize: args.format == JudgeFormat::Json || args.format == JudgeFormat::Text && !several,
        lenient: several,
    }
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// The files that are named, and the sources in and below the folders, but for hidden ones and graders.
fn sources(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let is_shown =
        |entry: &DirEntry| entry.depth() == 0 || !file_name(entry.path()).starts_with('.');
    let is_source = |path: &Path| {
        path.extension().and_then(|extension| Language::named(extension.to_str()?)).is_some()
            && path.file_stem().is_some_and(|stem| !stem.eq_ignore_ascii_case("grader"))
            && path.is_file()
    };
    let mut sources = Vec::new();
    for path in paths {
        let before = sources.len();
        for entry in WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_shown) {
            let entry = entry
                .map_err(std::io::Error::from)
                .with_context(|| format!("{}: cannot read it", path.display()))?;
            if entry.depth() == 0 && !path.is_dir() || is_source(entry.path()) {
                sources.push(entry.into_path());
            }
            ensure!(
                sources.len() <= MOST_SOURCES,
                "{}: the limit is {MOST_SOURCES} sources; name fewer",
                path.display()
            );
        }
        ensure!(
            sources.len() > before,
            "{}: there is no source in this folder; name its files, and their --language",
            path.display()
        );
    }
    Ok(sources)
}

fn megabytes(bytes: u64) -> u64 {
    bytes.div_ceil(1 << 20)
}
