//! The user's file, and what was last read from it and solved.

use std::ops::RangeInclusive;
use std::sync::Arc;

use ringroute::plan::Plan;
use ringroute::task::{ReadErrorKind, Reader};
use ringroute_job::{
    Column, Edit, Gaps, Job, Needs, Reading, Result, RowSet, Scope, Setting, Settings, Stage,
};

use crate::call::{Call, FileKind, check_number};
use crate::charts::Sweeps;
use crate::guesses::{self, Guesses};
use crate::message::prompt;
use crate::show_progress;

/// The window for a call that shows no cells.
pub const NO_ROWS: RangeInclusive<u64> = 0..=0;
pub const ALL_ROWS: RangeInclusive<u64> = 1..=u64::MAX;
/// A call reads the file as it is, again without a column that edits have added, with its edits, and again with
/// each of two guesses.
const READINGS_KEPT: usize = 5;

#[derive(Default)]
pub struct Workspace {
    pub bytes: Vec<u8>,
    shape: Option<Shape>,
    /// The latest last.
    readings: Vec<(ReadingKey, Loaded)>,
    last_solved: Option<Solved>,
    pub last_swept: Option<Sweeps>,
}

#[derive(Clone, Copy)]
struct Shape {
    looks_like_a_task: bool,
    is_unsorted: bool,
}

/// All that a reading depends on.
#[derive(PartialEq)]
struct ReadingKey {
    settings: Settings,
    edits: Vec<Edit>,
    window: RangeInclusive<u64>,
}

#[derive(Clone)]
struct Loaded {
    job: Result<Job>,
    reading: Option<Arc<Reading>>,
}

pub struct Read {
    pub job: Result<Job>,
    /// How far a table was read; `None` for a task file.
    pub reading: Option<Arc<Reading>>,
    /// Those with which the command reads the input in the same way.
    pub settings: Settings,
    pub guesses: Guesses,
}

self_cell::self_cell!(
    /// A search takes a second or more, and is not repeated for another page, width or title.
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

    /// Reads the input, and keeps the cells of the rows in `window`.
    pub fn read(&mut self, call: &Call, window: RangeInclusive<u64>) -> Read {
        let shape = *self.shape.get_or_insert_with(|| shape(&self.bytes));
        let is_task = match call.kind {
            FileKind::Automatic => {
                shape.looks_like_a_task && !ringroute_job::has_table_name(&call.name)
            }
            kind => kind == FileKind::Task,
        };
        let mut settings = call.settings(is_task);
        if is_task && shape.is_unsorted {
            settings.set(Setting::Sort, "");
        }
        let kept = rows_of(&settings, Setting::KeepRows);
        let unedited = match call.edits.is_empty() {
            true => None,
            false => self.read_unedited(&settings, is_task),
        };
        let mut guesses = Guesses::default();
        if let Some(unedited) = &unedited {
            guesses.totals = guesses::totals(unedited, &call.edits).without(&kept);
            skip(&mut settings, &guesses.totals);
        }
        let mut loaded = self.load(&settings, is_task, &call.edits, window.clone());
        if let (Some(unedited), Some(edited)) = (&unedited, &loaded.reading)
            && guesses::has_lost_its_positions(unedited, edited, &call.edits)
        {
            pin_positions(&mut settings, unedited);
            loaded = self.load(&settings, is_task, &call.edits, window.clone());
        }
        if let (Some(unedited), Some(edited)) = (&unedited, &loaded.reading) {
            guesses.unfinished = guesses::unfinished(unedited, edited, &call.edits).without(&kept);
            skip(&mut settings, &guesses.unfinished);
            loaded = self.load(&settings, is_task, &call.edits, window);
        }

        let job = loaded.job.and_then(|job| {
            if !is_task {
                check_road_and_carrier(&settings)?;
            }
            let mut job = job.with_settings(&settings.parse()?)?;
            job.file_name.clone_from(&call.name);
            Ok(job)
        });
        // The job's own reading has the doubts about its settings too.
        let reading = job.as_ref().map_or(loaded.reading, |job| job.reading.clone());
        Read { job, reading, settings, guesses }
    }

    /// The file as it is. It may lack a column that the settings name, as edits can add one.
    fn read_unedited(&mut self, settings: &Settings, is_task: bool) -> Option<Arc<Reading>> {
        let mut settings = settings.clone();
        loop {
            let loaded = self.load(&settings, is_task, &[], NO_ROWS);
            let cause = loaded.job.as_ref().err().and_then(|error| error.cause);
            match cause.filter(|&it| {
                it.scope() == Scope::Columns && it != Setting::PositionColumn && settings.has(it)
            }) {
                Some(setting) => settings.unset(setting),
                None => return loaded.reading,
            }
        }
    }

    /// [`read`](Self::read) with no filter, as a line, and with the columns that the route in `call` is read by.
    pub fn read_all_routes(&mut self, call: &Call, window: RangeInclusive<u64>) -> Read {
        let mut settings = call.settings.only(|it| !matches!(it, Setting::Where | Setting::Length));
        settings.set(Setting::Line, "");
        if let Some(shown) = self.read(call, NO_ROWS).reading
            && shown.position.is_some()
        {
            let key = |column: &Option<Column>| {
                column.as_ref().map_or("none".into(), |it| it.key.clone())
            };
            pin_positions(&mut settings, &shown);
            settings.set(Setting::QuantityColumn, key(&shown.quantity));
            settings.set(Setting::PickupColumn, key(&shown.pickup));
            settings.set(Setting::NameColumn, key(&shown.name));
        }
        self.read(&call.with_settings(settings), window)
    }

    /// The rows that the page leaves out by itself, on the route that is shown and on all others.
    pub fn guessed_on_all_routes(&mut self, call: &Call) -> RowSet {
        let shown = self.read(call, NO_ROWS);
        let Some(reading) =
            shown.reading.filter(|it| !it.filters.is_empty() && !call.edits.is_empty())
        else {
            return shown.guesses.rows();
        };
        let elsewhere = self.read_all_routes(call, NO_ROWS).guesses.rows();
        let hidden = elsewhere.iter().filter(|&row| reading.grid.filtered.contains(row));
        hidden.chain(shown.guesses.rows().iter()).collect()
    }

    /// The settings with which the command reads any route of the sheet as the page does.
    pub fn settings_for_all_routes(&mut self, call: &Call) -> Settings {
        let mut settings = self.read(call, NO_ROWS).settings;
        let listed = rows_of(&settings, Setting::SkipRows);
        skip(&mut settings, &self.guessed_on_all_routes(call).without(&listed));
        settings
    }

    fn load(
        &mut self,
        settings: &Settings,
        is_task: bool,
        edits: &[Edit],
        window: RangeInclusive<u64>,
    ) -> Loaded {
        // A depot such as 400m cannot be found without the units.
        let needs_units = (settings.has(Setting::Depot) || settings.has(Setting::CurrentDepot))
            && settings.only(|it| it == Setting::Units).parse().is_ok();
        let mut settings =
            settings.only(|it| it.changes(Stage::Reading) || it == Setting::Units && needs_units);
        // A filter that is half typed must not take the table away.
        if settings.list(Setting::Where).iter().any(|filter| !filter.contains('=')) {
            settings.unset(Setting::Where);
        }
        // Until the ring has a length, the table is read as a line, to be shown.
        let has_length =
            settings.has(Setting::Length) && check_number(&settings, Setting::Length).is_ok();
        if !is_task && !has_length {
            settings.unset(Setting::Length);
            settings.set(Setting::Line, "");
        }
        let key = ReadingKey { settings, edits: edits.to_vec(), window };
        let known = self.readings.extract_if(.., |(known, _)| *known == key).next();
        self.readings.drain(..self.readings.len().saturating_sub(READINGS_KEPT - 1));
        let loaded = known.map_or_else(|| load(&self.bytes, &key), |(_, loaded)| loaded);
        self.readings.push((key, loaded.clone()));
        loaded
    }

    /// Moves the last plan to `job` if it still holds, as after a change to a shown column, and says
    /// whether it did.
    pub fn reuse_plan_for(&mut self, job: &Job) -> bool {
        let Some(last) =
            self.last_solved.as_ref().filter(|it| it.borrow_owner().request == job.request)
        else {
            return false;
        };
        if Arc::ptr_eq(&last.borrow_owner().problem, &job.problem) {
            return true;
        }
        let plan = last.borrow_dependent();
        let kept = Solved::try_new(job.clone(), |job| plan.with_details_of(&job.problem).ok_or(()));
        kept.map(|solved| self.last_solved = Some(solved)).is_ok()
    }

    /// The plan of `job`, and the place for its what-ifs.
    pub fn solve(&mut self, job: &Job) -> Result<(&Plan<'_>, &mut Option<Sweeps>)> {
        let is_in_hand = self.reuse_plan_for(job);
        let solved = match self.last_solved.take().filter(|_| is_in_hand) {
            Some(solved) => solved,
            None => {
                self.last_swept = None;
                Solved::try_new(job.clone(), |job| job.solve(show_progress))?
            }
        };
        Ok((self.last_solved.insert(solved).borrow_dependent(), &mut self.last_swept))
    }
}

/// The rows that a list such as `--skip-rows` names; none if it cannot be read.
pub fn rows_of(settings: &Settings, setting: Setting) -> RowSet {
    settings.list(setting).join(",").parse().unwrap_or_default()
}

/// Replaces the rows of a list.
pub fn set_rows(settings: &mut Settings, setting: Setting, rows: &RowSet) {
    settings.unset(setting);
    if !rows.is_empty() {
        settings.set(setting, rows.to_string());
    }
}

/// Makes `settings` take the positions from where `reading` has them.
fn pin_positions(settings: &mut Settings, reading: &Reading) {
    if let Some(column) = &reading.position {
        settings.set(Setting::PositionColumn, &column.key);
        settings.set(Setting::Gaps, reading.gaps.unwrap_or(Gaps::None).word());
    }
}

fn skip(settings: &mut Settings, rows: &RowSet) {
    if !rows.is_empty() {
        settings.set(Setting::SkipRows, rows.to_string());
    }
}

fn load(bytes: &[u8], key: &ReadingKey) -> Loaded {
    let (edits, window) = (key.edits.clone(), Some(key.window.clone()));
    let needs = Needs { edits, window, ..Needs::default() };
    match Job::load(&key.settings, bytes, &needs) {
        Ok(job) => Loaded { reading: job.reading.clone(), job: Ok(job) },
        Err(failure) => Loaded { job: Err(failure.error), reading: failure.reading.map(Arc::from) },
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

/// Bytes look like a task file if they are one, or start like one. Cells from a spreadsheet have tabs.
fn shape(bytes: &[u8]) -> Shape {
    let line = bytes.split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
    let words = line.split(|&byte| byte == b' ').filter(|word| !word.is_empty());
    let starts_like_one = words.clone().count() == 3 && words.flatten().all(u8::is_ascii_digit);
    let fault = Reader::new().solve(bytes).err().map(|error| error.kind());
    let is_unsorted = fault == Some(ReadErrorKind::Unsorted);
    let is_one_line = line.len() == bytes.trim_ascii_end().len();
    let fits = starts_like_one || fault.is_none() || is_unsorted && is_one_line;
    Shape { looks_like_a_task: fits && !line.contains(&b'\t'), is_unsorted }
}
