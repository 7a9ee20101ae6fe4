//! A clean table, dressed in random mixes of the forms that people use, gives its stops or a refusal.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use ringroute_settings::Settings;

use crate::{books, read_on};

const LENGTH: i64 = 900;
/// For a name, a running distance, a gap, a quantity, an index, a time and a total.
const WORDS: [[&str; 7]; 5] = [
    ["Stop", "Km", "From previous", "Crates", "No.", "Running time (min)", "Route total"],
    ["Customer", "Total", "Distance", "Qty", "stop_order", "Elevation (m)", "TOTAL"],
    ["Kunde", "Entfernung", "Teilstrecke", "Menge", "Nr", "Fahrzeit", "Summe"],
    ["Parada", "Distancia acumulada", "Tramo", "Cantidad", "Orden", "Precio", "Total general"],
    ["Name", "Position", "Leg", "Boxes", "Box #", "Amount (EUR)", "Subtotal"],
];

/// `stops` are gaps in tenths and quantities. Each choice that is 0 adds a form.
fn dress(stops: &[(u32, u32)], choices: &[u8]) -> Vec<u8> {
    let mut choices = choices.iter().map(|&choice| usize::from(choice));
    let mut pick = |count: usize| choices.next().unwrap() % count;
    let words = WORDS[pick(WORDS.len())];
    let [comma, units, dashes, title, total, repeated, section] = [(); 7].map(|()| pick(3) == 0);
    let mut columns = vec![0, 1, 3];
    columns
        .extend([2, 4, 5].into_iter().filter(|&it| pick(2) == 0 || it == 2 && words[1] == "Total"));
    if words[2] == "From previous" && columns.contains(&2) && pick(2) == 0 {
        columns.remove(1);
    }
    columns.sort_by_cached_key(|&column| if column == 0 { 0 } else { pick(9) });

    let length = |tenths: u32| {
        let (mark, unit) = (if comma { ',' } else { '.' }, if units { " km" } else { "" });
        format!("{}{mark}{}{unit}", tenths / 10, tenths % 10)
    };
    let row = |cells: [String; 6]| columns.iter().map(|&at| cells[at].clone()).collect::<Vec<_>>();
    let header = row(std::array::from_fn(|at| words[at].into()));
    let mut rows = if title { vec![vec!["Week 12".into()], vec![]] } else { vec![] };
    rows.push(header.clone());
    let (mut position, mut sum) = (0, 0);
    for (&(gap, quantity), index) in stops.iter().zip(1..) {
        (position, sum) = (position + gap, sum + quantity);
        let quantity = if dashes && quantity == 0 { "–".into() } else { quantity.to_string() };
        let other = (index * 7 + gap % 5).to_string();
        let name = format!("Shop {}", char::from(b'A' + index as u8));
        rows.push(row([name, length(position), length(gap), quantity, index.to_string(), other]));
        rows.extend((index == 2 && repeated).then(|| header.clone()));
        rows.extend((index == 3 && section).then(|| vec!["East side:".into()]));
    }
    let end = if pick(2) == 0 { length(position) } else { String::new() };
    rows.extend(
        total.then(|| row([words[6], &end, &end, &sum.to_string(), "", ""].map(String::from))),
    );

    let delimiter = [";", "\t", if comma { "|" } else { "," }][pick(3)];
    let lines: Vec<String> = rows.iter().map(|row| row.join(delimiter)).collect();
    let text = lines.join(["\n", "\r\n", "\r"][pick(3)]);
    match pick(5) {
        0 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        1 => books::xlsx(&[("S", &books::sheet(&rows))], "", ""),
        _ => text.into(),
    }
}

#[test]
fn a_dressed_table_gives_the_clean_stops_or_a_refusal() {
    let (cases, refused) = (3000, Cell::new(0));
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(10),
        failure_persistence: None,
        ..Config::default()
    };
    let inputs = (prop::collection::vec((1..400u32, 0..12u32), 1..20), [any::<u8>(); 32]);
    let result = TestRunner::new(config).run(&inputs, |(stops, choices)| {
        let table = dress(&stops, &choices);
        let Ok((problem, _)) = read_on(LENGTH, &table[..], Settings::default()) else {
            refused.set(refused.get() + 1);
            return Ok(());
        };
        let clean = stops.iter().scan(0, |position, &(gap, quantity)| {
            *position += gap;
            Some((i128::from(*position) * 100_000_000, i128::from(quantity) * 1_000_000_000))
        });
        let read =
            problem.stops().map(|it| (it.position().billionths(), it.quantity().billionths()));
        let shown = String::from_utf8_lossy(&table).replace('\0', "");
        prop_assert_eq!(read.collect::<Vec<_>>(), clean.collect::<Vec<_>>(), "{}", shown);
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(refused.get() < cases / 10, "{} refused", refused.get());
}
