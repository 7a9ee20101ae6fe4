//! Saved rounds: whatever opens is written again as the same round, and is planned or refused.
#![no_main]

mod mutate;

use ringroute::plan::unwatched;
use ringroute_job::{Edit, Job, Round, Settings, Source, Start};

const SAVED: &[u8] = include_bytes!("../../crates/job/tests/round-2.html");

fn round_in(page: &[u8]) -> Option<Round> {
    match Round::find(page) {
        Ok(Start::Round(round)) => Some(round),
        _ => None,
    }
}

fn page_of(round: &Round) -> Vec<u8> {
    format!("<script id=\"ringroute-round\">{}</script>", round.to_json().unwrap()).into()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [form, changes @ ..] = data else { return };
    let mut page = SAVED.to_vec();
    let mut round = round_in(&page).unwrap();
    // The page's own text, the file inside it, or the edits.
    match form % 3 {
        0 => mutate::apply(changes, &mut page),
        1 => mutate::apply(changes, &mut round.file),
        _ => round.edits.extend(changes.split(|&byte| byte == 0).filter_map(|edit| {
            let ([row, column], text) = edit.split_first_chunk()?;
            let text = String::from_utf8_lossy(text).into();
            Some(Edit { sheet: None, row: (row % 12).into(), column: (column % 6).into(), text })
        })),
    }
    if form % 3 != 0 {
        page = page_of(&round);
    }
    let Some(round) = round_in(&page) else { return assert_eq!(form % 3, 0) };
    assert_eq!(round_in(&page_of(&round)).as_ref(), Some(&round));

    let mut rest = &page[..];
    let source = Source::open(&mut rest, "", &Settings::default()).unwrap();
    let needs = ringroute_job::Needs { window: Some(1..=4), ..source.needs() };
    if let Ok(job) = Job::load(&source.settings, source.bytes(rest), &needs)
        && let Ok(plan) = job.solve(unwatched)
    {
        assert_eq!(
            plan.trips().map(|trip| u128::from(trip.repeat())).sum::<u128>(),
            plan.trip_count()
        );
    }
});
