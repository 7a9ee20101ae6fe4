//! The whole process on a task file, against `wc -l` and the textbook solution.

use std::process::Command;

use anyhow::Result;
use ringroute::Backend;

use crate::Bench;
use crate::inputs::{self, CAPACITIES, COUNT, LENGTH};
use crate::measure::{self, Feed};

const HEAD: &str = "ms | `wc -l` ms | × `wc -l` | times faster than the textbook | MiB";

pub fn capacities(bench: &Bench) -> Result<()> {
    build_textbook(bench)?;
    let (path, positions) = (bench.file("task"), inputs::uniform(COUNT, LENGTH));
    measure::head(&format!("K | {HEAD} | MiB from a pipe"));
    for capacity in CAPACITIES {
        let answer = inputs::write_task(&path, capacity, LENGTH, &positions, " ")?;
        let cells = compare(bench, Feed::File(&path), &[], &answer)?;
        println!("| {capacity} | {cells} | {:.1} |", Feed::Pipe(&path).peak(&bench.ringroute())?);
    }
    Ok(())
}

pub fn spreads(bench: &Bench) -> Result<()> {
    let (path, spreads) = (bench.file("task"), [inputs::even(), inputs::clustered()]);
    measure::head("K | evenly spaced, × `wc -l` | clustered");
    for capacity in CAPACITIES {
        print!("| {capacity} |");
        for positions in &spreads {
            let answer = inputs::write_task(&path, capacity, LENGTH, positions, " ")?;
            let [time, wc] = against_wc(Feed::File(&path), &mut bench.ringroute(), &answer)?;
            print!(" {:.2} |", time / wc);
        }
        println!();
    }
    Ok(())
}

pub fn forms(bench: &Bench) -> Result<()> {
    build_textbook(bench)?;
    let (path, positions) = (bench.file("task"), inputs::uniform(COUNT, LENGTH));
    let row = |name: &str, feed: Feed<'_>, flags: &[&str], answer: &str| {
        compare(bench, feed, flags, answer).map(|cells| println!("| {name} | {cells} |"))
    };
    measure::head(&format!("K = 3000 | {HEAD}"));
    let answer = inputs::write_task(&path, 3000, LENGTH, &positions, " ")?;
    for backend in Backend::available().map(Backend::name) {
        row(backend, Feed::File(&path), &["--backend", backend], &answer)?;
        let flags = ["--backend", backend, "--threads", "1"];
        row(&format!("{backend}, one thread"), Feed::File(&path), &flags, &answer)?;
    }
    let [time, wc] =
        against_wc(Feed::File(&path), Command::new(std::env::current_exe()?).arg(ONLY_READ), "")?;
    println!("| two threads that only read | {time:.1} | {wc:.1} | {:.2} | | |", time / wc);
    row("a pipe from `cat`", Feed::Pipe(&path), &[], &answer)?;
    let answer = inputs::write_task(&path, 3000, LENGTH, &positions, "\r\n")?;
    row("one number a line, CRLF", Feed::File(&path), &[], &answer)?;
    let answer = inputs::write_task(&path, 3000, 1000, &inputs::uniform(COUNT, 1000), " ")?;
    row("short numbers, L = 1000", Feed::File(&path), &[], &answer)
}

/// The command of a release, which is linked statically, against the one that `cargo install` gives.
pub fn linking(bench: &Bench) -> Result<()> {
    bench.build_command("dynamic", &[])?;
    let path = bench.file("task");
    let feed = Feed::File(&path);
    measure::head("× `wc -l` | a release | `cargo install`");
    for (name, rounds, capacity, length, positions) in [
        ("the sample of three teams", 1001, 2, 8, vec![1, 2, 5]),
        ("10^7 teams, K = 3000", 61, 3000, LENGTH, inputs::uniform(COUNT, LENGTH)),
    ] {
        let answer = inputs::write_task(&path, capacity, length, &positions, " ")?;
        let mut release = || feed.check(bench.ringroute().arg("solve"), &answer);
        let mut installed =
            || feed.check(Command::new(bench.file("dynamic")).arg("solve"), &answer);
        let mut wc = || feed.output(Command::new("wc").arg("-l")).map(drop);
        let [release, installed, wc] =
            measure::race(rounds, [&mut release, &mut installed, &mut wc])?;
        println!("| {name} | {:.2} | {:.2} |", release / wc, installed / wc);
    }
    Ok(())
}

/// The argument with which the benchmark starts itself, to do [`only_read`].
pub const ONLY_READ: &str = "--only-read";

#[cfg(not(target_os = "linux"))]
pub fn only_read() -> Result<()> {
    anyhow::bail!("the benchmark runs only on Linux")
}

/// Reads the file on standard input, half on each of two threads, and does nothing with it.
#[cfg(target_os = "linux")]
pub fn only_read() -> Result<()> {
    use std::fs::File;
    use std::os::unix::fs::FileExt;
    use std::thread;

    use rustix::thread::{sched_getaffinity, sched_getcpu, sched_setaffinity};

    let file = File::open("/dev/stdin")?;
    let half = file.metadata()?.len().div_ceil(2);
    let read = |start: u64| {
        // The kernel copies much faster to the start of a page.
        let mut memory = vec![0u8; 132 << 10];
        let first = memory.as_ptr().align_offset(4096);
        let buffer = &mut memory[first..first + (128 << 10)];
        let mut offsets = (start..start + half).step_by(buffer.len());
        offsets.try_for_each(|offset| file.read_at(buffer, offset).map(drop))
    };
    // Left alone, Linux often queues the new thread behind this one.
    let mut others = sched_getaffinity(None)?;
    others.unset(sched_getcpu());
    thread::scope(|scope| {
        let other = scope.spawn(|| {
            let _ = sched_setaffinity(None, &others);
            read(half)
        });
        thread::yield_now();
        read(0).and(other.join().unwrap_or(Ok(())))
    })?;
    Ok(())
}

fn build_textbook(bench: &Bench) -> Result<String> {
    let source = bench.root.join("crates/bench/textbook.cpp");
    measure::output(
        Command::new("g++").arg("-O2").arg(source).arg("-o").arg(bench.file("textbook")),
    )
}

fn against_wc(feed: Feed<'_>, ours: &mut Command, answer: &str) -> Result<[f64; 2]> {
    let mut wc = || feed.output(Command::new("wc").arg("-l")).map(drop);
    measure::race(61, [&mut || feed.check(ours, answer), &mut wc])
}

fn compare(bench: &Bench, feed: Feed<'_>, flags: &[&str], answer: &str) -> Result<String> {
    let (mut ours, mut textbook) = (bench.ringroute(), Command::new(bench.file("textbook")));
    ours.arg("solve").args(flags);
    let [time, wc] = against_wc(feed, &mut ours, answer)?;
    let [again, slow] = measure::race(
        5,
        [&mut || feed.check(&mut ours, answer), &mut || feed.check(&mut textbook, answer)],
    )?;
    Ok(format!(
        "{time:.1} | {wc:.1} | {:.2} | {:.0} | {:.1}",
        time / wc,
        slow / again,
        feed.peak(&ours)?
    ))
}
