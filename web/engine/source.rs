//! The user's file, and the stops that were last read from it.

use ringroute::plan::{Decimal, Depot, Problem, Request, Stops};
use ringroute::report::Units;
use ringroute::task::{ReadErrorKind, Reader};
use ringroute_table::{EXTENSIONS, Reading};

use crate::form::{Form, HowToRead};
use crate::issue::Issue;

#[derive(Default)]
pub struct Source {
    bytes: Vec<u8>,
    /// With the controls that it was read by, and whether a depot was set.
    last: Option<((HowToRead, bool), Read)>,
}

pub struct Read {
    pub problem: Result<Problem, Issue>,
    /// How a table was read; `None` for a task file.
    pub reading: Option<Reading>,
    /// A task file's own capacity, and whether it had to be sorted.
    pub task: Option<(Decimal, bool)>,
}

impl Source {
    pub fn new(bytes: Vec<u8>) -> Self {
        Self { bytes, last: None }
    }

    pub fn read(&mut self, name: &str, form: &Form) -> &Read {
        let depot = form.depot().ok().flatten();
        let key = (form.reading.clone(), depot.is_some());
        let kept = self.last.take().filter(|last| last.0 == key);
        let last = kept.unwrap_or_else(|| {
            let is_task =
                form.reading.kind == "task" || form.reading.kind.is_empty() && self.is_task(name);
            (key, if is_task { self.task() } else { self.table(&form.reading, depot) })
        });
        &self.last.insert(last).1
    }

    /// Whether it is a task file, or starts like one. Cells from a spreadsheet have tabs.
    fn is_task(&self, name: &str) -> bool {
        let named = name
            .rsplit_once('.')
            .is_some_and(|it| EXTENSIONS.contains(&it.1.to_lowercase().as_str()));
        let line = self.bytes.split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
        let words = line.split(|&byte| byte == b' ').filter(|word| !word.is_empty());
        let starts_so = words.clone().count() == 3 && words.flatten().all(u8::is_ascii_digit);
        !named
            && !line.contains(&b'\t')
            && (starts_so || Reader::new().read(&self.bytes[..]).is_ok())
    }

    fn task(&self) -> Read {
        let (task, sorted) = match Reader::new().read(&self.bytes[..]) {
            Err(error) if error.kind() == ReadErrorKind::Unsorted => {
                (Reader::new().sort(true).read(&self.bytes[..]), true)
            }
            task => (task, false),
        };
        // No task file has 10^18 teams, so a larger K is the same.
        let capacity =
            task.as_ref().ok().map(|task| (task.capacity().min(10u64.pow(18)) as i64).into());
        let problem = task
            .map(Problem::from)
            .map_err(|error| Issue::about(format!("as a task file, {error}"), "kind"));
        Read { problem, reading: None, task: capacity.map(|capacity| (capacity, sorted)) }
    }

    fn table(&self, how: &HowToRead, depot: Option<Depot>) -> Read {
        let mut reading = Reading::default();
        // Until the ring has a length, the table is read as a line, to be shown.
        let ring = how.length().and_then(|length| Ok(length.map(Stops::ring).transpose()?));
        let problem = how.options(depot).and_then(|options| {
            let mut stops = ring.clone().ok().flatten().unwrap_or_else(Stops::line);
            ringroute_table::read(&self.bytes[..], &options, &mut stops, &mut reading)
                .map_err(|error| Issue::from(&*error))?;
            ring?;
            Ok(stops.into_problem()?)
        });
        Read { problem, reading: Some(reading), task: None }
    }
}

impl Read {
    pub fn capacity(&self, form: &Form) -> Result<Decimal, Issue> {
        self.task.map_or_else(|| form.capacity(), |task| Ok(task.0))
    }

    pub fn question(&self, form: &Form) -> Result<(&Problem, Request), Issue> {
        let (problem, [one_way, no_return]) =
            (self.problem.as_ref().map_err(Issue::clone)?, form.rules());
        let request = Request::new(self.capacity(form)?).one_way(one_way).no_return(no_return);
        Ok((problem, request.depot(form.depot()?.unwrap_or(Depot::At(0.into())))))
    }

    pub fn units(&self, form: &Form) -> Units {
        let typed = form.units().map(|[distance, quantity]| Units::new(distance, quantity));
        typed.or_else(|| self.reading.as_ref().map(Reading::units)).unwrap_or_default()
    }
}
