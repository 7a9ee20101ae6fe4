//! `ringroute gen`.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use anyhow::{Result, ensure};
use ringroute::task::Reader;
use ringroute_judge::Subtask;
use ringroute_judge::suite::{self, Test};

use crate::args::GenArgs;
use crate::output;
use crate::progress::Progress;

pub fn run(args: &GenArgs) -> Result<()> {
    let subtasks = args.subtask.map_or(Subtask::ALL.to_vec(), |subtask| vec![subtask]);
    let mut tests = suite::made_for(&subtasks, args.seed);
    if let Some(shape) = args.shape {
        tests.retain(|test| test.shape == shape.name);
        ensure!(
            !tests.is_empty(),
            "the subtask's bounds leave no {} test; choose another --shape or --subtask",
            shape.name
        );
    }
    let Some(folder) = &args.out else { return output::print(|out| tests[0].write(out)) };

    let (mut progress, mut done) = (Progress::new("writing tests"), 0);
    let all = tests.iter().map(|test| u64::from(test.header.count)).sum();
    for test in &tests {
        let stem = folder.join(test.name());
        output::make_folder(stem.parent().unwrap_or(folder))?;
        save(test, &stem.with_extension("in"), &stem.with_extension("ans"))?;
        done += u64::from(test.header.count);
        progress.show(done, all);
    }
    Ok(())
}

pub fn save(test: &Test, input: &Path, answer: &Path) -> Result<()> {
    // If this is interrupted, no answer to another seed's test may stay beside the new one.
    let _ = fs::remove_file(answer);
    output::save(input, |out| test.write(out))?;
    let total = Reader::new().solve_file(&File::open(input)?)?;
    output::save(answer, |out| writeln!(out, "{total}"))
}
