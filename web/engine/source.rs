//! The user's file, and what was last read from it and solved.

use std::ops::RangeInclusive;
use std::sync::Arc;

use ringroute::plan::{Plan, unwatched};
use ringroute::task::{ReadErrorKind, Reader};
use ringroute_job::{Edit, Job, Needs, Reading, Result, Setting, Settings, Stage};

use crate::call::{Call, FileKind, check_number};
use crate::message::prompt;

#[derive(Default)]
pub struct Workspace {
    pub bytes: Vec<u8>,
    /// Whether it is a task file, once that is known, and whether it has to be sorted.
    shape: Option<(bool, bool)>,
    last_read: Option<(ReadBy, Read)>,
    last_solved: Option<Solved>,
}

/// All that a reading depends on.
#[derive(PartialEq)]
struct ReadBy(Settings, Vec<Edit>, RangeInclusive<u64>);

#[derive(Clone)]
pub struct Read {
    pub job: Result<Job>,
    /// How far a table was read; `None` for a task file.
    pub reading: Option<Arc<Reading>>,
}

self_cell::self_cell!(
    /// A search for whole orders takes a second, and is not repeated for another page or width.
    struct Solved {
        owner: Job,
        #[covariant]
        dependent: Plan,
    }
);

impl Workspace {
    pub fn new(bytes: Vec<u8>) -> Self {
        Self { bytes, ..Self::default() }
    }

    /// Whether the input is a task file, and the settings with which the command reads it.
    pub fn settings(&mut self, call: &Call) -> (bool, Settings) {
        let (looks_like_a_task, is_unsorted) =
            *self.shape.get_or_insert_with(|| shape(&self.bytes));
        let is_task = match call.kind {
            FileKind::Automatic => looks_like_a_task && !ringroute_job::has_table_name(&call.name),
            kind => kind == FileKind::Task,
        };
        let settings = call.settings(is_task);
        (is_task, if is_task && is_unsorted { settings.with(Setting::Sort, "") } else { settings })
    }

    /// Reads the input, and keeps the cells of the rows in `window`.
    pub fn read(&mut self, call: &Call, window: RangeInclusive<u64>) -> Read {
        let (is_task, settings) = self.settings(call);
        let mut for_reading = settings.only(|setting| setting.changes(Stage::Reading));
        // Until the ring has a length, the table is read as a line, to be shown.
        let has_length =
            settings.has(Setting::Length) && check_number(&settings, Setting::Length).is_ok();
        if !is_task && !has_length {
            for_reading.unset(Setting::Length);
            for_reading.set(Setting::Line, "");
        }
        let key = ReadBy(for_reading, call.edits.clone(), window);
        let kept = self.last_read.take().filter(|last| last.0 == key);
        let read = kept.map_or_else(|| load(&self.bytes, &key), |last| last.1);
        self.last_read = Some((key, read.clone()));

        let job = read.job.and_then(|job| {
            if !is_task {
                check_road_and_carrier(&settings)?;
            }
            let mut job = job.asking(&settings.parse()?)?;
            job.file_name.clone_from(&call.name);
            Ok(job)
        });
        Read { job, ..read }
    }

    pub fn solve(&mut self, job: &Job) -> Result<&Plan<'_>> {
        let is_the_same = |last: &Solved| {
            let last = last.borrow_owner();
            last.request == job.request
                && (Arc::ptr_eq(&last.problem, &job.problem)
                    || last.problem.length() == job.problem.length()
                        && last.problem.detail_headings() == job.problem.detail_headings()
                        && last.problem.has_pickups() == job.problem.has_pickups()
                        && last.problem.stops().eq(job.problem.stops()))
        };
        let solved = match self.last_solved.take().filter(is_the_same) {
            Some(solved) => solved,
            None => Solved::try_new(job.clone(), |job| job.solve(unwatched))?,
        };
        Ok(self.last_solved.insert(solved).borrow_dependent())
    }
}

fn load(bytes: &[u8], ReadBy(settings, edits, window): &ReadBy) -> Read {
    let (edits, window) = (edits.clone(), Some(window.clone()));
    let needs = Needs { all_faults: true, edits, window, ..Needs::default() };
    match Job::load(settings, bytes, &needs) {
        Ok(job) => Read { reading: job.reading.clone(), job: Ok(job) },
        Err(failure) => Read { job: Err(failure.error), reading: failure.reading.map(Arc::from) },
    }
}

fn check_road_and_carrier(settings: &Settings) -> Result<()> {
    if !settings.has(Setting::Length) && !settings.has(Setting::Line) {
        let text = "enter the length of the ring, in the unit of the positions, or choose a line";
        return Err(prompt(text, Setting::Length));
    }
    check_number(settings, Setting::Length)?;
    if !settings.has(Setting::Capacity) {
        let text = "enter the capacity: the most that the carrier holds";
        return Err(prompt(text, Setting::Capacity));
    }
    check_number(settings, Setting::Capacity)
}

/// Whether `bytes` are a task file or start like one, and whether its positions are unsorted.
/// Cells from a spreadsheet have tabs.
fn shape(bytes: &[u8]) -> (bool, bool) {
    let line = bytes.split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
    let words = line.split(|&byte| byte == b' ').filter(|word| !word.is_empty());
    let starts_like_one = words.clone().count() == 3 && words.flatten().all(u8::is_ascii_digit);
    let fault = Reader::new().solve(bytes).err().map(|error| error.kind());
    let is_task = !line.contains(&b'\t') && (starts_like_one || fault.is_none());
    (is_task, fault == Some(ReadErrorKind::Unsorted))
}
