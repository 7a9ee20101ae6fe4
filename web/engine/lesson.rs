//! The lesson's engine: the best trips for a small input, the known mistakes, and the check.

mod buffer;

use ringroute::plan::{Problem, Route};
use ringroute::task::Reader;
use ringroute::text::sentence;
use ringroute_judge::Language;
use ringroute_judge::mistake::{MISTAKES, Ring};
use ringroute_judge::practice::{self, Checked};
use ringroute_judge::suite::Case;
use serde::{Deserialize, Serialize};

use self::buffer::BUFFER;

/// More cannot be told apart in a picture.
const MOST_TEAMS: usize = 24;
const LONGEST: u32 = 1_000_000_000;

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Question {
    /// The text of a test.
    Solve(String),
    Mistakes,
    /// A language.
    Source(String),
    /// What the file printed.
    Check(String),
}

#[derive(Serialize)]
struct Solved {
    capacity: u64,
    length: u32,
    teams: Vec<u32>,
    total: u128,
    trips: Vec<Trip>,
}

#[derive(Clone, Serialize)]
struct Trip {
    way: &'static str,
    /// The sectors of the teams that it serves.
    teams: Vec<u32>,
    seconds: u32,
}

#[derive(Serialize)]
struct Refuted {
    key: &'static str,
    words: &'static str,
    case: Solved,
    answer: i128,
}

#[derive(Default, Serialize)]
struct Verdict {
    /// Why there are no results.
    unusable: Option<String>,
    /// Each subtask's number, and its cases that passed and in all.
    subtasks: Vec<(u8, usize, usize)>,
    case: Option<Solved>,
    answer: Option<String>,
    mistake: Option<&'static str>,
    other_lines: usize,
}

/// Replaces the question in the buffer with its reply, and returns the size of that.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    let question = serde_json::from_slice(&BUFFER.take()).ok();
    BUFFER.set(question.and_then(reply).unwrap_or_default());
    BUFFER.with_borrow(Vec::len)
}

fn reply(question: Question) -> Option<Vec<u8>> {
    let json = match question {
        Question::Solve(text) => serde_json::to_vec(&solve(text.as_bytes())),
        Question::Mistakes => serde_json::to_vec(&refuted()),
        Question::Source(language) => {
            serde_json::to_vec(&practice::source(Language::named(&language)?)?)
        }
        Question::Check(output) => serde_json::to_vec(&verdict(&output)),
    };
    json.ok()
}

fn solve(text: &[u8]) -> Result<Solved, String> {
    let task = Reader::new().sort(true).read(text).map_err(|error| sentence(&error.to_string()))?;
    let (capacity, length, teams) = (task.capacity(), task.length(), task.positions().to_vec());
    if !(1..=MOST_TEAMS).contains(&teams.len()) || length > LONGEST || capacity > LONGEST.into() {
        return Err(format!("Here, N can be 1 to {MOST_TEAMS}, and K and L 1 to 1,000,000,000."));
    }
    let problem = Problem::from(task);
    let plan =
        problem.plan((capacity as i64).into(), 0.into()).map_err(|error| error.to_string())?;
    let whole = |number: ringroute::plan::Decimal| number.to_f64() as u32;
    let mut trips = Vec::new();
    for trip in plan.trips() {
        let way = match trip.route() {
            Route::Lap => "lap",
            Route::Counterclockwise => "counterclockwise",
            _ => "clockwise",
        };
        let served =
            trip.drops().flat_map(|it| vec![whole(it.position()); whole(it.quantity()) as usize]);
        let once = Trip { way, teams: served.collect(), seconds: whole(trip.distance()) };
        trips.extend(vec![once; trip.repeat() as usize]);
    }
    Ok(Solved {
        capacity,
        length,
        teams,
        total: trips.iter().map(|it| u128::from(it.seconds)).sum(),
        trips,
    })
}

fn solved(case: &Case) -> Option<Solved> {
    let mut text = Vec::new();
    case.write(&mut text).ok()?;
    solve(&text).ok()
}

fn refuted() -> Vec<Refuted> {
    let refuted = MISTAKES.iter().filter_map(|mistake| {
        let case = practice::smallest_against(mistake)?;
        let answer = (mistake.answer)(&Ring::of(&case));
        Some(Refuted { key: mistake.key, words: mistake.words, case: solved(&case)?, answer })
    });
    refuted.collect()
}

fn verdict(output: &str) -> Verdict {
    match practice::check(output) {
        Checked::Unusable(why, case) => Verdict {
            unusable: Some(why),
            case: case.as_ref().and_then(solved),
            ..Verdict::default()
        },
        Checked::Judged(results) => Verdict {
            unusable: None,
            subtasks: results
                .subtasks
                .iter()
                .map(|&(subtask, passed, all)| (subtask.number, passed, all))
                .collect(),
            case: results.failure.as_ref().and_then(|failure| solved(&failure.0)),
            answer: results.failure.map(|failure| failure.1),
            mistake: results.mistake.map(|mistake| mistake.words),
            other_lines: results.other_lines,
        },
    }
}
