//! A progress bar on a terminal, once the work has gone on long enough to need one.

use std::io::{self, IsTerminal, Read};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(250);
/// Between lines of progress in a log.
const PAUSE: Duration = Duration::from_secs(3);

/// It clears itself when dropped.
pub struct Progress {
    label: &'static str,
    start: Instant,
    last_logged: Instant,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new(label: &'static str) -> Self {
        Self { label, start: Instant::now(), last_logged: Instant::now(), bar: None }
    }

    /// Shows how far the work is, if it has gone on for a while.
    pub fn show(&mut self, done: u64, all: u64) {
        if self.bar.is_some() || self.start.elapsed() >= PATIENCE {
            self.bar(all).set_position(done);
        }
    }

    /// Where no bar can be seen, says in a line now and then how far the work is.
    pub fn log(&mut self, done: u64, all: u64) {
        if self.last_logged.elapsed() >= PAUSE {
            self.log_now(&format!("{}, {}%", self.label, 100 * done / all.max(1)));
        }
    }

    pub fn log_now(&mut self, what: &str) {
        self.last_logged = Instant::now();
        if !io::stderr().is_terminal() {
            crate::say::line(&format!("progress: {what}"));
        }
    }

    /// Shows at once how far the work is, and what it is now doing.
    #[cfg(target_os = "linux")]
    pub fn tell(&mut self, what: &str, done: u64, all: u64) {
        let bar = self.bar(all);
        bar.set_length(all);
        bar.set_position(done);
        bar.set_message(what.to_owned());
        bar.force_draw();
    }

    fn bar(&mut self, all: u64) -> &ProgressBar {
        self.bar.get_or_insert_with(|| {
            let style = ProgressStyle::with_template("[{bar:24}] {percent:>3}% {wide_msg}");
            let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
            let bar = ProgressBar::new(all).with_style(style.progress_chars("=> "));
            bar.with_message(self.label).with_finish(ProgressFinish::AndClear)
        })
    }

    /// A callback for the library's searches. It never cancels: Ctrl-C ends the program.
    pub fn of_search(mut self) -> impl FnMut(u64, u64) -> ControlFlow<()> {
        move |done, all| {
            self.show(done, all);
            ControlFlow::Continue(())
        }
    }

    /// `input`, showing how much of its `size` has been read, if that is known.
    pub fn of_reading(self, input: impl Read, size: Option<u64>) -> impl Read {
        Reading { input, size, done: 0, progress: self }
    }
}

struct Reading<R> {
    input: R,
    size: Option<u64>,
    done: u64,
    progress: Progress,
}

impl<R: Read> Read for Reading<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.done += count as u64;
        if let Some(size) = self.size {
            self.progress.show(self.done, size);
        }
        Ok(count)
    }
}
