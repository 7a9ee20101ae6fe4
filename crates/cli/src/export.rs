//! `ringroute export`.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use anyhow::{Context, Result, ensure};
use ringroute_judge::package::{self, Choices, Item, System};
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::args::ExportArgs;
use crate::progress::Progress;
use crate::{generate, output, say};

const LARGEST_STATEMENT: u64 = 32 << 20;

pub fn run(args: &ExportArgs) -> Result<()> {
    let statement = args.statement.as_deref().map(read_statement).transpose()?;
    ensure!(
        !args.sample_subtask || args.format == System::Cms,
        "--sample-subtask is only for CMS; leave it out"
    );
    let (subtasks, seed, has_sample_subtask) =
        (args.subtask.chosen(), args.seed, args.sample_subtask);
    let items =
        package::items(args.format, Choices { subtasks, seed, statement, has_sample_subtask })?;

    // A signal to stop has its effect once the folder is as it was.
    let signal = Arc::new(AtomicUsize::new(0));
    for number in [SIGINT, SIGTERM] {
        signal_hook::flag::register_usize(number, Arc::clone(&signal), number as usize)?;
    }
    let made = claim(&args.out)?;
    if let Err(error) = write(&items, &args.out, &signal) {
        clear(&args.out, made);
        if let number @ 1.. = signal.load(SeqCst) {
            signal_hook::low_level::emulate_default_handler(number as i32)?;
        }
        return Err(error);
    }
    tell(args, &items);
    Ok(())
}

fn read_statement(path: &Path) -> Result<Vec<u8>> {
    let (name, mut bytes) = (path.display(), Vec::new());
    let read =
        File::open(path).and_then(|it| it.take(LARGEST_STATEMENT + 1).read_to_end(&mut bytes));
    let size = read.with_context(|| format!("{name}: cannot read the statement"))?;
    ensure!(size as u64 <= LARGEST_STATEMENT, "{name}: it is larger than 32 MiB, the limit");
    Ok(bytes)
}

/// Makes sure that `root` is an empty folder. Returns the folders that this made, deepest first.
fn claim(root: &Path) -> Result<Vec<PathBuf>> {
    let is_missing = |path: &&Path| *path != "" && path.symlink_metadata().is_err();
    let made = root.ancestors().take_while(is_missing).map(PathBuf::from).collect();
    output::make_folder(root)?;
    let mut entries =
        fs::read_dir(root).with_context(|| format!("cannot open {}", root.display()))?;
    ensure!(
        entries.next().is_none(),
        "{}: the folder is not empty; name a new one",
        root.display()
    );
    Ok(made)
}

/// Takes away what was written in `root`, which was empty, and the folders that were `made`.
fn clear(root: &Path, made: Vec<PathBuf>) {
    for entry in fs::read_dir(root).into_iter().flatten().flatten() {
        let _ = fs::remove_file(entry.path()).or_else(|_| fs::remove_dir_all(entry.path()));
    }
    made.into_iter().for_each(|folder| _ = fs::remove_dir(folder));
}

fn write(items: &[Item], root: &Path, signal: &AtomicUsize) -> Result<()> {
    let size = |item: &Item| match item {
        Item::Test { test, .. } => u64::from(test.header.count),
        _ => 0,
    };
    let placed = |path: &str| {
        let path = root.join(path);
        output::make_folder(path.parent().unwrap_or(root)).map(|()| path)
    };
    let (mut progress, mut done, all) =
        (Progress::new("writing tests"), 0, items.iter().map(size).sum());
    for item in items {
        ensure!(signal.load(SeqCst) == 0, "interrupted");
        match item {
            Item::File { path, content } => {
                output::save(&placed(path)?, |out| out.write_all(content))?
            }
            Item::Test { test, input, answer } => {
                generate::save(test, &placed(input)?, &placed(answer)?)?
            }
            Item::Link { path, target } => link(&placed(path)?, target)?,
        }
        done += size(item);
        progress.show(done, all);
        progress.log(done, all);
    }
    Ok(())
}

#[cfg(unix)]
fn link(path: &Path, target: &str) -> Result<()> {
    std::os::unix::fs::symlink(target, path).with_context(|| {
        format!("cannot make the link {}; export to a disk that has symbolic links", path.display())
    })
}

#[cfg(not(unix))]
fn link(path: &Path, _target: &str) -> Result<()> {
    anyhow::bail!("cannot make the link {} on this system", path.display())
}

fn tell(args: &ExportArgs, items: &[Item]) {
    let points: u32 = args.subtask.chosen().iter().map(|subtask| subtask.points).sum();
    let tests = items.iter().filter(|item| matches!(item, Item::Test { .. })).count() - 1;
    say::line(&format!(
        "wrote {}: {tests} tests and the sample, for {points} points",
        args.out.display()
    ));

    if args.format == System::Cms && !args.sample_subtask {
        say::line(
            "note: CMS 1.6 and later show subtask 1 as subtask 0; for those, add --sample-subtask",
        );
    }
    let name = fs::canonicalize(&args.out).unwrap_or_default();
    let name = name.file_name().unwrap_or_default().to_string_lossy();
    let is_short_name = name.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit());
    if args.format == System::Kattis && !is_short_name {
        say::line(
            "warning: Kattis names a problem by its folder, in small letters and digits only; rename it, as to boxes",
        );
    }
}
